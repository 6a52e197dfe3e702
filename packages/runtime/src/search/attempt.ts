import type { Call } from '../grammar/calls.js'
import type { Window } from '../grammar/precedence.js'
import type { Match, Trail } from './memo.js'

/** A place to go back to. */
export interface Point {
  readonly attempt: Attempt
  readonly pc: number
  readonly position: number
  readonly window: Window
  readonly trail: Trail | undefined
  /** At a fork, the branch to try. At a call, the match to try, or `REOPEN`. */
  readonly next: number | Match
}

/** The callee's known matches are used up, and its open choices are to be tried. */
export const REOPEN = -1

const MOST_LISTED = 12

/** A rule that the search is going through, at one position. */
export class Attempt {
  declare readonly call: Call
  declare readonly start: number
  /** Where it was called. Later callers find it finished, and use its matches. */
  declare readonly caller: Point | undefined
  /** How many constructs are unfinished, and how many attempts. */
  declare readonly depth: number
  declare readonly level: number
  /** The memo's length when it began. */
  declare readonly mark: number
  declare horizon: number
  declare first: Match | undefined
  declare last: Match | undefined
  /** Whether its caller has gone on from a match that the attempt found. */
  declare hasReturned: boolean
  /** See `Result`. */
  declare reachesCut: boolean
  /** Whether it began in the middle of its rule, so that its matches are not the rule's. */
  declare isPartial: boolean
  declare private visited: number[] | undefined
  /** Past the first few places, a small set for each stretch of the text. */
  declare private moreVisited: Map<number, Set<number>> | undefined

  constructor(call: Call, start: number, rank: number, caller: Point | undefined, depth: number, mark: number) {
    this.call = call
    this.start = start
    this.caller = caller
    this.depth = depth
    this.level = caller ? caller.attempt.level + 1 : 0
    this.mark = mark
    this.horizon = rank
    this.first = this.last = this.visited = this.moreVisited = undefined
    this.hasReturned = this.reachesCut = this.isPartial = false
  }

  add(match: Match): void {
    if (this.last) this.last.next = match
    else this.first = match
    this.last = match
  }

  /** Notes a place, and tells whether that is the first time. What failed from there once would fail again. */
  visit(place: number, position: number): boolean {
    const { visited } = this
    if (visited === undefined) this.visited = [place]
    else if (visited.includes(place)) return false
    else if (visited.length < MOST_LISTED) visited.push(place)
    else {
      const stretches = (this.moreVisited ??= new Map())
      if (!stretches.has(position >> 9)) stretches.set(position >> 9, new Set())
      const places = stretches.get(position >> 9)!
      return places.size < places.add(place).size
    }
    return true
  }
}
