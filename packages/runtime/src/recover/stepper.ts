import { calleeWindow, tailWindow, windowAfter } from '../grammar/calls.js'
import { type Drop, OPEN, admits, dropOf, lifted } from '../grammar/precedence.js'
import * as op from '../grammar/program.js'
import type { Parts } from '../parse/cursor.js'
import { membersOf, plainMembersOf } from '../parse/token-sets.js'
import type { SearchingParts } from '../search/searching-reader.js'
import { EOF } from '../tree/token.js'
import { type Context, type Item, type State, States, createContext } from './states.js'

/** What `recover` and `complete` need beyond what `parse` does. */
export interface RecoveryParts extends SearchingParts {
  /** For each instruction, the fewest tokens that lead from it to its rule's end. */
  readonly costs: readonly number[]
}

const ANY = -1
const END = -1
/** A stepper that has learnt more than this is let go after its call. */
const MOST_KEPT = 30_000
const steppers = /* @__PURE__ */ new WeakMap<op.Program, Stepper>()

/** An editor asks about much the same text again and again, so what a stepper has learnt is kept for the next call. */
export function withStepper<Result>(parts: RecoveryParts, use: (stepper: Stepper) => Result): Result {
  const { program } = parts.tables
  const stepper = steppers.get(program) ?? new Stepper(parts)
  steppers.delete(program)
  const result = use(stepper)
  if (stepper.size <= MOST_KEPT) steppers.set(program, stepper)
  return result
}

/** Reads one token at a time, in all ways at once. It passes over guards, and over tests other than those on gaps. */
export class Stepper {
  /** Whether a step depends on the gap before its token. */
  readonly hasGaps: boolean
  #step = 0
  #finished = false
  #called: number[] = []
  readonly #parts: Parts
  readonly #program: op.Program
  readonly #costs: readonly number[]
  readonly #states: States
  readonly #members: number[][] = []

  constructor(parts: RecoveryParts) {
    const {
      tables: { program },
      costs,
    } = parts
    this.#parts = parts
    this.#program = program
    this.#costs = costs
    this.hasGaps = program.code.some(([operation, what]) => operation === op.MOVE && what === op.GAP)
    this.#states = new States(costs, (pc) => program.code[pc][0] === op.NESTED_CALL)
  }

  get size(): number {
    return this.#states.size
  }

  start(rule: number): State {
    return this.#states.intern([this.#enter(createContext(rule, OPEN))])
  }

  /** The state after a token, if it fits. After `EOF` it is empty. */
  after(state: State, id: number, gap: number): State | null {
    const key = id * 8 + gap
    let next = state.next.get(key)
    if (next !== undefined) return next
    const items = this.#close(state, id, gap).map((item) => ({ ...item, pc: item.pc + 1 }))
    next = (id === EOF ? this.#finished : items.length) ? this.#states.intern(items) : null
    state.next.set(key, next)
    return next
  }

  /** The tokens that can come next, without the soft keywords that would only stand in for another. */
  expected(state: State): number[] {
    return [...new Set(this.#wanted(state).flatMap((set) => (set === END ? EOF : this.#membersOf(set))))]
  }

  /** The rules that can start next, outermost first. */
  rulesAt(state: State): number[] {
    this.#wanted(state)
    return state.rules!
  }

  /** All the tokens that can come next. */
  allowed(state: State): number[] {
    return [...new Set(this.#wanted(state).flatMap((set) => (set === END ? EOF : membersOf(this.#parts, set))))]
  }

  /** The tokens that can come next other than through one of some rules. */
  expectedBesides(state: State, rules: ReadonlySet<number>): number[] {
    return this.#close(state, ANY, op.ANY_GAP, rules).flatMap(({ pc }) => this.#membersOf(this.#program.code[pc][1]))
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
      if (isToken(operation) && this.#membersOf(operand)[0] !== EOF) ids.push(this.#membersOf(operand)[0])
      if (op.isCall(operation)) pending.push(rules[operand][0])
    }
    return ids
  }

  #wanted(state: State): number[] {
    if (state.wanted) return state.wanted
    const sets = new Set(this.#close(state, ANY, op.ANY_GAP).map(({ pc }) => this.#program.code[pc][1]))
    state.rules = [...new Set(this.#called)]
    return (state.wanted = this.#finished ? [END, ...sets] : [...sets])
  }

  #membersOf(set: number): number[] {
    return (this.#members[set] ??= this.#plainestFirst([...plainMembersOf(this.#parts, set)]))
  }

  /** A missing token had better be a name or a number than a keyword, and of an early layer than a late one. */
  #plainestFirst(ids: number[]): number[] {
    const { types } = this.#parts
    const rank = (id: number): number => (types[id][2] ? id + types.length : id)
    return ids.sort((a, b) => rank(a) - rank(b))
  }

  #enter(context: Context): Item {
    return { context, pc: this.#program.rules[context.rule][0], window: context.window }
  }

  #resume({ context, pc, window }: Item, drop: Drop): Item {
    return { context, pc: pc + 1, window: windowAfter(this.#program.code[pc], window, drop) }
  }

  /** The `TOKEN` instructions that take `id` next. Notes whether the input can end instead. */
  #close(state: State, id: number, gap: number, avoided?: ReadonlySet<number>): Item[] {
    const program = this.#program
    const { code, rules } = program
    const fits = (set: number): boolean => id === ANY || op.isIn(program, set, id)
    const step = ++this.#step
    const takers: Item[] = []
    const opened: Context[] = []
    const pending = [...state.items]
    this.#finished = false
    this.#called = []

    for (let item; (item = pending.pop());) {
      const { context, pc, window } = item
      if (context.step !== step) {
        context.step = step
        context.visited = new Set()
        context.returned = []
      }
      if (context.visited.size === context.visited.add(window * code.length + pc).size) continue

      const instruction = code[pc]
      const [operation, operand] = instruction
      const follow = rules[context.rule][1 + context.window]
      if (isToken(operation)) {
        if (!fits(operand)) continue
        if (id === EOF) pending.push({ context, pc: pc + 1, window })
        else takers.push(item)
      } else if (operation === op.FORK) {
        for (let at = instruction.length - 2; at > 0; at -= 2) {
          const set = instruction[at]
          if (set >= 0 ? fits(set) : fits(~set) || fits(follow))
            pending.push({ context, pc: pc + instruction[at + 1], window })
        }
      } else if (operation === op.RETURN) {
        if (!fits(follow)) continue
        context.returned.push(dropOf(window))
        if (!context.callers.length) this.#finished = true
        for (const caller of context.callers) pending.push(this.#resume(caller, dropOf(window)))
      } else if (op.isCall(operation)) {
        if (avoided?.has(operand)) continue
        this.#called.push(operand)
        const inPlace = tailWindow(instruction, window)
        if (inPlace !== undefined) {
          pending.push({ context, pc: rules[operand][0], window: inPlace })
          continue
        }
        const entry = calleeWindow(instruction)
        let callee = opened.find((other) => other.rule === operand && other.window === entry)
        if (!callee) {
          opened.push((callee = createContext(operand, entry)))
          pending.push(this.#enter(callee))
        }
        callee.callers.push(item)
        for (const drop of callee.returned) pending.push(this.#resume(item, drop))
      } else if (operation === op.MOVE && operand === op.GAP && !(instruction[2] & gap)) continue
      else if (operation !== op.LEVEL || admits(window, operand)) {
        const to = pc + (operation === op.JUMP ? operand : 1)
        pending.push({ context, pc: to, window: operation === op.LIFT ? lifted(window) : window })
      }
    }
    return takers
  }
}

function isToken(operation: number): boolean {
  return operation === op.TOKEN || operation === op.DEMAND
}
