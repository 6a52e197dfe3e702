import type { Call } from '../grammar/calls.js'
import type { Window } from '../grammar/precedence.js'
import type { Program } from '../grammar/program.js'
import type { Match } from './memo.js'
import type { Probe } from './probe.js'
import { Run } from './run.js'
import type { Track } from './track.js'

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

/**
 * Depth-first search for the most preferred derivation. It takes each callee's first match from the memo or from the
 * rule's function, and goes into the callee only if that match fails and a choice in it is open. Remembering results
 * keeps it polynomial, and its stack is its own, so depth is no danger.
 */
export class Search {
  /** Where the nesting limit was passed, or -1. */
  tooDeepAt = -1
  /** Of the last run: the farthest rank that it looked at, and whether it stopped with a choice open. */
  horizon = 0
  isOpen = false
  readonly program: Program
  readonly track: Track
  readonly options: SearchOptions
  #windows: Map<Window, number> | undefined

  constructor(program: Program, track: Track, options: SearchOptions = {}) {
    this.program = program
    this.track = track
    this.options = options
  }

  /** The first match that is accepted. If there is none, the call's complete result is in the memo. */
  run(call: Call, start: number, accepts: (match: Match) => boolean, isOutermost = true): Match | undefined {
    // A rule function that a run asks may start a run of its own.
    return new Run(this, call, start, accepts, isOutermost).toEnd()
  }

  /** Few windows occur, so numbering them lets a place be one exact number. */
  numberOf(window: Window): number {
    const windows = (this.#windows ??= new Map())
    return windows.get(window) ?? windows.set(window, windows.size + 1).size
  }
}
