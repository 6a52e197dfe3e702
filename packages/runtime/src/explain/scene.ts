// The place of a mistake, and a way to try changes there. A hint that names a cause is given only if its cure works.
import { Cursor, type Parts, type Reader, openReader } from '../parse/cursor.js'
import type { Mistake } from '../parse/mistake.js'
import { type Bits, bitsFor } from '../parse/token-sets.js'
import { lineAndColumn } from '../tree/source.js'
import { endOf, fromOf, kindOf, startOf } from '../tree/tape.js'
import { EOF, type Token } from '../tree/token.js'
import { previous } from './earlier.js'
import type { Spot } from './facts.js'

/** How many tokens before the error may be its cause. */
export const FARTHEST_CAUSE = 2
/** A cure works if this many tokens after it fit, or all that there are. */
const TOKENS_TO_FIT = 3
/** How far a scene goes past the mistake, in characters, and back to the start of its statement, in tokens. */
const SIGHT = 2000
/** Trials may read this many characters and a quarter of the text, so that they add little to a long text of many errors. */
const ALLOWANCE = 200_000
const COST_OF_STARTING = 200

/** A token's type, where its trivia starts, where it starts and where it ends. */
export type Piece = Pick<Token, '$id' | '$from' | 'start' | 'end'>

/** Puts `text` in the place of the input from `from` to `to`. */
export type Change = readonly [from: number, to: number, text: string]

export class Scene {
  readonly cursor: Cursor
  readonly parts: Parts
  readonly text: string
  readonly mistake: Mistake
  readonly expected: Readonly<Bits>
  /** The token that does not fit and the few before it, nearest first, and their indexes on the tape. */
  readonly near: Token[]
  readonly indexes: number[]
  /** Where trials start to read. */
  #origin: number | undefined

  constructor(cursor: Cursor, mistake: Mistake) {
    this.cursor = cursor
    this.parts = cursor.parts
    this.text = cursor.tape.text
    this.mistake = mistake
    this.expected = bitsFor(cursor.parts.types, mistake.expected)
    this.near = [mistake.token]
    this.indexes = [mistake.index]
    for (let at = mistake.index; this.near.length <= FARTHEST_CAUSE && (at = previous(cursor.tape, at)) >= 0;) {
      this.near.push(cursor.tokenAt(at))
      this.indexes.push(at)
    }
  }

  spot(offset: number, end: number): Spot {
    const [line, column] = lineAndColumn(this.cursor.tape, offset)
    return { offset, line, column, text: this.text.slice(offset, end) }
  }

  /** The first few tokens from an offset on. The last may be the end, of the text or of what is in sight. */
  tokensFrom(offset: number, most: number): Piece[] {
    return piecesOf(this.parts, this.text.slice(offset, offset + SIGHT), most, offset)
  }

  /** Whether the parser, after a change, gets past the mistake and a few tokens more. Undefined if it cannot be tried. */
  isCuredBy(change: Change, tokensToFit: number = TOKENS_TO_FIT): boolean | undefined {
    const ahead = this.tokensFrom(Math.max(change[1], this.mistake.token.end), tokensToFit)
    // A text that is not finished does not count against the change, unless nothing else speaks for it.
    return this.fitsAfter(change, ahead.findLast(({ $id }) => $id !== EOF) ?? ahead[0])
  }

  /** Whether the parser, after a change, takes a token that comes later. */
  fitsAfter(change: Change, goal: Pick<Piece, 'start' | 'end'>): boolean | undefined {
    const [from, to, text] = change
    const origin = this.#originFor(from)
    // A trial that reads to the end saves looking for its mistake.
    const end = this.text.length - goal.end < COST_OF_STARTING ? this.text.length : goal.end
    const reader = this.#open(origin, change, end)
    if (!reader) return undefined
    const start = goal.start - to + from - origin + text.length
    const failure = failureOf(reader, from - origin, start)
    // In a text with several mistakes, an earlier one may be in the way.
    return failure < from - origin ? undefined : failure > start
  }

  /** The tokens that can come at an offset, after a change before it. */
  expectedAfter(change: Change, offset: number): readonly number[] {
    const reader = this.#open(this.#originFor(change[0]), change, offset)
    try {
      if (reader?.read()) return [EOF]
      const mistake = reader?.mistake()
      return mistake?.token.$id === EOF ? mistake.expected : []
    } catch {
      return []
    }
  }

  #open(origin: number, [from, to, text]: Change, end: number): Reader | undefined {
    const { cursor } = this
    const tried = (cursor.charactersTried ?? 0) + end - origin + COST_OF_STARTING
    if (tried > ALLOWANCE + this.text.length / 4) return undefined
    cursor.charactersTried = tried
    return openReader(this.parts, this.text.slice(origin, from) + text + this.text.slice(to, end), {
      start: cursor.rule,
    })
  }

  #originFor(offset: number): number {
    this.#origin ??= this.#statementStart()
    return this.#origin <= offset ? this.#origin : fromOf(this.cursor.tape, 0)
  }

  /** After the last semicolon, if the text from there has the same mistake. Otherwise where the text starts. */
  #statementStart(): number {
    const { tape } = this.cursor
    const { token, index } = this.mistake
    for (let at = index, left = SIGHT; left-- && (at = previous(tape, at)) >= 0;) {
      if (this.parts.types[kindOf(tape, at)][2] !== ';') continue
      const origin = endOf(tape, at)
      const reader = this.#open(origin, [origin, origin, ''], token.end)
      if (reader && failureOf(reader) === token.start - origin) return origin
      break
    }
    return fromOf(tape, 0)
  }
}

/** Where a text goes wrong, or Infinity. A failure from `from` to `to` need not be placed exactly. */
function failureOf(reader: Reader, from = 0, to = -1): number {
  try {
    if (reader.read()) return Infinity
    const { tape, horizon = tape.length - 1 } = reader as Reader & { horizon?: number }
    const farthest = startOf(tape, Math.min(horizon, tape.length - 1))
    return farthest >= from && farthest <= to && !('lattice' in reader) ? farthest : reader.mistake().token.start
  } catch {
    // A refinement has refused a text that the user did not write.
    return -1
  }
}

/** The first few tokens of a text, with `shift` added to their offsets. */
export function piecesOf(parts: Parts, text: string, most: number, shift = 0): Piece[] {
  const cursor = new Cursor(parts, text)
  const { tape } = cursor
  const pieces: Piece[] = []
  for (let $id = -1; $id !== EOF && pieces.length < most;) {
    $id = parts.scan(cursor)
    const at = tape.length - 1
    pieces.push({
      $id,
      $from: fromOf(tape, at) + shift,
      start: startOf(tape, at) + shift,
      end: endOf(tape, at) + shift,
    })
  }
  return pieces
}

/** The type of the token that is the whole of a text, if one is. */
export function soleTokenOf(parts: Parts, text: string): number | undefined {
  const [{ $id, start, end }] = piecesOf(parts, text, 1)
  return start === 0 && end === text.length ? $id : undefined
}
