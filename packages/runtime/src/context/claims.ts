// Where a wanted on-demand token starts in the trivia, it claims the place, and no token that starts later is read there.
// Whether it is wanted depends on every reading of the text before, and a rule's result must depend only on its position.
// So at the first place that is in doubt, a reader of its own goes through the text, and settles all such places.
import { isIn } from '../grammar/program.js'
import { Cursor, type Parts } from '../parse/cursor.js'
import type { ReadOptions } from '../parse/options.js'
import { membersOf } from '../parse/token-sets.js'
import type { SearchingReader } from '../search/searching-reader.js'
import { type Shelves, itemAt, shelve } from '../tree/shelves.js'
import { fromOf, kindOf, startOf } from '../tree/tape.js'
import { EOF } from '../tree/token.js'
import { type Case, type Hearing, type Starts, UNCLAIMED, settleClaims } from './hearing.js'
import type { Lattice } from './lattice.js'
import type { Piece } from './trivia.js'

/** What may be next at a place: a set of token types, and the end of a text that is read as one of some rules. */
type Company = readonly [set: number, endOf: readonly number[]]

/** Where an on-demand token may claim a place. */
export interface Contest {
  readonly kind: number
  match(cursor: Cursor, text: string, at: number): number
  /** The set of tokens that it may come after, with `EOF` for the start. */
  readonly after: number
  /** What may be read in its place, and what would be if it were taken for trivia. */
  readonly rivals: Company
  readonly followers: Company
}

/** What claims need of a `ContextReader`. */
interface Reader extends SearchingReader {
  readonly claims: Claims
  readonly lattice: Lattice
  earlyStartOf(kind: number, position: number): number | undefined
  triviaAt(position: number): Piece[]
}

const knownOpeners = /* @__PURE__ */ new WeakMap<readonly Contest[], Uint8Array>()

function openersOf(parts: Parts, contests: readonly Contest[]): Uint8Array {
  if (knownOpeners.has(contests)) return knownOpeners.get(contests)!
  const openers = new Uint8Array(parts.types.length)
  for (const { after } of contests) for (const id of membersOf(parts, after)) openers[id] = 1
  knownOpeners.set(contests, openers)
  return openers
}

export class Claims {
  readonly #reader: Reader
  readonly #contests: readonly Contest[]
  /** By token type, 1 if some contest may come after it. */
  readonly #openers: Uint8Array | undefined
  readonly #cases: Shelves<Case> = []
  readonly #byPosition: Shelves<number> = []
  #settled: Starts | undefined
  /** Set in a reader that is there to settle the claims. */
  #hearing: Hearing | undefined
  #scratch: Cursor | undefined

  constructor(reader: Reader, contests: readonly Contest[]) {
    this.#reader = reader
    this.#contests = contests
    this.#openers = contests.length ? openersOf(reader.parts, contests) : undefined
  }

  /** The offset at which the token at a position must start. */
  at(position: number): number {
    if (this.#openers?.[this.#kindBefore(position)] !== 1) return UNCLAIMED
    return itemAt(this.#byPosition, position) ?? shelve(this.#byPosition, position, this.#decide(position))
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
      if (this.#isAmong(rivals, next) || (this.#isAmong(followers, next) && this.#fitsInTrivia(contest, position)))
        earliest = Math.min(earliest, this.#reader.earlyStartOf(kind, position) ?? UNCLAIMED)
    }
    return earliest
  }

  // The reader tells the next three what its readings do, which matters only in a hearing.

  noteWanted(kind: number, position: number): void {
    const heard = this.#caseAt(position)
    if (heard) heard.wanted = Math.min(heard.wanted, this.#reader.earlyStartOf(kind, position) ?? UNCLAIMED)
  }

  noteTaken(position: number, entry: number): void {
    const heard = this.#caseAt(position)
    if (heard) heard.taken = Math.max(heard.taken, startOf(this.#reader.tape, entry))
  }

  noteChoice(position: number): void {
    const heard = this.#caseAt(position)
    if (heard) heard.hadChoice = true
  }

  #caseAt(position: number): Case | undefined {
    if (!this.#hearing) return undefined
    this.at(position)
    return itemAt(this.#cases, position)
  }

  #decide(position: number): number {
    const earliest = this.earliestAt(position)
    if (earliest === UNCLAIMED) return UNCLAIMED
    const place = this.#placeOf(position)
    if (!this.#hearing)
      return (this.#settled ??= settleClaims((hearing) => this.#read(hearing))).get(place) ?? UNCLAIMED
    // A wrong claim ends a pass, so one is supposed only where the text could go on after it.
    const { tape } = this.#reader
    const next = kindOf(tape, position)
    const isLikely = this.#contests.some(({ followers }) => this.#isAmong(followers, next))
    const heard = this.#hearing.open(place, this.#reader.rankOf(position), earliest, isLikely)
    shelve(this.#cases, position, heard)
    // The end of the text is read without being taken.
    if (next === EOF) heard.taken = startOf(tape, position)
    return heard.claim
  }

  #read(hearing: Hearing): boolean {
    const { parts, tape, options, lattice, constructor } = this.#reader
    const Mode = constructor as new (parts: Parts, text: string, options: ReadOptions) => Reader
    const reader = new Mode(parts, tape.text, { ...options, trace: undefined })
    reader.offset = lattice.origin
    reader.claims.#hearing = hearing
    reader.kindAt(0)
    return (hearing.claims ? reader.search(() => false) : reader.read()) !== undefined
  }

  #isAmong([set, endOf]: Company, kind: number): boolean {
    return isIn(this.#reader.program, set, kind) || (kind === EOF && endOf.includes(this.#reader.startRule))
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
