// Real SQL from the folder of `--statements`. Each line of a file is `{ sql, ok }` or `{ text, valid }`.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseOf } from './bundle.mjs'
import { leaveOut } from './report.mjs'

/** The rows of `NAME.jsonl`. Without the file, it says that `title` is left out, and gives nothing. */
export function rowsOf(name, title, { statements: folder }) {
  const file = folder && join(folder, `${name}.jsonl`)
  if (!file || !existsSync(file)) return void leaveOut(title, `${name}.jsonl in the folder of --statements`)
  return readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((line, index) => {
      try {
        return line.trim() ? [JSON.parse(line)] : []
      } catch (error) {
        throw new Error(`${file}:${index + 1}: ${error.message}`, { cause: error })
      }
    })
}

const textsWhere = (rows, isValid) =>
  rows.filter((row) => (row.ok ?? row.valid) === isValid).map((row) => row.sql ?? row.text)
export const validIn = (rows) => textsWhere(rows, true)
export const invalidIn = (rows) => textsWhere(rows, false)

/** The texts on which none of the parsers throws, so that all do the same work. */
export async function takenByAll(parsers, texts) {
  for (const parser of parsers) {
    const parse = await parseOf(parser)
    texts = texts.filter((text) => {
      try {
        parse(text)
        return true
      } catch {
        return false
      }
    })
  }
  return texts
}

/** A statement may end in a line comment, so its semicolon has a line of its own. */
export const scriptOf = (texts) => texts.map((text) => (text.includes('--') ? `${text}\n;\n` : `${text};\n`)).join('')
