import type { LoweredRule } from '../analyse/steps.js'

const KEYWORDS = `
  arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`

/** Globals that bundlers put into a module, and the generated code's own names. Its numbered names match `NUMBERED`. */
const USED = `
  Object Symbol Promise Error Array Math require module exports globalThis process Infinity NaN
  p window start end from left stage at take expect scan scanText sets types parts allParts tables costs language child kernel marks Map endOf`

const NUMBERED = /^(v|way|choose|look|guard|chars|ranges|keyword|entry|layer|fence|demand|nested|table|guest)[\d_]+$/
const RESERVED = new Set(`${KEYWORDS} ${USED}`.split(/\s+/))

/** The variable for a rule's function: its own name, wherever JavaScript allows. */
export function functionName(rule: string): string {
  return RESERVED.has(rule) || NUMBERED.test(rule) || /^[$_]/.test(rule) ? `_${rule}` : rule
}

/** The function for a rule, or for a copy of it. */
export function functionOf({ name, copy }: LoweredRule): string {
  return copy ? `_${copy}$${name}` : functionName(name)
}

/** The function that reads a rule, where the one with its name looks after the memo. */
export function bodyName({ name, copy }: LoweredRule): string {
  return `_read${copy ? `_${copy}` : ''}$${name}`
}

/** The function for one branch of a large rule. */
export function branchName(rule: LoweredRule, branch: number): string {
  return `_${branch}${bodyName(rule)}`
}

/** The variable for a class in its final form. No function's name starts with `$`. */
export function classVariable(className: string): string {
  return `$${className}`
}
