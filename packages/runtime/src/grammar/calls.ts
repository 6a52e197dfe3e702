// Calls of rules, and what they do to the window.
import { type Drop, OPEN, type Window, afterOperand, inPlaceOf } from './precedence.js'
import * as op from './program.js'

/** A rule, the window that it is called with, and why it is read. */
export type Call = number

export function callOf(rule: number, window: Window, purpose: number = op.TO_PARSE): Call {
  return (rule << op.RULE_SHIFT) | (window << op.WINDOW_SHIFT) | purpose
}

export function ruleOf(call: Call): number {
  return call >> op.RULE_SHIFT
}

export function windowOf(call: Call): Window {
  return (call >> op.WINDOW_SHIFT) & op.WINDOW_MASK
}

export function purposeOf(call: Call): number {
  return call & op.PURPOSE_MASK
}

export function calleeWindow(call: op.Instruction): Window {
  return op.isOperand(call[op.OPERATION_AT]) ? call[op.WINDOW_AT] : OPEN
}

export function windowAfter(call: op.Instruction, window: Window, ended: Drop): Window {
  return op.isOperand(call[op.OPERATION_AT]) ? afterOperand(window, ended, call[op.DROP_AT]) : window
}

/** Where the caller has nothing left to do, the callee goes on in its place. That keeps a long chain one level deep. */
export function tailWindow(call: op.Instruction, window: Window): Window | undefined {
  if (call[op.OPERATION_AT] === op.TAIL_OPERAND) return inPlaceOf(window, call[op.WINDOW_AT], call[op.DROP_AT])
  return call[op.OPERATION_AT] === op.TAIL_CALL ? OPEN : undefined
}
