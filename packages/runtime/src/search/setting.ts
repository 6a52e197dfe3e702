// What a search is given, and what its runs share.
import type { Window } from '../grammar/precedence.js'
import type { Program } from '../grammar/program.js'
import type { Probe } from './probe.js'
import type { Track } from './track.js'

/** A place inside a rule that was called with no window, with the calls that it is inside. */
export interface Resumption {
  readonly rule: number
  readonly pc: number
  /** The window that it has by now, if that is not open. */
  readonly window?: Window
  readonly caller: Resumption | undefined
}

export interface SearchOptions {
  readonly probe?: Probe
  /** Whether a guard that looks at the tokens from one rank to another is to pass, whatever they are. */
  readonly waives?: ((from: number, to: number) => boolean) | undefined
  /** Whether the rule functions are left out. They take it that guards, gaps and what follows are as in a whole text. */
  readonly isAlone?: boolean
  /** For a text that something other than the grammar goes on from. */
  readonly followsAnything?: boolean
  readonly nestingLimit?: number
  /** How many ways to one place are kept. With more than one, matches that end alike are all found. */
  readonly ways?: number
}

export interface Setting {
  readonly program: Program
  readonly track: Track
  readonly options: SearchOptions
  /** Where the nesting limit was passed, or -1. */
  tooDeepAt: number
  /** Of the last run: the farthest rank that it looked at, and whether it stopped with a choice open. */
  horizon: number
  isOpen: boolean
  /** Few windows occur, so numbering them lets a place be one exact number. */
  numberOf(window: Window): number
}
