// Follows readings through all that reads nothing, up to the tokens that they want.
import { calleeWindow, tailWindow, windowAfter } from '../grammar/calls.js'
import { UNDECIDED, lets, verdictOf } from '../grammar/guards.js'
import { type Drop, type Window, admits, dropOf, lifted } from '../grammar/precedence.js'
import * as op from '../grammar/program.js'
import { setsAfter } from '../grammar/any-order.js'
import { EOF } from '../tree/token.js'
import {
  type Conditions,
  type Frame,
  type Item,
  NO_CONDITIONS,
  type State,
  type States,
  createFrame,
} from './states.js'

/** In place of the next token's type: any may come. */
export const ANY = -1
/** In place of the next token's type: only what holds whatever comes is of interest. */
export const WHATEVER = -2

/** What a closure needs of its stepper. */
export interface Machine {
  readonly program: op.Program
  readonly states: States
  startGuard(rule: number, around: Conditions): State
  hasMatched(guard: State): boolean
}

/** Runs the method of a `%when`, `%unless` or `%then`. Gives the conditions after it, if the reading goes on. */
export type Ask = (move: op.Instruction, conditions: Conditions) => Conditions | undefined

export interface Outlook {
  /** The next token's type, or `ANY` or `WHATEVER`. */
  readonly id: number
  readonly gap: number
  readonly ask?: Ask
  /** Rules that are not gone into. */
  readonly avoided?: ReadonlySet<number>
}

/** What this closure has done in a frame. */
interface Visit {
  readonly places: Set<number | string>
  readonly returns: [Drop, Conditions][]
}

export class Closure {
  /** The readings that are at an instruction which takes the next token. */
  readonly takers: Item[] = []
  /** The readings that have come to the end of the outermost rule. */
  readonly ended: Item[] = []
  readonly called: number[] = []
  readonly #pending: Item[]
  readonly #visits = new Map<Frame, Visit>()
  readonly #opened: [Frame, Conditions][] = []
  readonly #machine: Machine
  readonly #program: op.Program
  readonly #outlook: Outlook

  constructor(machine: Machine, { items }: State, outlook: Outlook) {
    this.#machine = machine
    this.#program = machine.program
    this.#outlook = outlook
    this.#pending = [...items]
    for (let item; (item = this.#pending.pop());) if (this.#isNew(item)) this.#step(item)
  }

  #step(item: Item): void {
    const instruction = this.#program.code[item.pc]
    const operation = instruction[op.OPERATION_AT]
    if (op.readsToken(operation)) this.#token(item, instruction)
    else if (op.isCall(operation)) this.#call(item, instruction)
    else if (operation === op.FORK) this.#fork(item, instruction)
    else if (operation === op.RETURN) this.#return(item)
    else if (operation === op.GUARD) this.#guard(item, instruction)
    else if (operation === op.MOVE) this.#move(item, instruction)
    else if (operation === op.JUMP) this.#goOn(item, instruction[op.OFFSET_AT])
    else if (operation === op.LIFT) this.#goOn(item, 1, lifted(item.window))
    else if (operation !== op.LEVEL || admits(item.window, instruction[op.LEVEL_AT])) this.#goOn(item, 1)
  }

  #token(item: Item, instruction: op.Instruction): void {
    if (!this.#fits(instruction[op.SET_AT])) return
    if (this.#outlook.id === EOF) this.#goOn(item, 1)
    else this.takers.push(item)
  }

  #fork(item: Item, fork: op.Instruction): void {
    for (let at = fork.length - op.BRANCH_SIZE; at >= op.FIRST_BRANCH_AT; at -= op.BRANCH_SIZE) {
      const set = fork[at]
      if (set >= 0 ? this.#fits(set) : this.#fits(~set) || this.#mayEnd(item.frame))
        this.#goOn(item, fork[at + op.BRANCH_OFFSET])
    }
  }

  #call(item: Item, call: op.Instruction): void {
    const { frame, conditions } = item
    const rule = call[op.RULE_AT]
    if (this.#outlook.avoided?.has(rule)) return
    this.called.push(rule)
    const pc = op.entryOf(this.#program, rule)
    const inPlace = tailWindow(call, item.window)
    if (inPlace !== undefined) return void this.#pending.push({ frame, pc, window: inPlace, conditions })

    // Only the innermost `%anyorder` concerns the callee. The others wait with the caller, so that more frames are shared.
    const { sets } = conditions
    const { states } = this.#machine
    const inner = sets.length > 1 ? states.changed(conditions, { sets: sets.slice(-1) }) : conditions
    const outer = sets.length > 1 ? states.changed(NO_CONDITIONS, { sets: sets.slice(0, -1) }) : NO_CONDITIONS
    const caller = { frame, pc: item.pc, window: item.window, conditions: outer }
    const window = calleeWindow(call)
    let callee = this.#opened.find(
      ([other, its]) => other.rule === rule && other.window === window && its === inner,
    )?.[0]
    if (!callee) {
      this.#opened.push([(callee = createFrame(rule, window)), inner])
      this.#pending.push({ frame: callee, pc, window, conditions: inner })
    }
    callee.callers.push(caller)
    for (const [drop, after] of this.#visits.get(callee)?.returns ?? []) this.#resume(caller, drop, after)
  }

  #return(item: Item): void {
    const { frame, window, conditions } = item
    if (!this.#mayEnd(frame)) return
    this.#visits.get(frame)!.returns.push([dropOf(window), conditions])
    if (!frame.callers.length) this.ended.push(item)
    for (const caller of frame.callers) this.#resume(caller, dropOf(window), conditions)
  }

  #resume(caller: Item, drop: Drop, inner: Conditions): void {
    const { sets } = caller.conditions
    const conditions = sets.length ? this.#machine.states.changed(inner, { sets: [...sets, ...inner.sets] }) : inner
    this.#goOn(caller, 1, windowAfter(this.#program.code[caller.pc], caller.window, drop), conditions)
  }

  #guard(item: Item, guard: op.Instruction): void {
    const machine = this.#machine
    const { window, conditions } = item
    const isNegated = guard[op.NEGATED_AT] === 1
    const state = machine.startGuard(guard[op.RULE_AT], conditions)
    const verdict = verdictOf(machine.hasMatched(state), true)
    if (!lets(verdict, isNegated)) return
    const guards = [...conditions.guards, { state, isNegated }]
    this.#goOn(item, 1, window, verdict === UNDECIDED ? machine.states.changed(conditions, { guards }) : conditions)
  }

  #move(item: Item, move: op.Instruction): void {
    const { id, gap, ask } = this.#outlook
    const what = move[op.WHAT_AT]
    let after: Conditions | undefined = item.conditions
    if (what <= op.UNLESS && id === WHATEVER) after = undefined
    else if (what === op.GAP) after = move[op.VALUE_AT] & gap ? after : undefined
    else if (what <= op.THEN) after = ask ? ask(move, after) : after
    else {
      const sets = setsAfter(after.sets, what, move[op.VALUE_AT])
      after = sets && this.#machine.states.changed(after, { sets })
    }
    if (after) this.#goOn(item, 1, item.window, after)
  }

  #goOn(item: Item, offset: number, window: Window = item.window, conditions: Conditions = item.conditions): void {
    this.#pending.push({ frame: item.frame, pc: item.pc + offset, window, conditions })
  }

  #isNew({ frame, pc, window, conditions }: Item): boolean {
    let visit = this.#visits.get(frame)
    if (!visit) this.#visits.set(frame, (visit = { places: new Set(), returns: [] }))
    const place = window * this.#program.code.length + pc
    return visit.places.size < visit.places.add(conditions.id ? `${place} ${conditions.id}` : place).size
  }

  #fits(set: number): boolean {
    const { id } = this.#outlook
    return id === ANY || (id !== WHATEVER && op.isIn(this.#program, set, id))
  }

  #mayEnd({ rule, window }: Frame): boolean {
    return this.#outlook.id === WHATEVER || this.#fits(op.followOf(this.#program, rule, window))
  }
}
