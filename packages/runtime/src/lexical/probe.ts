// Runs a language's lexer on a scrap of text, without a layer's `Lexer`, which may count lines or brackets from the top.
import type { ContextTables } from '../context/context-reader.js'
import type { LexerState } from '../context/trivia.js'
import { Cursor, type Parts } from '../parse/cursor.js'
import type { Token } from '../tree/token.js'

export const INITIAL: LexerState = { state: 0, stateStack: [] }

export interface Reading {
  readonly id: number
  readonly start: number
  readonly end: number
  /** Whether the text ended while the lexer was on its way to a longer match. */
  readonly isCutShort: boolean
  readonly after: LexerState
}

export function languageOf({ $parts }: Token): Parts {
  return $parts as Parts
}

/** The first token of a text that is not trivia. `original` is the token whose text it starts with. */
export function firstTokenIn(parts: Parts, text: string, from: LexerState, original?: Token): Reading {
  const cursor = cursorIn(parts, text, from, original)
  const id = parts.scanText(cursor)
  const { start, end } = cursor.tokenAt(0)
  return { id, start, end, isCutShort: cursor.tape.overruns?.[start]?.[0] === text.length, after: cursor }
}

/** Reads a token again, with other text after it. One that is on demand is demanded. */
export function reread(token: Token, following: string, from: LexerState): Reading {
  const parts: Parts & { tables?: { context?: ContextTables } } = languageOf(token)
  const text = token.text + following
  const demand = parts.tables?.context?.demands.find(({ kind }) => kind === token.$id)
  if (!demand || 'guest' in demand) return firstTokenIn(parts, text, from, token)
  const cursor = cursorIn(parts, text, from)
  const end = demand.match(cursor, text, 0)
  demand.change?.(cursor)
  return { id: token.$id, start: 0, end, isCutShort: false, after: cursor }
}

export function isWhole({ start, end }: Reading, token: Token): boolean {
  return start === 0 && end === token.end - token.start
}

/** The lexer's states at the start of a token, and in the trivia after it. */
export interface Surroundings {
  /** Absent for a token that the grammar's patterns do not give, such as one that a layer's `Lexer` has lengthened. */
  readonly before: LexerState | undefined
  readonly between: LexerState
}

/** A tree does not record the lexer's states. These are the first in which both tokens are read as they were. */
export function statesAround(left: Token, right: Token | undefined): Surroundings {
  if (languageOf(left).stateCount === 1)
    return { before: isReadIn(left, INITIAL) ? INITIAL : undefined, between: INITIAL }
  const next = right?.text && languageOf(right) === languageOf(left) ? right : undefined
  const options = statesOf(left).map((before) => ({ before, between: reread(left, '', before).after }))
  // After a `pop`, only the next token tells where the lexer is.
  return (
    options.find(({ between }) => !next || isReadIn(next, between)) ?? {
      before: options[0]?.before,
      between: (next && statesOf(next)[0]) ?? options[0]?.between ?? INITIAL,
    }
  )
}

function statesOf(token: Token): LexerState[] {
  const all = Array.from({ length: languageOf(token).stateCount }, (_, state) => ({ state, stateStack: [] }))
  return all.filter((state) => isReadIn(token, state))
}

function isReadIn(token: Token, state: LexerState): boolean {
  const reading = reread(token, '', state)
  return reading.id === token.$id && isWhole(reading, token)
}

function cursorIn(parts: Parts, text: string, { state, stateStack }: LexerState, $reread?: Token): Cursor {
  return Object.assign(new Cursor(parts, text, { $reread }), { state, stateStack: [...stateStack] })
}
