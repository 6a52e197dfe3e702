import type { Call } from '../grammar/calls.js'
import type { Instruction } from '../grammar/program.js'
import type { Memo, Result } from './memo.js'

/** The tokens that a search goes over. A position is a place between two of them. */
export interface Track {
  readonly memo: Memo
  kindAt(position: number): number
  after(position: number): number
  /** Grows along the text. */
  rankOf(position: number): number
  /** Where a `DEMAND` or a `MOVE` leads, or -1. */
  move?(instruction: Instruction, position: number, isInGuard?: boolean): number
  /** What a rule's function makes of a call, if it can be asked. Null ends the run. */
  shortcut(call: Call, position: number, isOutermost: boolean): Result | undefined | null
  /** Whether the call at `pc` can go on from nowhere but `end`, so that the choices left open inside it are of no use. */
  isSealed?(pc: number, start: number, end: number): boolean
}
