// Where a wanted on-demand token starts in the trivia, it claims the place, and no token that starts later is read there.
// Whether it is wanted depends on every reading of the text before, and a rule's result must depend only on its position.
// So at the first place that is in doubt, a reader of its own goes through all readings, and settles all such places.
import { isIn } from '../grammar/program.js'
import { Cursor, type Parts } from '../parse/cursor.js'
import type { ReadOptions } from '../parse/options.js'
import type { SearchingReader } from '../search/searching-reader.js'
import { type Shelves, itemAt, shelve } from '../tree/shelves.js'
import { fromOf, kindOf, startOf } from '../tree/tape.js'
import { EOF } from '../tree/token.js'
import { type Hearing, type Starts, UNCLAIMED, settleClaims } from './hearing.js'
import type { Lattice } from './lattice.js'
import type { Piece } from './trivia.js'

/** Where an on-demand token may claim a place. The last three are sets of token types. */
export interface Contest {
  readonly kind: number
  match(cursor: Cursor, text: string, at: number): number
  /** Those that it may come after, with `EOF` for the start. */
  readonly after: number
  /** Those that may be read in its place, and those that would be if it were taken for trivia. */
  readonly rivals: number
  readonly followers: number
}

/** What claims need of a `ContextReader`. */
interface Reader extends SearchingReader {
  readonly claims: Claims
  readonly lattice: Lattice
  earlyStartOf(kind: number, position: number): number | undefined
  triviaAt(position: number): Piece[]
}

export class Claims {
  readonly #reader: Reader
  readonly #contests: readonly Contest[]
  readonly #byPosition: Shelves<number> = []
  #settled: Starts | undefined
  /** Set in a reader that is there to settle the claims. */
  #hearing: Hearing | undefined
  #scratch: Cursor | undefined

  constructor(reader: Reader, contests: readonly Contest[]) {
    this.#reader = reader
    this.#contests = contests
  }

  /** The offset at which the token at a position must start. */
  at(position: number): number {
    for (const { after } of this.#contests)
      if (isIn(this.#reader.program, after, this.#kindBefore(position)))
        return itemAt(this.#byPosition, position) ?? shelve(this.#byPosition, position, this.#decide(position))
    return UNCLAIMED
  }

  /** The earliest offset at which an on-demand token could claim a position, if it were wanted. */
  earliestAt(position: number): number {
    const { tape, program } = this.#reader
    const next = kindOf(tape, position)
    let earliest = UNCLAIMED
    for (const contest of this.#contests) {
      const { kind, after, rivals, followers } = contest
      if (!isIn(program, after, this.#kindBefore(position)) || fromOf(tape, position) === startOf(tape, position))
        continue
      if (isIn(program, rivals, next) || (isIn(program, followers, next) && this.#fitsInTrivia(contest, position)))
        earliest = Math.min(earliest, this.#reader.earlyStartOf(kind, position) ?? UNCLAIMED)
    }
    return earliest
  }

  /** A reading has asked for an on-demand token. */
  noteWanted(kind: number, position: number): void {
    const start = this.#hearing && this.#reader.earlyStartOf(kind, position)
    if (start !== undefined) this.#hearing!.noteWanted(this.#placeOf(position), start)
  }

  #decide(position: number): number {
    const earliest = this.earliestAt(position)
    if (earliest === UNCLAIMED) return UNCLAIMED
    const place = this.#placeOf(position)
    if (this.#hearing) return this.#hearing.claimAt(place, this.#reader.rankOf(position), earliest)
    return (this.#settled ??= settleClaims((hearing) => this.#readAll(hearing))).get(place) ?? UNCLAIMED
  }

  #readAll(hearing: Hearing): void {
    const { parts, tape, options, lattice, constructor } = this.#reader
    const reader = new (constructor as new (parts: Parts, text: string, options: ReadOptions) => Reader)(
      parts,
      tape.text,
      { ...options, trace: undefined },
    )
    reader.offset = lattice.origin
    reader.claims.#hearing = hearing
    reader.kindAt(0)
    reader.search(() => false)
  }

  #kindBefore(position: number): number {
    return position ? kindOf(this.#reader.tape, position - 1) : EOF
  }

  /** Names a position by the token before it, so that another reader of the text can find it. */
  #placeOf(position: number): string {
    const last = this.#kindBefore(position)
    return last === EOF ? '' : `${last} ${startOf(this.#reader.tape, position - 1)} ${this.#reader.rankOf(position)}`
  }

  /** The pattern is shown only the trivia, since it might read far in vain. */
  #fitsInTrivia({ match }: Contest, position: number): boolean {
    const reader = this.#reader
    const from = fromOf(reader.tape, position)
    const trivia = reader.tape.text.slice(from, startOf(reader.tape, position))
    const cursor = Object.assign((this.#scratch ??= new Cursor(reader.parts, '')), { vainTo: 0, trodden: [] })
    const fitsAt = (offset: number): boolean =>
      offset - from < trivia.length && match(cursor, trivia, offset - from) >= 0
    return fitsAt(from) || (trivia.length > 1 && reader.triviaAt(position).some(({ end }) => fitsAt(end)))
  }
}
