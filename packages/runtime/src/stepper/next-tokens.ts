// The tokens that can come after a state, and those that recovery may put in.
import * as op from '../grammar/program.js'
import { type Wanted, merged, wantedOf } from '../parse/expected.js'
import { EOF } from '../tree/token.js'
import type { Item, State } from './states.js'
import type { Stepper } from './stepper.js'

const plainestOnes = /* @__PURE__ */ new WeakMap<Wanted, number[]>()

/** A missing token had better be a name or a number than a keyword, and of an early layer than a late one. */
function plainestFirst({ parts: { types } }: Stepper, ids: readonly number[]): number[] {
  const rank = (id: number): number => (types[id][2] ? id + types.length : id)
  return ids.toSorted((a, b) => rank(a) - rank(b))
}

function plainOf(stepper: Stepper, group: Wanted): number[] {
  if (!plainestOnes.has(group)) plainestOnes.set(group, plainestFirst(stepper, group.plain))
  return plainestOnes.get(group)!
}

export function wantedAfter(stepper: Stepper, state: State, gap: number = op.ANY_GAP): Wanted {
  return merged(stepper.parts, stepper.prospectOf(state, gap).groups)
}

/** One token for each set that is wanted next. */
export function distinctNext(stepper: Stepper, state: State): number[] {
  const ids = stepper.prospectOf(state).groups.flatMap((group) => plainOf(stepper, group)[0] ?? [])
  return plainestFirst(stepper, [...new Set(ids)]).filter((id) => id !== EOF)
}

/** How many tokens a reading needs at least, to finish the input. */
export function costOf({ parts }: Stepper, { pc, frame }: Item): number {
  return parts.costs[pc] + frame.cost
}

export function cheapestOf(stepper: Stepper, { items }: State): Item {
  return items.reduce((best, item) => (costOf(stepper, item) < costOf(stepper, best) ? item : best))
}

/** The fewest tokens that would finish the input if every guard and test held, or the first `most` of them. */
export function shortestEnding(stepper: Stepper, state: State, most: number): number[] {
  const { parts, program } = stepper
  const { costs } = parts
  const ids: number[] = []
  const first = cheapestOf(stepper, state)
  const pending = [first.pc]
  for (let { frame } = first; ids.length < most;) {
    if (!pending.length) {
      if (!frame.cheapest) break
      pending.push(frame.cheapest.pc + 1)
      frame = frame.cheapest.frame
    }
    const pc = pending.pop()!
    const instruction = program.code[pc]
    const operation = instruction[op.OPERATION_AT]
    if (operation === op.RETURN) continue
    const next = op.successorsOf(program, pc).findLast((to) => operation !== op.FORK || costs[to] === costs[pc])
    if (next === undefined) break
    pending.push(next)
    if (op.isCall(operation)) pending.push(op.entryOf(program, instruction[op.RULE_AT]))
    const id = op.readsToken(operation) ? plainOf(stepper, wantedOf(parts, instruction[op.SET_AT]))[0] : EOF
    if (id !== EOF) ids.push(id)
  }
  return ids
}
