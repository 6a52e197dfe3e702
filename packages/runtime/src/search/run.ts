// One run of the search: a place in the program and the text, a stack of places to go back to, and a method for each
// operation. Such a method gives whether the reading goes on.
import {
  type Call,
  callOf,
  calleeWindow,
  purposeOf,
  ruleOf,
  tailWindow,
  windowAfter,
  windowOf,
} from '../grammar/calls.js'
import { type Verdict, UNDECIDED, lets, verdictOf } from '../grammar/guards.js'
import { OPEN, type Window, admits, dropOf, lifted } from '../grammar/precedence.js'
import * as op from '../grammar/program.js'
import { EOF } from '../tree/token.js'
import { Attempt, type Point, REOPEN } from './attempt.js'
import type { Match, Result, Trail } from './memo.js'
import { FARTHEST_RANK, type Probe } from './probe.js'
import type { Resumption, Setting } from './setting.js'
import type { Track } from './track.js'

/** The most constructs that may be unfinished at once. */
const NESTING_LIMIT = 10_000
/** The rule functions do not count constructs, so near the limit they are not asked. */
const DEEPEST_SHORTCUT = 5000
/** What was learnt inside a statement is forgotten once that has no choice left. Statements are this near the top. */
const STATEMENT_LEVEL = 3
/** A place's number has its position and instruction below this, and its window above. */
const WINDOW_UNIT = 2 ** 42
/** The type of a token that a probe does not look at. */
const ANY_KIND = -1
/** The same, where only the branches that can match nothing are left to be gone through. */
const NO_KIND = -2
const NO_BRANCH = 0
/** Stands for a result that cannot be used, so that all of its choices are open. */
const UNUSABLE: Result = {
  call: 0,
  start: 0,
  first: undefined,
  isComplete: false,
  horizon: 0,
  sibling: undefined,
  reachesCut: false,
}

export class Run {
  #attempt: Attempt
  #pc: number
  #position: number
  #rank: number
  #window: Window
  #trail: Trail | undefined
  /** What to try at this instruction, on coming back to it. */
  #next: Point['next'] = 0
  /** An attempt on this stack marks where going back finishes it. */
  readonly #stack: (Point | Attempt)[]
  #horizon: number
  #stops: [pc: number, position: number][] | undefined
  #isOver = false
  #accepted: Match | undefined

  readonly #search: Setting
  readonly #program: op.Program
  readonly #code: op.Program['code']
  readonly #track: Track
  readonly #probe: Probe | undefined
  readonly #cut: number
  readonly #ways: number
  readonly #accepts: (match: Match) => boolean
  readonly #isOutermost: boolean

  constructor(search: Setting, call: Call, start: number, accepts: (match: Match) => boolean, isOutermost: boolean) {
    const { program, track, options } = (this.#search = search)
    this.#program = program
    this.#code = program.code
    this.#track = track
    this.#probe = options.probe
    this.#cut = options.probe?.rank ?? FARTHEST_RANK
    this.#ways = options.ways ?? 1
    this.#accepts = accepts
    this.#isOutermost = isOutermost
    this.#position = start
    this.#horizon = this.#rank = track.rankOf(start)
    this.#attempt = new Attempt(call, start, this.#rank, undefined, 0, track.memo.log.length)
    this.#stack = [this.#attempt]
    this.#pc = op.entryOf(program, ruleOf(call))
    this.#window = windowOf(call)
  }

  /** Starts within some rules, outermost first. With `stops`, each reading ends there at its next call or return. */
  inside(frames: readonly Resumption[], stops?: [pc: number, position: number][]): this {
    frames.forEach(({ rule, pc, window = OPEN }, depth) => {
      if (depth) this.#enter(callOf(rule, OPEN), depth)
      this.#attempt.isPartial = true
      this.#pc = pc
      this.#window = window
    })
    this.#stops = stops
    return this
  }

  toEnd(): Match | undefined {
    while (!this.#isOver) if (!this.#step() && !this.#isOver) this.#goBack()
    this.#search.horizon = this.#horizon
    return this.#accepted
  }

  #step(): boolean {
    const instruction = this.#code[this.#pc]
    this.#look(this.#rank)
    if (this.#probe !== undefined) this.#noteProgress(this.#probe)
    switch (instruction[op.OPERATION_AT]) {
      case op.TOKEN:
        return this.#token(instruction)
      case op.FORK:
        return this.#fork(instruction)
      case op.NESTED_CALL:
      case op.CALL:
      case op.TAIL_CALL:
      case op.OPERAND:
      case op.TAIL_OPERAND:
        return this.#call(instruction)
      case op.GUARD:
        return this.#guard(instruction)
      case op.LEVEL:
        return admits(this.#window, instruction[op.LEVEL_AT]) && this.#skip(1)
      case op.LIFT:
        this.#window = lifted(this.#window)
        return this.#skip(1)
      case op.RETURN:
        return this.#return()
      case op.JUMP:
        return this.#skip(instruction[op.OFFSET_AT])
      case op.DEMAND:
        return this.#demand(instruction)
      case op.MOVE:
        return this.#move(instruction)
      default:
        return this.#skip(1)
    }
  }

  #token(instruction: op.Instruction): boolean {
    if (this.#isAtCut()) return this.#want(instruction)
    const kind = this.#track.kindAt(this.#position)
    if (!op.isIn(this.#program, instruction[op.SET_AT], kind)) return false
    if (kind !== EOF) this.#moveTo(this.#track.after(this.#position))
    return this.#skip(1)
  }

  #demand(instruction: op.Instruction): boolean {
    if (this.#rank < this.#cut) return this.#follow(instruction)
    // A pattern cannot be tried on a supposed token, so a guard that needs one stays open.
    this.#attempt.reachesCut = true
    if (!this.#isInGuard()) this.#probe!.demanded.push(instruction[op.TYPE_AT])
    return this.#want(instruction)
  }

  #move(instruction: op.Instruction): boolean {
    // A test on a token that is not known proves nothing.
    const isTest = instruction[op.WHAT_AT] <= op.UNLESS
    if (!isTest || !this.#isInGuard() || !this.#isAtCut()) return this.#follow(instruction)
    return purposeOf(this.#attempt.call) === op.TO_ALLOW && this.#skip(1)
  }

  #follow(instruction: op.Instruction): boolean {
    const position = this.#track.move!(instruction, this.#position, this.#isInGuard())
    if (position === -1) return false
    this.#moveTo(position)
    return this.#skip(1)
  }

  #fork(instruction: op.Instruction): boolean {
    const kind = this.#isAtCut() ? this.#kindAtCut() : this.#track.kindAt(this.#position)
    const taken = (this.#next as number) || this.#branchFrom(op.FIRST_BRANCH_AT, instruction, kind)
    if (taken === NO_BRANCH) return false
    const other = this.#branchFrom(taken + op.BRANCH_SIZE, instruction, kind)
    if (other !== NO_BRANCH && !this.#keepOpen(other)) return false
    this.#next = 0
    this.#skip(instruction[taken + op.BRANCH_OFFSET])
    this.#choose(this.#pc)
    return true
  }

  /** Where the fork has the first branch, from `at` on, that the next token allows. */
  #branchFrom(at: number, fork: op.Instruction, kind: number): number {
    for (; at < fork.length; at += op.BRANCH_SIZE) {
      const set = fork[at]
      if (kind < 0 ? kind === ANY_KIND || set < 0 : op.isIn(this.#program, set < 0 ? ~set : set, kind)) return at
      if (set < 0 && this.#canFollow(kind)) return at
    }
    return NO_BRANCH
  }

  #call(instruction: op.Instruction): boolean {
    if (this.#stopsHere()) return false
    const next = this.#next
    if (typeof next === 'object') return this.#take(next, next.next)
    const callee = callOf(instruction[op.RULE_AT], calleeWindow(instruction), purposeOf(this.#attempt.call))
    if (this.#rank >= this.#cut && !this.#isInGuard()) this.#probe!.rules.add(ruleOf(callee))

    const depth = this.#attempt.depth + Number(instruction[op.OPERATION_AT] === op.NESTED_CALL)
    const result = this.#resultOf(callee, depth)
    if (this.#isOver) return false
    if (result?.reachesCut) this.#attempt.reachesCut = true
    const first = result?.first
    if (first && next !== REOPEN) {
      const isDone = result.isComplete || this.#track.isSealed?.(this.#pc, this.#position, first.end)
      return this.#take(first, first.next ?? (isDone ? undefined : REOPEN))
    }
    // A result may have been completed since its first match was taken.
    if (result?.isComplete) return first?.next !== undefined && this.#take(first.next, first.next.next)

    const inPlace = result && this.#ways === 1 ? tailWindow(instruction, this.#window) : undefined
    return inPlace === undefined ? this.#enter(callee, depth, first) : this.#enterInPlace(callee, inPlace)
  }

  /** Goes on after a callee's match. `later` is what to try if that leads nowhere. */
  #take(match: Match, later: Point['next'] | undefined): boolean {
    return (later === undefined || this.#keepOpen(later)) && this.#resumeAfter(match)
  }

  #resumeAfter(match: Match): boolean {
    this.#window = windowAfter(this.#code[this.#pc], this.#window, match.drop)
    this.#moveTo(match.end)
    this.#choose(match)
    this.#next = 0
    return this.#skip(1)
  }

  /** `tried` is a match of the callee that the caller has been on from. */
  #enter(callee: Call, depth: number, tried?: Match): boolean {
    if (depth > (this.#search.options.nestingLimit ?? NESTING_LIMIT)) {
      this.#search.tooDeepAt = this.#position
      this.#isOver = true
      return false
    }
    const { length } = this.#track.memo.log
    this.#stack.push((this.#attempt = new Attempt(callee, this.#position, this.#rank, this.#here(0), depth, length)))
    if (tried) this.#isNew({ ...tried, next: undefined })
    this.#trail = undefined
    return this.#begin(callee, windowOf(callee))
  }

  #enterInPlace(callee: Call, window: Window): boolean {
    this.#choose(null)
    return (this.#next !== 0 || this.#visit(this.#pc, this.#position, this.#window)) && this.#begin(callee, window)
  }

  #begin(callee: Call, window: Window): boolean {
    this.#pc = op.entryOf(this.#program, ruleOf(callee))
    this.#window = window
    this.#next = 0
    return true
  }

  #guard(instruction: op.Instruction): boolean {
    const allowing = callOf(instruction[op.RULE_AT], OPEN, op.TO_ALLOW)
    const allowed = this.#resultOf(allowing, this.#attempt.depth)
    if (!allowed) return this.#explore(allowing)
    if (this.#search.options.waives?.(this.#rank, allowed.horizon)) return this.#skip(1)

    // A match may rest on an inner guard that is still open, but only if it looked as far as the cut.
    const proving = callOf(instruction[op.RULE_AT], OPEN, op.TO_PROVE)
    const proved =
      allowed.first && allowed.horizon >= this.#cut ? this.#resultOf(proving, this.#attempt.depth) : allowed
    if (!proved) return this.#explore(proving)
    const verdict: Verdict = verdictOf(Boolean(proved.first), Boolean(allowed.first || allowed.reachesCut))
    if (verdict === UNDECIDED) this.#probe!.hasOpenGuard = true
    if (lets(verdict, instruction[op.NEGATED_AT] === 1, purposeOf(this.#attempt.call))) return this.#skip(1)
    // The reading was alive up to the token that decided the guard, which may be the last before the cut.
    const probe = this.#probe
    if (probe && !this.#isInGuard()) probe.below = Math.max(probe.below, Math.min(allowed.horizon, this.#cut - 1))
    return false
  }

  /** Goes through a guard to its end, and then comes back to this instruction. */
  #explore(guard: Call): boolean {
    this.#stack.push(this.#here(0))
    return this.#enter(guard, this.#attempt.depth)
  }

  #return(): boolean {
    if (this.#stopsHere()) return false
    const attempt = this.#attempt
    if (!this.#isAtCut() && !this.#canFollow(this.#track.kindAt(this.#position))) return false
    const drop = op.hasLevels(this.#program, ruleOf(attempt.call)) ? dropOf(this.#window) : 0
    const match: Match = { end: this.#position, drop, node: undefined, trail: this.#trail, next: undefined }
    if (!this.#isNew(match)) return false

    const { caller } = attempt
    if (caller === undefined) return this.#offer(match)
    if (this.#isGuard(caller)) return false
    attempt.hasReturned = true
    this.#attempt = caller.attempt
    this.#pc = caller.pc
    this.#window = caller.window
    this.#trail = caller.trail
    return this.#resumeAfter(match)
  }

  #stopsHere(): boolean {
    const stops = this.#stops
    if (stops === undefined || this.#isInGuard()) return false
    if (!stops.some(([pc, position]) => pc === this.#pc && position === this.#position))
      stops.push([this.#pc, this.#position])
    return true
  }

  #offer(match: Match): false {
    if (!this.#accepts(match)) return false
    this.#search.isOpen = this.#stack.some((each) => !(each instanceof Attempt))
    this.#accepted = match
    this.#isOver = true
    return false
  }

  #goBack(): void {
    let back = this.#stack.pop()
    for (; back instanceof Attempt; back = this.#stack.pop()) this.#finish(back)
    if (back === undefined) return void (this.#isOver = true)
    this.#attempt = back.attempt
    this.#pc = back.pc
    this.#window = back.window
    this.#trail = back.trail
    this.#next = back.next
    this.#moveTo(back.position)
  }

  #finish({ call, start, first, horizon, reachesCut, caller, level, mark, hasReturned, isPartial }: Attempt): void {
    if (isPartial) return
    const { memo } = this.#probe ?? this.#track
    if (caller && horizon > caller.attempt.horizon) caller.attempt.horizon = horizon
    if (caller && reachesCut && !this.#isGuard(caller)) caller.attempt.reachesCut = true
    const isStatement = this.#isOutermost && level > 0 && level <= STATEMENT_LEVEL && purposeOf(call) === op.TO_PARSE
    if (isStatement && !hasReturned && !this.#probe) memo.forget(0, mark)
    const known = memo.find(call, start)
    if (known) Object.assign(known, { first, isComplete: true, horizon })
    else memo.add({ call, start, first, isComplete: true, horizon, sibling: undefined, reachesCut })
  }

  /** What is known of a call here. A result that looked past the cut says nothing of what is wanted there. */
  #resultOf(call: Call, depth: number): Result | undefined {
    const track = this.#track
    const position = this.#position
    const isForGuard = purposeOf(call) !== op.TO_PARSE
    let result = this.#probe?.memo.find(call, position)
    if (!result) {
      const mayAsk = !isForGuard && depth < DEEPEST_SHORTCUT && this.#rank < this.#cut
      const known =
        track.memo.find(call, position) ?? (mayAsk ? track.shortcut(call, position, this.#isOutermost) : undefined)
      this.#isOver = known === null
      if (!known) return undefined
      if (known.horizon >= this.#cut) return isForGuard ? undefined : UNUSABLE
      result = known
    }
    this.#look(result.horizon)
    const probe = this.#probe
    if (probe && !this.#isInGuard() && result.horizon < this.#cut) probe.below = Math.max(probe.below, result.horizon)
    return result
  }

  #noteProgress(probe: Probe): void {
    if (this.#isInGuard()) this.#attempt.reachesCut ||= this.#isAtCut()
    else if (this.#rank < this.#cut) probe.below = Math.max(probe.below, this.#rank)
    else if (probe.position < 0) probe.position = this.#position
  }

  #want(instruction: op.Instruction): false {
    const probe = this.#probe!
    ;(this.#isInGuard() ? probe.wantedByGuards : probe.wanted).add(instruction[op.SET_AT])
    return false
  }

  /** At a fork at the cut: notes what its branches want, if that is known without going through them. */
  #kindAtCut(): number {
    const probe = this.#probe!
    const opening = !this.#isInGuard() && probe.openingAt(ruleOf(this.#attempt.call), this.#pc, this.#window)
    if (!opening) return ANY_KIND
    if (probe.wanted.size < probe.wanted.add(opening.wanted).size)
      for (const rule of opening.rules) probe.rules.add(rule)
    return NO_KIND
  }

  /** Leaves a way to come back here, unless the search has been here before: what failed once would fail again. */
  #keepOpen(next: Point['next']): boolean {
    if (this.#next === 0 && !this.#visit(this.#pc, this.#position, this.#window)) return false
    this.#stack.push(this.#here(next))
    return true
  }

  #here(next: Point['next']): Point {
    const attempt = this.#attempt
    return { attempt, pc: this.#pc, position: this.#position, window: this.#window, trail: this.#trail, next }
  }

  /** Adds a match to the attempt, unless a more preferred one ends alike. */
  #isNew(match: Match): boolean {
    const { first, last } = this.#attempt
    const end = this.#code.length
    if (first && first === last) this.#visit(end, first.end, first.drop, 1)
    const isNew = !first || this.#visit(end, match.end, match.drop)
    if (isNew) this.#attempt.add(match)
    return isNew
  }

  #visit(pc: number, position: number, window: Window, ways = this.#ways): boolean {
    const spot = position * (this.#code.length + 1) + pc
    const place = spot * this.#ways + (window && this.#search.numberOf(window)) * WINDOW_UNIT
    for (let way = 0; way < ways; way++) if (this.#attempt.visit(place + way, position)) return true
    return false
  }

  #choose(choice: Trail['choice']): void {
    if (this.#probe === undefined) this.#trail = { choice, earlier: this.#trail }
  }

  #skip(count: number): true {
    this.#pc += count
    return true
  }

  #moveTo(position: number): void {
    this.#rank = this.#track.rankOf((this.#position = position))
  }

  #look(rank: number): void {
    if (rank > this.#attempt.horizon) this.#attempt.horizon = rank
    if (rank > this.#horizon) this.#horizon = rank
  }

  #canFollow(kind: number): boolean {
    const { call } = this.#attempt
    const follow = op.followOf(this.#program, ruleOf(call), windowOf(call))
    return this.#search.options.followsAnything || op.isIn(this.#program, follow, kind)
  }

  #isAtCut(): boolean {
    return this.#rank >= this.#cut && (!this.#isInGuard() || this.#rank >= this.#probe!.guardRank)
  }

  #isInGuard(): boolean {
    return purposeOf(this.#attempt.call) !== op.TO_PARSE
  }

  #isGuard({ pc }: Point): boolean {
    return this.#code[pc][op.OPERATION_AT] === op.GUARD
  }
}
