// The tokens that recovery goes over: a plain sequence, or the lattice of a language with on-demand tokens.
import { gapBetween } from '../grammar/program.js'
import type { Cursor } from '../parse/cursor.js'
import { SearchingReader } from '../search/searching-reader.js'
import { type Tape, fromOf, kindOf, startOf, tokenAt } from '../tree/tape.js'
import type { Token } from '../tree/token.js'

/** One way on from a position. */
export interface Way {
  readonly kind: number
  readonly entry: number
  /** Whether it is taken before the ordinary token, where both read as far. */
  readonly isPreferred: boolean
  /** Where it starts, if by that it beats the tokens that start later. */
  readonly claim?: number | undefined
}

/** Positions and entries are both indexes on a tape. A position is that of its next ordinary token. */
export interface Feed {
  readonly tape: Tape
  /** A parser on the same tape, if there is one whose rule functions can be asked. */
  readonly reader: SearchingReader | undefined
  /** The same object each time. */
  tokenAt(entry: number): Token
  kindAt(position: number): number
  after(entry: number): number
  /** Grows along the text. */
  rankOf(position: number): number
  gapAt(position: number): number
  /** Whether the parser has found nothing here but the ordinary token. */
  isPlainAt(position: number): boolean
  /** The on-demand tokens that match here, of those that are `wanted`. */
  demandsAt?(position: number, wanted: (kind: number) => boolean): Way[]
}

/** It lexes no farther than it is asked: what follows an embedded text is not the guest's to lex. */
export function plainFeed(cursor: Cursor): Feed {
  const { tape, parts } = cursor
  const read = (position: number): number => {
    while (tape.length <= position) parts.scan(cursor)
    return position
  }
  read(0)
  return {
    tape,
    reader: cursor instanceof SearchingReader ? cursor : undefined,
    isPlainAt: () => true,
    tokenAt: (entry) => tokenAt(tape, entry, parts.Token),
    kindAt: (position) => kindOf(tape, position),
    after: (entry) => read(entry + 1),
    rankOf: (position) => position,
    gapAt: (position) => gapBetween(tape.text, fromOf(tape, position), startOf(tape, position)),
  }
}
