import type { AstNode } from '../tree/node.js'

// The instructions of the pushdown automaton that the generator compiles for search and recovery. Each is an array
// that starts with one of these. Offsets count from the instruction; `...into` are registers that get the child.

/** set, ...into. `EOF` matches without moving on. */
export const TOKEN = 0
/** rule, ...into, where the caller could end right after. */
export const CALL = 1
/** rule, ...into, where the caller needs more tokens after. These count toward the nesting limit. */
export const NESTED_CALL = 2
/** minimum level, ceiling, ...into. Calls the same rule for an operator's right operand. */
export const OPERAND = 3
/** (set, offset)…, most preferred first. The set holds the branch's first tokens; `~set` if it can match nothing. */
export const FORK = 4
/** offset */
export const JUMP = 5
/** rule. Goes on, without moving, only if the rule matches here. */
export const GUARD = 6
/** level. Goes on only if an operator of this level may be applied here. */
export const LEVEL = 7
/** register, seed register? Starts an array. */
export const OPEN = 8
/** ...into. Captures the result so far as a left operand. */
export const LEFT = 9
/** class, ...registers, with `~register` for an array. Makes the result. */
export const BUILD = 10
/** Makes the child in register 0 the result. */
export const PASS = 11
export const RETURN = 12

export interface Program {
  readonly code: readonly (readonly number[])[]
  /** For each rule and then each guard: its first instruction, then by minimum level the set that may follow it. */
  readonly rules: readonly (readonly number[])[]
  readonly classes: readonly (new (start: number, end: number, ...captured: unknown[]) => AstNode)[]
  /** A ceiling above every level. */
  readonly top: number
  readonly hasGuards: boolean
  /** Whether some rule takes the token `OTHER`. */
  readonly takesOther: boolean
}
