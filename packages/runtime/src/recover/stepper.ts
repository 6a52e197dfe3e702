import type { Parts } from '../parse/cursor.js'
import { plainMembersOf } from '../parse/token-sets.js'
import * as op from '../search/program.js'
import { EOF } from '../tree/token.js'

/** A rule that is being read, shared by all who called it at one position. */
interface Context {
  readonly rule: number
  readonly minimum: number
  readonly depth: number
  readonly callers: Item[]
  /** The caller that needs the fewest tokens to finish the input, and how many. */
  cheapest: Item | undefined
  cost: number
  // What the step numbered `step` has done in it.
  step: number
  visited: number[]
  returned: number[]
}

interface Item {
  readonly context: Context
  readonly pc: number
  readonly ceiling: number
}

/** Every way to have read the tokens so far. Stepping leaves it as it is, so many repairs can start from one. */
export type State = readonly Item[]

const ANY = -1

/** Reads one token at a time, in all ways at once. It passes over guards. */
export class Stepper {
  readonly start: State
  #step = 0
  #finished = false
  readonly #parts: Parts
  readonly #program: op.Program
  readonly #costs: readonly number[]
  readonly #members: number[][] = []

  /** `costs` has, for each instruction, the fewest tokens that lead from it to its rule's end. */
  constructor(parts: Parts, program: op.Program, costs: readonly number[], rule: number) {
    this.#parts = parts
    this.#program = program
    this.#costs = costs
    this.start = [this.#enter({ ...createContext(rule, 0, 0), cost: 0 })]
  }

  /** The state after a token, if it fits. After `EOF` it is empty. */
  after(state: State, id: number): State | undefined {
    const items = this.#close(state, id)
    if (id === EOF) return this.#finished ? [] : undefined
    const { top } = this.#program
    return items.length ? items.map(({ context, pc }) => ({ context, pc: pc + 1, ceiling: top })) : undefined
  }

  expected(state: State): number[] {
    const ids = this.#close(state, ANY).flatMap(({ pc }) => this.#wantedBy(pc))
    return [...new Set(this.#finished ? [EOF, ...ids] : ids)]
  }

  /** One token for each place where a token can come: the others that fit there lead to the same state. */
  distinctNext(state: State): number[] {
    return [...new Set(this.#close(state, ANY).map(({ pc }) => this.#wantedBy(pc)[0]))].filter((id) => id !== EOF)
  }

  /** The fewest tokens that finish the input, or the first `most` of them. */
  shortestEnding(state: State, most: number): number[] {
    const { code, rules } = this.#program
    const costs = this.#costs
    const ids: number[] = []
    const first = state.reduce((a, b) => (costs[b.pc] + b.context.cost < costs[a.pc] + a.context.cost ? b : a))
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
        const cheapest = instruction.find((offset, at) => at && at % 2 === 0 && costs[pc + offset] === costs[pc])
        if (cheapest === undefined) break
        pending.push(pc + cheapest)
        continue
      }
      pending.push(pc + (operation === op.JUMP ? operand : 1))
      if (operation === op.TOKEN && this.#wantedBy(pc)[0] !== EOF) ids.push(this.#wantedBy(pc)[0])
      if (operation === op.CALL || operation === op.NESTED_CALL) pending.push(rules[operand][0])
      if (operation === op.OPERAND) pending.push(startOfRuleAt(rules, pc))
    }
    return ids
  }

  #wantedBy(pc: number): number[] {
    const set = this.#program.code[pc][1]
    return (this.#members[set] ??= plainMembersOf(this.#parts, set))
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
    const pending = [...state]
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
          opened.push((callee = createContext(rule, minimum, context.depth + Number(operation === op.NESTED_CALL))))
          pending.push(this.#enter(callee))
        }
        const caller = { context, pc, ceiling }
        const cost = this.#costs[pc + 1] + context.cost
        callee.callers.push(caller)
        if (cost < callee.cost) {
          callee.cheapest = caller
          callee.cost = cost
        }
        for (const returned of callee.returned) pending.push(this.#resume(caller, returned))
      }
    }
    return takers
  }
}

/** How many constructs are unfinished. */
export function depthOf(state: State): number {
  return state[0].context.depth
}

function createContext(rule: number, minimum: number, depth: number): Context {
  return { rule, minimum, depth, callers: [], cheapest: undefined, cost: Infinity, step: 0, visited: [], returned: [] }
}

function startOfRuleAt(rules: op.Program['rules'], pc: number): number {
  return rules.findLast(([start]) => start <= pc)![0]
}
