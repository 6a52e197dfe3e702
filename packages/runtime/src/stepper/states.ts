// Equal stacks are one object. So a step is worked out once, and two repairs are seen to have become the same.
import type { Sets } from '../grammar/any-order.js'
import type { Window } from '../grammar/precedence.js'
import type { Wanted } from '../parse/expected.js'
import type { Resumption } from '../search/setting.js'

/** A rule that is being read, shared by all who called it at one position. */
export interface Frame {
  readonly rule: number
  readonly window: Window
  /** A reading takes its guards and its record into a rule and brings them back, so these have none. */
  readonly callers: Item[]
  /** Whether it is a guard's body, which nothing calls. */
  readonly isGuard: boolean
  /** The rest is set when it is interned. Until then this is 0. */
  id: number
  /** How many constructs are unfinished. */
  depth: number
  /** The caller that needs the fewest tokens to finish the input, and how many. */
  cheapest: Item | undefined
  cost: number
}

/** A guard that a reading has gone past, and that the tokens since have not decided. */
export interface OpenGuard {
  readonly state: State
  readonly isNegated: boolean
}

/** What a reading carries along, besides its place in the grammar. */
export interface Conditions {
  readonly id: number
  readonly guards: readonly OpenGuard[]
  readonly sets: Sets
  /** What `%then` last gave. */
  readonly record: unknown
}

/** One reading. */
export interface Item {
  readonly frame: Frame
  readonly pc: number
  readonly window: Window
  readonly conditions: Conditions
}

/** What can come after a state. */
export interface Prospect {
  readonly groups: readonly Wanted[]
  /** The rules that can start, outermost first. */
  readonly rules: readonly number[]
}

/** Every way to have read the tokens so far. */
export interface State {
  readonly id: number
  readonly items: readonly Item[]
  readonly depth: number
  /** Whether the step to it gave up a guard that it could not follow. */
  readonly isWaiving: boolean
  /** The steps taken from here, by token type and gap. Null where the token does not fit. */
  readonly next: Map<number, State | null>
  // The rest are worked out when they are first asked for.
  /** By the gap before the next token. */
  readonly prospects: Prospect[]
  /** In a guard: whether its body has matched, whatever comes next. */
  hasMatched: boolean | undefined
  /** In a guard: the token sets that it, and the guards inside it, want next. */
  sets: readonly number[] | undefined
  /** Where it is among the start rule's items, or false if it is not between two. */
  stack: Resumption | false | undefined
}

export const NO_CONDITIONS: Conditions = { id: 0, guards: [], sets: [], record: /* @__PURE__ */ Object.freeze({}) }

export function createFrame(rule: number, window: Window, isGuard = false): Frame {
  return { rule, window, callers: [], isGuard, id: 0, depth: 0, cheapest: undefined, cost: 0 }
}

/** The states of the guards that some readings have open. */
export function guardsIn(items: readonly Item[]): Set<State> {
  const guards = new Set<State>()
  for (const { conditions } of items) for (const { state } of conditions.guards) guards.add(state)
  return guards
}

export class States {
  readonly #frames = new Map<string, Frame>()
  readonly #states = new Map<string, State>()
  readonly #conditions = new Map<string, Conditions>([['  0 ', NO_CONDITIONS]])
  readonly #values = new Map<unknown, number>()
  readonly #costs: readonly number[]
  readonly #nests: (pc: number) => boolean
  #lastId = 0

  /** `nests` tells whether a call leaves a construct unfinished. */
  constructor(costs: readonly number[], nests: (pc: number) => boolean) {
    this.#costs = costs
    this.#nests = nests
  }

  get size(): number {
    return this.#states.size + this.#frames.size + this.#conditions.size
  }

  /** Whether it holds anything that a user's method has made. */
  get hasRecords(): boolean {
    return this.#values.size > 0
  }

  intern(found: readonly Item[], isWaiving = false): State {
    const [itemsKey, items] = this.#internItems(found, new Map())
    const key = isWaiving ? `!${itemsKey}` : itemsKey
    const known = this.#states.get(key)
    if (known) return known
    const state: State = {
      id: ++this.#lastId,
      items,
      depth: items[0]?.frame.depth ?? 0,
      isWaiving,
      next: new Map(),
      prospects: [],
      hasMatched: undefined,
      sets: undefined,
      stack: undefined,
    }
    this.#states.set(key, state)
    return state
  }

  changed(conditions: Conditions, change: Partial<Omit<Conditions, 'id'>>): Conditions {
    const { guards, sets, record } = { ...conditions, ...change }
    const byNumber = new Map(guards.map((guard) => [guard.isNegated ? -guard.state.id : guard.state.id, guard]))
    const key = `${this.#keyOf(record)} ${[...byNumber.keys()].sort()} ${sets.length} ${sets.join(';')}`
    if (!this.#conditions.has(key))
      this.#conditions.set(key, { id: ++this.#lastId, guards: [...byNumber.values()], sets, record })
    return this.#conditions.get(key)!
  }

  /** Plain records with the same members are alike. Otherwise no two readings would meet again after a `%then`. */
  #keyOf(record: unknown): string {
    const numberOf = (value: unknown): number =>
      this.#values.get(value) ?? this.#values.set(value, this.#values.size + 1).size
    const isPlain = typeof record === 'object' && record !== null && Object.getPrototypeOf(record) === Object.prototype
    return isPlain ? Object.entries(record).flat().map(numberOf).join() : `#${numberOf(record)}`
  }

  #internItems(items: readonly Item[], twins: Map<Frame, Frame>): [string, Item[]] {
    const unique = new Map<string, Item>()
    for (const { frame: found, pc, window, conditions } of items) {
      const frame = twins.get(found) ?? (found.id ? found : this.#internFrame(found, twins))
      unique.set(`${frame.id} ${pc} ${window} ${conditions.id}`, { frame, pc, window, conditions })
    }
    return [[...unique.keys()].join(), [...unique.values()]]
  }

  /** It recurses only through the frames that one step opened, of which there is one to a rule, level and conditions. */
  #internFrame(frame: Frame, twins: Map<Frame, Frame>): Frame {
    frame.id = ++this.#lastId
    const [callersKey, callers] = this.#internItems(frame.callers, twins)
    const key = `${frame.rule} ${frame.window}:${callersKey}`
    const twin = this.#frames.get(key)
    if (twin) {
      twins.set(frame, twin)
      return twin
    }

    this.#frames.set(key, frame)
    frame.callers.length = 0
    for (const caller of callers) {
      frame.callers.push(caller)
      frame.depth = Math.max(frame.depth, caller.frame.depth + Number(this.#nests(caller.pc)))
      const cost = this.#costs[caller.pc + 1] + caller.frame.cost
      if (frame.cheapest && cost >= frame.cost) continue
      frame.cheapest = caller
      frame.cost = cost
    }
    return frame
  }
}
