// A grammar as a pushdown automaton: the one form of it that the search, recovery and `ahead check` run.
import * as op from './constants.js'
import type { Window } from './precedence.js'

export * from './constants.js'

export type Instruction = readonly number[]

export interface Code {
  readonly code: readonly Instruction[]
  /** A row for each rule, and then for each guard. */
  readonly rules: readonly (readonly number[])[]
}

export interface Program extends Code {
  /** Sets of token types, one after another: `sets[set * typeCount + id]` is 1 for a member. */
  readonly sets: Uint8Array
  readonly typeCount: number
}

export function isIn({ sets, typeCount }: Program, set: number, kind: number): boolean {
  return sets[set * typeCount + kind] === 1
}

export function entryOf({ rules }: Code, rule: number): number {
  return rules[rule][op.ENTRY_AT]
}

/** The set of the tokens that may come after a rule. */
export function followOf({ rules }: Code, rule: number, window: Window): number {
  return rules[rule][op.FOLLOWS_AT + window]
}

/** Whether the rule has levels, and so ends with a ceiling that its caller may need. */
export function hasLevels({ rules }: Code, rule: number): boolean {
  return rules[rule].length > op.FOLLOWS_AT + 1
}

export function isCall(operation: number): boolean {
  return operation >= op.NESTED_CALL && operation <= op.TAIL_OPERAND
}

export function isOperand(operation: number): boolean {
  return operation === op.OPERAND || operation === op.TAIL_OPERAND
}

export function readsToken(operation: number): boolean {
  return operation === op.TOKEN || operation === op.DEMAND
}

/** Where the registers start that get an instruction's child. */
export function intoAt(operation: number): number {
  if (operation === op.LEFT) return op.OPERATION_AT + 1
  if (operation === op.DEMAND) return op.TYPE_AT + 1
  if (operation === op.MOVE) return op.VALUE_AT + 1
  return (isOperand(operation) ? op.DROP_AT : op.RULE_AT) + 1
}

/** The instructions that the one at `pc` can lead to within its rule, taking every test to pass. */
export function successorsOf({ code }: Code, pc: number): number[] {
  const instruction = code[pc]
  const operation = instruction[op.OPERATION_AT]
  if (operation === op.RETURN) return []
  if (operation !== op.FORK) return [pc + (operation === op.JUMP ? instruction[op.OFFSET_AT] : 1)]
  const targets: number[] = []
  for (let at = op.FIRST_BRANCH_AT; at < instruction.length; at += op.BRANCH_SIZE)
    targets.push(pc + instruction[at + op.BRANCH_OFFSET])
  return targets
}

export function gapBetween(text: string, from: number, to: number): number {
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at)
    if (code === 10 || code === 13 || code === 0x2028 || code === 0x2029) return op.NEWLINE
  }
  return from < to ? op.SPACED : op.ADJACENT
}

/** A table that is written as JSON, and parsed when it is first asked for. */
export function parsedLater(json: string): () => unknown {
  let value: unknown
  return () => (value ??= JSON.parse(json))
}
