import type { Window } from '../grammar/precedence.js'
import type { Wanted } from '../parse/expected.js'
import { EOF } from '../tree/token.js'
import { Memo } from './memo.js'
import type { Track } from './track.js'

/** What a rule wants next at some place, which is the same in any text. */
export interface Opening {
  readonly wanted: Wanted
  readonly rules: readonly number[]
}

/** The position after a supposed token, and its rank. */
const BEYOND = -2
export const FARTHEST_RANK: number = 2 ** 30 - 1

/** A cut in the input, and what a search found out about it. Nothing is read from there on. */
export class Probe {
  /** The position at which a reading got to the cut, or -1 if none did. */
  position = -1
  /** The farthest rank before the cut at which a reading may have failed. */
  below = 0
  /** What was wanted at the cut: sets by their numbers, and the first tokens of whole rules. */
  readonly wanted: Set<number | Wanted> = new Set()
  /** The rules that were called at the cut. */
  readonly rules: Set<number> = new Set()
  readonly wantedByGuards: Set<number> = new Set()
  /** The on-demand types among what was wanted. */
  readonly demanded: number[] = []
  /** Whether a reading went on past a guard that the tokens before the cut leave open. */
  hasOpenGuard = false
  /** Its results depend on the cut, and have no trails. */
  readonly memo: Memo = new Memo()
  readonly rank: number
  /** Where guards stop reading. They may be shown one token more than the reading itself. */
  readonly guardRank: number
  /** Null if that depends on the text. */
  readonly openingAt: (rule: number, pc: number, window: Window) => Opening | null

  constructor(rank: number, openingAt: Probe['openingAt'], guardRank: number = rank) {
    this.rank = rank
    this.guardRank = guardRank
    this.openingAt = openingAt
  }
}

/** A track as it would be if its token at a rank were of some type, with nothing known after that. */
export function supposing(track: Track, rank: number, kind: number): Track {
  const isSupposed = (position: number): boolean => position === BEYOND || track.rankOf(position) >= rank
  return {
    memo: track.memo,
    kindAt: (position) => (isSupposed(position) ? kind : track.kindAt(position)),
    after: (position) => (isSupposed(position) && kind !== EOF ? BEYOND : track.after(position)),
    rankOf: (position) => (position === BEYOND ? FARTHEST_RANK : track.rankOf(position)),
    move: (instruction, position) => (position === BEYOND ? BEYOND : track.move!(instruction, position)),
    shortcut: (call, position, isOutermost) => track.shortcut(call, position, isOutermost),
    isSealed: (pc, start, end) => track.isSealed?.(pc, start, end) ?? false,
  }
}
