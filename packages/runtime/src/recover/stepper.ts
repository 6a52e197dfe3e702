import type { Parts } from '../parse/cursor.js'
import { membersOf, plainMembersOf } from '../parse/token-sets.js'
import * as op from '../search/program.js'
import { EOF } from '../tree/token.js'
import { type Context, type Item, type State, States, createContext } from './states.js'

/** What `recover` and `complete` need beyond what `parse` does. */
export interface Tables {
  readonly parts: Parts
  readonly program: op.Program
  /** For each instruction, the fewest tokens that lead from it to its rule's end. */
  readonly costs: readonly number[]
}

const ANY = -1
const END = -1
/** A stepper that has learnt more than this is let go after its call. */
const MOST_KEPT = 30_000
const steppers = /* @__PURE__ */ new WeakMap<op.Program, Stepper>()

/** An editor asks about much the same text again and again, so what a stepper has learnt is kept for the next call. */
export function withStepper<Result>(tables: Tables, use: (stepper: Stepper) => Result): Result {
  const stepper = steppers.get(tables.program) ?? new Stepper(tables)
  steppers.delete(tables.program)
  const result = use(stepper)
  if (stepper.size <= MOST_KEPT) steppers.set(tables.program, stepper)
  return result
}

/** Reads one token at a time, in all ways at once. It passes over guards. */
export class Stepper {
  #step = 0
  #finished = false
  readonly #parts: Parts
  readonly #program: op.Program
  readonly #costs: readonly number[]
  readonly #states: States
  readonly #members: number[][] = []

  constructor({ parts, program, costs }: Tables) {
    this.#parts = parts
    this.#program = program
    this.#costs = costs
    this.#states = new States(costs, (pc) => program.code[pc][0] === op.NESTED_CALL)
  }

  get size(): number {
    return this.#states.size
  }

  start(rule: number): State {
    return this.#states.intern([this.#enter(createContext(rule, 0))])
  }

  /** The state after a token, if it fits. After `EOF` it is empty. */
  after(state: State, id: number): State | null {
    let next = state.next.get(id)
    if (next !== undefined) return next
    const { top } = this.#program
    const items = this.#close(state, id).map(({ context, pc }) => ({ context, pc: pc + 1, ceiling: top }))
    next = (id === EOF ? this.#finished : items.length) ? this.#states.intern(items) : null
    state.next.set(id, next)
    return next
  }

  /** The tokens that can come next, without the soft keywords that would only stand in for another. */
  expected(state: State): number[] {
    return [...new Set(this.#wanted(state).flatMap((set) => (set === END ? EOF : this.#membersOf(set))))]
  }

  /** All the tokens that can come next. */
  allowed(state: State): number[] {
    return [...new Set(this.#wanted(state).flatMap((set) => (set === END ? EOF : membersOf(this.#parts, set))))]
  }

  /** One token for each set that is wanted next. */
  distinctNext(state: State): number[] {
    const ids = this.#wanted(state).map((set) => (set === END ? EOF : this.#membersOf(set)[0]))
    return this.#plainestFirst([...new Set(ids)].filter((id) => id !== EOF))
  }

  /** The fewest tokens that finish the input, or the first `most` of them. */
  shortestEnding(state: State, most: number): number[] {
    const { code, rules } = this.#program
    const costs = this.#costs
    const ids: number[] = []
    const first = state.items.reduce((a, b) => (costs[b.pc] + b.context.cost < costs[a.pc] + a.context.cost ? b : a))
    const pending = [first.pc]
    for (let { context } = first; ids.length < most;) {
      if (!pending.length) {
        if (!context.cheapest) break
        pending.push(context.cheapest.pc + 1)
        context = context.cheapest.context
      }
      const pc = pending.pop()!
      const instruction = code[pc]
      const [operation, operand] = instruction
      if (operation === op.RETURN) continue
      if (operation === op.FORK) {
        const cheapest = instruction.findLast((offset, at) => at && at % 2 === 0 && costs[pc + offset] === costs[pc])
        if (cheapest === undefined) break
        pending.push(pc + cheapest)
        continue
      }
      pending.push(pc + (operation === op.JUMP ? operand : 1))
      if (operation === op.TOKEN && this.#membersOf(operand)[0] !== EOF) ids.push(this.#membersOf(operand)[0])
      if (operation === op.CALL || operation === op.NESTED_CALL) pending.push(rules[operand][0])
      if (operation === op.OPERAND) pending.push(startOfRuleAt(rules, pc))
    }
    return ids
  }

  #wanted(state: State): number[] {
    if (state.wanted) return state.wanted
    const sets = new Set(this.#close(state, ANY).map(({ pc }) => this.#program.code[pc][1]))
    return (state.wanted = this.#finished ? [END, ...sets] : [...sets])
  }

  #membersOf(set: number): number[] {
    return (this.#members[set] ??= this.#plainestFirst(plainMembersOf(this.#parts, set)))
  }

  /** A missing token had better be a name or a number than a keyword, and of an early layer than a late one. */
  #plainestFirst(ids: number[]): number[] {
    const { types } = this.#parts
    const rank = (id: number): number => (types[id][2] ? id + types.length : id)
    return ids.sort((a, b) => rank(a) - rank(b))
  }

  #enter(context: Context): Item {
    return { context, pc: this.#program.rules[context.rule][0], ceiling: this.#program.top }
  }

  #resume({ context, pc }: Item, ceiling: number): Item {
    const call = this.#program.code[pc]
    return { context, pc: pc + 1, ceiling: call[0] === op.OPERAND ? Math.min(ceiling, call[2]) : this.#program.top }
  }

  /** The `TOKEN` instructions that take `id` next. Notes whether the input can end instead. */
  #close(state: State, id: number): Item[] {
    const { code, rules, top } = this.#program
    const { sets, types } = this.#parts
    const fits = (set: number): boolean => id === ANY || sets[set * types.length + id] === 1
    const step = ++this.#step
    const takers: Item[] = []
    const opened: Context[] = []
    const pending = [...state.items]
    this.#finished = false

    for (let item; (item = pending.pop());) {
      const { context, ceiling } = item
      let { pc } = item
      while (code[pc][0] >= op.JUMP && code[pc][0] !== op.RETURN && code[pc][0] !== op.LEVEL)
        pc += code[pc][0] === op.JUMP ? code[pc][1] : 1
      if (context.step !== step) {
        context.step = step
        context.visited = []
        context.returned = []
      }
      const key = pc * (top + 1) + ceiling
      if (context.visited.includes(key)) continue
      context.visited.push(key)

      const instruction = code[pc]
      const operation = instruction[0]
      const operand = instruction[1]
      const follow = rules[context.rule][1 + context.minimum]
      if (operation === op.TOKEN) {
        if (!fits(operand)) continue
        if (id === EOF) pending.push({ context, pc: pc + 1, ceiling: top })
        else takers.push({ context, pc, ceiling })
      } else if (operation === op.FORK) {
        for (let at = instruction.length - 2; at > 0; at -= 2) {
          const set = instruction[at]
          if (set >= 0 ? fits(set) : fits(~set) || fits(follow))
            pending.push({ context, pc: pc + instruction[at + 1], ceiling })
        }
      } else if (operation === op.LEVEL) {
        if (operand >= context.minimum && operand < ceiling) pending.push({ context, pc: pc + 1, ceiling })
      } else if (operation === op.RETURN) {
        if (!fits(follow)) continue
        context.returned.push(ceiling)
        if (!context.callers.length) this.#finished = true
        for (const caller of context.callers) pending.push(this.#resume(caller, ceiling))
      } else {
        const rule = operation === op.OPERAND ? context.rule : operand
        const minimum = operation === op.OPERAND ? operand : 0
        let callee = opened.find((other) => other.rule === rule && other.minimum === minimum)
        if (!callee) {
          opened.push((callee = createContext(rule, minimum)))
          pending.push(this.#enter(callee))
        }
        const caller = { context, pc, ceiling }
        callee.callers.push(caller)
        for (const returned of callee.returned) pending.push(this.#resume(caller, returned))
      }
    }
    return takers
  }
}

function startOfRuleAt(rules: op.Program['rules'], pc: number): number {
  return rules.findLast(([start]) => start <= pc)![0]
}
