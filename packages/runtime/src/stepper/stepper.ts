import { type Verdict, UNDECIDED, lets, verdictOf } from '../grammar/guards.js'
import { OPEN } from '../grammar/precedence.js'
import * as op from '../grammar/program.js'
import { THE_END, type Wanted, despiteGuards, wantedOf } from '../parse/expected.js'
import type { Resumption } from '../search/setting.js'
import type { SearchingParts } from '../search/searching-reader.js'
import { EOF } from '../tree/token.js'
import { ANY, type Ask, Closure, type Machine, WHATEVER } from './closure.js'
import {
  type Conditions,
  type Frame,
  type Item,
  NO_CONDITIONS,
  type OpenGuard,
  type Prospect,
  type State,
  States,
  createFrame,
  guardsIn,
} from './states.js'

/** What `recover` and `complete` need beyond what `parse` does. */
export interface RecoveryParts extends SearchingParts {
  /** For each instruction, the fewest tokens that lead from it to its rule's end. */
  readonly costs: readonly number[]
}

/** What a step may have to know of the text, besides its token's type and gap. */
export interface Scene {
  /** Whether the token is one that recovery has put in. Every test holds before it. */
  readonly isMissing: boolean
  /** For the stepper's own use. */
  readonly steps: Map<string, State | null>
  /** Runs a method of `Parser`. */
  call(method: number, record: unknown): unknown
  /** The types of all the tokens that match here. With on-demand tokens there may be several. */
  matchingTypes(): readonly number[]
}

interface Coming {
  readonly id: number
  readonly gap: number
  readonly scene: Scene | undefined
}

/** A stepper that has learnt more than this is let go after its call. */
const MOST_KEPT = 30_000
/** Past so many open guards, with those inside them, or so many combinations of them, they are all waived. */
const MOST_OPEN_GUARDS = 40
const MOST_COMBINATIONS = 200
/** In an ambiguous grammar, each reading could have a record of its own. */
const MOST_RECORDS = 32
const GAP_COUNT = op.ANY_GAP + 1
const steppers = /* @__PURE__ */ new WeakMap<op.Program, Stepper>()

/** An editor asks about much the same text again and again, so what a stepper has learnt is kept for the next call. */
export function withStepper<Result>(parts: RecoveryParts, use: (stepper: Stepper) => Result): Result {
  const { program } = parts.tables
  const stepper = steppers.get(program) ?? new Stepper(parts)
  steppers.delete(program)
  const result = use(stepper)
  if (stepper.states.size <= MOST_KEPT && !stepper.states.hasRecords) steppers.set(program, stepper)
  return result
}

/**
 * Reads one token at a time, in all ways at once. A reading that goes past a guard carries that guard's own state
 * along, and stops at the token that decides it the wrong way.
 */
export class Stepper implements Machine {
  readonly parts: RecoveryParts
  readonly program: op.Program
  readonly states: States
  /** Whether a step can depend on the gap before its token. */
  readonly hasGaps: boolean
  /** Whether it can depend on methods of `Parser`. */
  readonly hasMethods: boolean
  /** Whether a reading can have a record or open sets. */
  readonly hasContexts: boolean
  readonly demandedTypes: readonly number[]
  /** How many times a step has depended on its scene. */
  #consulted = 0
  /** How many guards have been waived. */
  #waived = 0
  readonly #stepsWithoutScene: Scene['steps'] = new Map()
  readonly #guardStarts = new Map<string, State>()

  constructor(parts: RecoveryParts) {
    const { code } = (this.program = parts.tables.program)
    const operandsOf = (operation: number, at: number): number[] => [
      ...new Set(code.filter((each) => each[op.OPERATION_AT] === operation).map((each) => each[at])),
    ]
    const moves = operandsOf(op.MOVE, op.WHAT_AT)
    this.parts = parts
    this.hasGaps = moves.includes(op.GAP)
    this.hasMethods = moves.some((what) => what >= op.WHEN && what <= op.THEN)
    this.hasContexts = moves.some((what) => what >= op.THEN)
    this.demandedTypes = operandsOf(op.DEMAND, op.TYPE_AT)
    this.states = new States(parts.costs, (pc) => code[pc][op.OPERATION_AT] === op.NESTED_CALL)
  }

  start(rule: number): State {
    return this.#enter(createFrame(rule, OPEN), NO_CONDITIONS)
  }

  resume(stack: Resumption): State {
    const itemOf = ({ rule, pc, caller }: Resumption): Item => {
      const frame = createFrame(rule, OPEN)
      if (caller) frame.callers.push(itemOf(caller))
      return { frame, pc, window: OPEN, conditions: NO_CONDITIONS }
    }
    return this.states.intern([itemOf(stack)])
  }

  startGuard(rule: number, around: Conditions): State {
    const conditions = around.guards.length ? this.states.changed(around, { guards: [] }) : around
    const key = `${rule} ${conditions.id}`
    if (!this.#guardStarts.has(key)) this.#guardStarts.set(key, this.#enter(createFrame(rule, OPEN, true), conditions))
    return this.#guardStarts.get(key)!
  }

  hasMatched(guard: State): boolean {
    return (guard.hasMatched ??= new Closure(this, guard, { id: WHATEVER, gap: op.ANY_GAP }).ended.some(
      ({ conditions }) => !conditions.guards.length,
    ))
  }

  /** The state after a token, if it fits. After `EOF` it is empty. Without a scene, every test on methods holds. */
  after(state: State, id: number, gap: number, scene?: Scene): State | null {
    const key = id * GAP_COUNT + gap
    let next = state.next.get(key)
    if (next !== undefined) return next
    const consulted = this.#consulted
    // A step that depends on its scene is kept with that, since many readings may have the same guard open.
    const steps = scene?.steps ?? this.#stepsWithoutScene
    next = steps.size ? steps.get(`${state.id} ${key}`) : undefined
    if (next === undefined) next = this.#step(state, { id, gap, scene })
    else this.#consulted++
    if (this.#consulted === consulted) state.next.set(key, next)
    else steps.set(`${state.id} ${key}`, next)
    return next
  }

  /** What can come next, after one of some gaps. */
  prospectOf(state: State, gap: number = op.ANY_GAP): Prospect {
    return (state.prospects[gap] ??= this.prospectBesides(state, gap))
  }

  /** The same, other than through some rules. */
  prospectBesides(state: State, gap: number, avoided?: ReadonlySet<number>): Prospect {
    const { takers, ended, called } = new Closure(this, state, { id: ANY, gap, avoided })
    const all = [...ended, ...takers]
    const groupsOf = (items: readonly Item[]): Wanted[] => [...new Set(items.map((item) => this.#wantedBy(item)))]
    const wantedIfNext = (id: number): Wanted[] => groupsOf(this.#advanceAll(all, { id, gap, scene: undefined }))
    const groups = guardsIn(all).size
      ? despiteGuards(this.parts, groupsOf(all), this.#wantedByGuards(all), this.demandedTypes, wantedIfNext)
      : groupsOf(all)
    return { groups, rules: [...new Set(called)] }
  }

  #enter(frame: Frame, conditions: Conditions): State {
    return this.states.intern([{ frame, pc: op.entryOf(this.program, frame.rule), window: OPEN, conditions }])
  }

  #step(state: State, coming: Coming): State | null {
    const { id, gap, scene } = coming
    const { takers, ended } = new Closure(this, state, { id, gap, ask: this.#askerOf(scene) })
    // A guard's body that has ended stays at its end, until the guards inside it are decided.
    const staying = ended.filter(({ frame }) => frame.isGuard || id === EOF)
    const waived = this.#waived
    let items = this.#advanceAll([...takers.map((item) => ({ ...item, pc: item.pc + 1 })), ...staying], coming)
    if (!items.length) return null
    if (this.states.hasRecords) items = withFewRecords(items)
    if (isOverloaded(items)) {
      items = items.map((item) => ({ ...item, conditions: this.states.changed(item.conditions, { guards: [] }) }))
      this.#waived++
    }
    return this.states.intern(id === EOF ? [] : items, this.#waived > waived)
  }

  #askerOf(scene: Scene | undefined): Ask {
    return (move, conditions) => {
      const what = move[op.WHAT_AT]
      this.#consulted++
      if (!scene || (scene.isMissing && what !== op.THEN)) return conditions
      const answer = scene.call(move[op.VALUE_AT], conditions.record)
      if (what === op.THEN) return this.states.changed(conditions, { record: answer })
      return Boolean(answer) === (what === op.WHEN) ? conditions : undefined
    }
  }

  /** Shows a token to the readings' open guards, and leaves those readings that go on. */
  #advanceAll(items: readonly Item[], coming: Coming): Item[] {
    const known = new Map<Conditions, Conditions | undefined>()
    return items.flatMap((item) => {
      if (!item.conditions.guards.length) return item
      if (!known.has(item.conditions)) known.set(item.conditions, this.#advance(item.conditions, coming))
      const conditions = known.get(item.conditions)
      return conditions ? { ...item, conditions } : []
    })
  }

  #advance(conditions: Conditions, coming: Coming): Conditions | undefined {
    const { id, gap, scene } = coming
    const guards: OpenGuard[] = []
    for (const { state: before, isNegated } of conditions.guards) {
      // A guard may read another of the tokens that match here, and then it is on a road of its own.
      const others = this.#rivalsOf(before, coming).flatMap((other) => this.after(before, other, gap, scene) ?? [])
      const state = this.after(before, id, gap, scene)
      const all = state ? [state, ...others] : others
      const isSure = (each: State): boolean =>
        !each.isWaiving && ((each === state && id === EOF) || this.hasMatched(each))
      const verdict: Verdict = verdictOf(all.some(isSure), all.length > 0)
      if (!lets(verdict, isNegated)) return undefined
      if (others.length || state?.isWaiving) this.#waived++
      else if (verdict === UNDECIDED) guards.push({ state: state!, isNegated })
    }
    return this.states.changed(conditions, { guards })
  }

  /** The types of the other tokens that match here, if a guard could take one. */
  #rivalsOf(guard: State, { id, gap, scene }: Coming): number[] {
    if (!this.demandedTypes.some((type) => type === id || this.after(guard, type, gap))) return []
    this.#consulted++
    return scene?.matchingTypes().filter((other) => other !== id) ?? []
  }

  #wantedBy({ pc }: Item): Wanted {
    const instruction = this.program.code[pc]
    return instruction[op.OPERATION_AT] === op.RETURN ? THE_END : wantedOf(this.parts, instruction[op.SET_AT])
  }

  #wantedByGuards(items: readonly Item[]): number[] {
    const setsOf = (guard: State): readonly number[] => {
      if (guard.sets) return guard.sets
      const { takers, ended } = new Closure(this, guard, { id: ANY, gap: op.ANY_GAP })
      const own = takers.map(({ pc }) => this.program.code[pc][op.SET_AT])
      return (guard.sets = [...new Set([...own, ...this.#wantedByGuards([...takers, ...ended])])])
    }
    return [...new Set([...guardsIn(items)].flatMap(setsOf))]
  }
}

/** Each open guard adds to the work of every step, so guards that nest without end would make recovery cubic. */
function isOverloaded(items: readonly Item[]): boolean {
  const guards = guardsIn(items)
  if (!guards.size) return false
  for (const guard of guards) {
    for (const inner of guardsIn(guard.items)) guards.add(inner)
    if (guards.size > MOST_OPEN_GUARDS) return true
  }
  return new Set(items.map(({ conditions }) => conditions)).size > MOST_COMBINATIONS
}

function withFewRecords(items: readonly Item[]): Item[] {
  const records = new Set<unknown>()
  return items.filter(
    ({ conditions: { record } }) => records.has(record) || (records.size < MOST_RECORDS && records.add(record)),
  )
}
