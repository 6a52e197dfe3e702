// Where a start rule has its items: the statements of a script, or the members of a JSON document.
import * as op from './program.js'

/** The way from a start rule to its outermost repeats, as sets of instructions. */
export interface Spine {
  /** All those of the rules on the way. */
  readonly places: ReadonlySet<number>
  /** Calls of rules that have such a repeat, or lead to one. */
  readonly descents: ReadonlySet<number>
  /** Calls that read an item. */
  readonly items: ReadonlySet<number>
}

/** A repeat that a left-recursive rule stands for is none: its rounds are inside one another. */
export function spineOf(program: op.Code, start: number): Spine {
  const places = new Set<number>()
  const descents = new Set<number>()
  const items = new Set<number>()
  const hasItems = new Map<number, boolean>()
  const calleeOf = (pc: number): number => program.code[pc][op.RULE_AT]

  function visit(rule: number): boolean {
    if (hasItems.has(rule)) return hasItems.get(rule)!
    // A rule that is met inside itself is not gone into again.
    hasItems.set(rule, false)
    const own = [...reachedFrom(program, op.entryOf(program, rule))]
    const operationAt = (pc: number): number => program.code[pc][op.OPERATION_AT]
    if (own.some((pc) => operationAt(pc) === op.LEFT || op.isOperand(operationAt(pc)))) return false

    const calls = own.filter((pc) => op.isCall(operationAt(pc)))
    const later = new Map(calls.map((pc) => [pc, reachedFrom(program, pc + 1)]))
    const repeated = calls.filter((pc) => later.get(pc)!.has(pc))
    for (const pc of calls) {
      const beside = repeated.filter((other) => later.get(pc)!.has(other) || later.get(other)!.has(pc))
      // The first item of a separated list stands before the repeat.
      if (beside.some((other) => calleeOf(other) === calleeOf(pc))) items.add(pc)
      else if (!beside.length && visit(calleeOf(pc))) descents.add(pc)
    }
    const found = calls.some((pc) => items.has(pc) || descents.has(pc))
    hasItems.set(rule, found)
    if (found) for (const pc of own) places.add(pc)
    return found
  }
  visit(start)
  return { places, descents, items }
}

function reachedFrom(program: op.Code, pc: number): Set<number> {
  const reached = new Set([pc])
  for (const each of reached) for (const next of op.successorsOf(program, each)) reached.add(next)
  return reached
}
