import { type Cursor, type ParseOptions, openCursor } from '../parse/cursor.js'
import { scanAll } from '../parse/language.js'
import { membersOf } from '../parse/token-sets.js'
import { expectedAt, startRuleOf } from '../search/read-searching.js'
import { EOF, INVALID, type Token } from '../tree/token.js'
import { applyEdits } from './apply-edits.js'
import { findMistakes } from './repair.js'
import { type Tables, withStepper } from './stepper.js'

export interface Completion {
  /** Where the token would start: before the word that `offset` is in or ends. */
  from: number
  tokens: { name: string; text?: string }[]
}

export function complete(tables: Tables, text: string, offset: number, options?: ParseOptions): Completion {
  const { parts, program } = tables
  const cursor = openCursor(parts, text, options)
  offset = Math.max(0, Math.min(offset ?? text.length, text.length))
  const trivia: Token[] = (cursor.trivia = [])
  const tokens = scanAll(cursor)
  if (trivia.some((token) => isInComment(token, offset)) || tokens.some((token) => isInOpenComment(token, offset)))
    return { from: offset, tokens: [] }

  const from = tokens.find((token) => isBeingTyped(token, offset))?.start ?? offset
  const before =
    (from === offset && asIfTyped(cursor, offset)) ||
    tokens.filter(({ start, end }) => end <= from && start < text.length)
  const prefix = [...before, tokens[tokens.length - 1]]
  let ids = withStepper(tables, (stepper) => {
    const { mistakes, last } = findMistakes(stepper, startRuleOf(cursor), prefix, true)
    const edits = mistakes.map(({ edit }) => edit)
    if (program.hasGuards) cursor.tokens = applyEdits(cursor, prefix, edits).tokens
    return stepper.allowed(last)
  })
  // The stepper passes over guards.
  const guarded = program.hasGuards ? expectedAt(cursor, program, cursor.tokens.length - 1, membersOf) : []
  // Where nothing can come, a guard has failed on some earlier mistake.
  if (guarded.length) ids = guarded

  const offered = parts.types.filter((_, id) => id !== EOF && ids.includes(id))
  return { from, tokens: offered.map(([name, , text]) => (text ? { name, text } : { name })) }
}

/** The tokens that a refined lexer would give before a word typed at `offset`. They may end with an indent, say. */
function asIfTyped(cursor: Cursor, offset: number): Token[] | undefined {
  if (!('lexer' in cursor)) return undefined
  const tokens = scanAll(openCursor(cursor.parts, `${cursor.source.text.slice(0, offset)}x`, cursor.options))
  const at = tokens.findIndex(({ start, end }) => start === offset && end > start)
  return at < 0 ? undefined : tokens.slice(0, at)
}

function isBeingTyped(token: Token, offset: number): boolean {
  if (offset <= token.start || offset > token.end) return false
  return offset < token.end || token.$id === INVALID || /^[\p{L}_$].*(?<=[\p{L}\p{N}_$])$/u.test(token.text)
}

function isInOpenComment({ $id, start, end, text }: Token, offset: number): boolean {
  return $id === INVALID && offset > start && offset <= end && text.startsWith('/*')
}

/** A comment that runs to the end of its line also holds the offset at its end. */
function isInComment(token: Token, offset: number): boolean {
  if (offset <= token.start || offset > token.end || token.category !== 'comment') return false
  if (offset < token.end) return true
  const { $source, end, text } = token
  return !/[\r\n]$/.test(text) && /^(\/\/|--|#|;|%)/.test(text) && !/[^\r\n]/.test($source.text.charAt(end))
}
