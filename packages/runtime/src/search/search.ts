import { type Call, callOf } from '../grammar/calls.js'
import { OPEN, type Window } from '../grammar/precedence.js'
import type { Program } from '../grammar/program.js'
import type { Match } from './memo.js'
import { Run } from './run.js'
import type { Resumption, SearchOptions, Setting } from './setting.js'
import type { Track } from './track.js'

const NO_OPTIONS: SearchOptions = {}

/**
 * Depth-first search for the most preferred derivation. It takes each callee's first match from the memo or from the
 * rule's function, and goes into the callee only if that match fails and a choice in it is open. Remembering results
 * keeps it polynomial, and its stack is its own, so depth is no danger.
 */
export class Search implements Setting {
  tooDeepAt = -1
  horizon = 0
  isOpen = false
  readonly program: Program
  readonly track: Track
  readonly options: SearchOptions
  #windows: Map<Window, number> | undefined

  constructor(program: Program, track: Track, options: SearchOptions = NO_OPTIONS) {
    this.program = program
    this.track = track
    this.options = options
  }

  /** The first match that is accepted. If there is none, the call's complete result is in the memo. */
  run(call: Call, start: number, accepts: (match: Match) => boolean, isOutermost = true): Match | undefined {
    // A rule function that a run asks may start a run of its own.
    return new Run(this, call, start, accepts, isOutermost).toEnd()
  }

  /** The same for the rest of some rules. */
  resume(stack: Resumption, position: number, accepts: (match: Match) => boolean): void {
    const frames: Resumption[] = []
    for (let frame: Resumption | undefined = stack; frame; frame = frame.caller) frames.unshift(frame)
    new Run(this, callOf(frames[0].rule, OPEN), position, accepts, false).inside(frames).toEnd()
  }

  /** The calls and the return that a place leads to within its rule, each with its position, most preferred first. */
  stopsAfter(place: Resumption, position: number): [pc: number, position: number][] {
    const stops: [number, number][] = []
    new Run(this, callOf(place.rule, OPEN), position, () => false, false).inside([place], stops).toEnd()
    return stops
  }

  numberOf(window: Window): number {
    const windows = (this.#windows ??= new Map())
    return windows.get(window) ?? windows.set(window, windows.size + 1).size
  }
}
