// What a guard means when only the start of a text is known. The search, the stepper and the generator's lookahead all
// go by this, so that errors, recovery and completion agree with the parser.
//
// A guard holds once its body has surely matched, and fails once no way through its body is left. Until then it is
// open, and rules nothing out. A text goes wrong at the first token after which no reading is left.
import { TO_PROVE } from './constants.js'

export const HOLDS = 0
export const FAILS = 1
export const UNDECIDED = 2

export type Verdict = typeof HOLDS | typeof FAILS | typeof UNDECIDED

export function verdictOf(hasSureMatch: boolean, mayMatch: boolean): Verdict {
  return hasSureMatch ? HOLDS : mayMatch ? UNDECIDED : FAILS
}

/** The verdict at which a guard stops a reading. */
export function stoppingVerdict(isNegated: boolean): Verdict {
  return isNegated ? HOLDS : FAILS
}

/** Whether a reading goes on past a guard. One that is to prove a match cannot rest on a guard that is still open. */
export function lets(verdict: Verdict, isNegated: boolean, purpose?: number): boolean {
  return verdict === UNDECIDED ? purpose !== TO_PROVE : verdict !== stoppingVerdict(isNegated)
}
