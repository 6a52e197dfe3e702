import { join } from 'node:path'
import initSqlJs from 'sql.js'
import { buildLanguage, loadLanguage } from '../support/language.js'
import { repository } from '../support/project.js'

export const models = join(repository, 'packages/models')

export const loadModel = (equation: string) => loadLanguage(join(models, `${equation}.equation`))

/** Composes layers and equations of one family, named as a user's equation names them. */
export const compose = (family: string, operands: string[]) =>
  buildLanguage({ 'mine.equation': operands.map((operand) => `aheadjs/models/${family}/${operand}`).join('\n') })

export function accepts(language, text: string): boolean {
  try {
    if (language.default.parse(text).print() !== text) throw new Error(`The tree does not print ${text}`)
    return true
  } catch (error) {
    if (error instanceof language.ParseError) return false
    throw error
  }
}

/** A real SQLite, in memory. */
export async function openSqlite(schema = '') {
  const database = new (await initSqlJs()).Database()
  database.run(schema)
  return database
}

/** What SQLite says when it compiles one statement, or '' if it has no objection. */
export function objection(database, statement: string): string {
  try {
    database.prepare(statement).free()
    return ''
  } catch (error) {
    return error.message
  }
}

export const isSyntaxError = (message: string) => /syntax error|unrecognized token|incomplete input/.test(message)
