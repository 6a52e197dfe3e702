import { type Call, callOf, calleeWindow, ruleOf, tailWindow, windowAfter, windowOf } from '../grammar/calls.js'
import { type Window, admits, dropOf, lifted } from '../grammar/precedence.js'
import * as op from '../grammar/program.js'
import { EOF } from '../tree/token.js'
import { Attempt, type Point, REOPEN } from './attempt.js'
import type { Match, Memo, Result, Trail } from './memo.js'
import type { Probe } from './probe.js'

/** The most constructs that may be unfinished at once. */
export const NESTING_LIMIT = 10_000
/** The rule functions do not count constructs, so near the limit they are not asked. */
const DEEPEST_SHORTCUT = 5000
/** What was learnt inside a statement is forgotten once that has no choice left. Statements are this near the top. */
const STATEMENT_LEVEL = 3

/** The tokens that a search goes over. A position is a place between two of them. */
export interface Track {
  readonly memo: Memo
  kindAt(position: number): number
  after(position: number): number
  /** Grows along the text. */
  rankOf(position: number): number
  /** Where a `DEMAND` or a `MOVE` leads, or -1. */
  move?(instruction: op.Instruction, position: number): number
  /** What a rule's function makes of a call, if it can be asked. Null ends the run. */
  shortcut(call: Call, position: number, isOutermost: boolean): Result | undefined | null
}

export interface SearchOptions {
  readonly probe?: Probe
  readonly ignoresGuards?: boolean
  /** For a text that something other than the grammar goes on from. */
  readonly followsAnything?: boolean
  readonly nestingLimit?: number
  /** How many ways to one place are kept. With more than one, matches that end alike are all found. */
  readonly ways?: number
}

/**
 * Depth-first search for the most preferred derivation. It takes each callee's first match from the memo or from the
 * rule's function, and goes into the callee only if that match fails and a choice in it is open. Remembering results
 * keeps it polynomial, and its stack is its own, so depth is no danger.
 */
export class Search {
  /** Where the nesting limit was passed, or -1. */
  tooDeepAt = -1
  /** Of the last run: the farthest rank that it looked at, and whether it stopped with a choice open. */
  horizon = 0
  isOpen = false
  readonly #program: op.Program
  readonly #track: Track
  readonly #probe: Probe | undefined
  readonly #cut: number
  readonly #ignoresGuards: boolean
  readonly #followsAnything: boolean
  readonly #limit: number
  readonly #ways: number
  readonly #windows = new Map<Window, number>()

  constructor(program: op.Program, track: Track, options: SearchOptions = {}) {
    this.#program = program
    this.#track = track
    this.#probe = options.probe
    this.#cut = options.probe?.rank ?? 2 ** 30 - 1
    this.#ignoresGuards = options.ignoresGuards ?? false
    this.#followsAnything = options.followsAnything ?? false
    this.#limit = options.nestingLimit ?? NESTING_LIMIT
    this.#ways = options.ways ?? 1
  }

  /** The first match that is accepted. If there is none, the call's complete result is in the memo. */
  run(call: Call, start: number, accepts: (match: Match) => boolean, isOutermost = true): Match | undefined {
    const program = this.#program
    const { code, rules } = program
    const track = this.#track
    const probe = this.#probe
    const cut = this.#cut

    let position = start
    let rank = track.rankOf(start)
    let horizon = rank
    const root = new Attempt(call, start, rank, undefined, 0, track.memo.log.length)
    // An attempt on this stack marks where going back finishes it.
    const stack: (Point | Attempt)[] = [root]
    let attempt = root
    let pc = rules[ruleOf(call)][0]
    let window = windowOf(call)
    let trail: Trail | undefined
    let next: Point['next'] = 0

    for (;;) {
      const instruction = code[pc]
      const operation = instruction[0]
      const inGuard = attempt.call & 1
      let match: Match | undefined
      if (rank > attempt.horizon) attempt.horizon = rank
      if (rank > horizon) horizon = rank
      if (probe !== undefined && !inGuard) {
        if (rank >= cut && probe.position < 0) probe.position = position
        if (rank < cut && rank > probe.below) probe.below = rank
      }

      if (operation === op.TOKEN) {
        const kind = track.kindAt(position)
        if (rank >= cut) (inGuard ? probe!.wantedByGuards : probe!.wanted).add(instruction[1])
        else if (op.isIn(program, instruction[1], kind)) {
          if (kind !== EOF) rank = track.rankOf((position = track.after(position)))
          pc++
          continue
        }
      } else if (operation === op.FORK) {
        const kind = rank >= cut ? -1 : track.kindAt(position)
        const taken = (next as number) || this.#branch(instruction, 1, attempt.call, kind)
        const other = taken && this.#branch(instruction, taken + 2, attempt.call, kind)
        if (taken && (!other || next || this.#visit(attempt, pc, position, window))) {
          if (other) stack.push({ attempt, pc, position, window, trail, next: other })
          pc += instruction[taken + 1]
          if (probe === undefined) trail = { choice: pc, earlier: trail }
          next = 0
          continue
        }
      } else if (operation <= op.GUARD) {
        const isGuard = operation === op.GUARD
        const callee = callOf(instruction[1], calleeWindow(instruction), isGuard ? 1 : inGuard)
        if (rank >= cut && !(callee & 1)) probe!.rules.add(instruction[1])
        const depth = attempt.depth + Number(operation === op.NESTED_CALL)
        const isKnown: boolean = isGuard ? this.#ignoresGuards : typeof next === 'object'
        const result: Result | undefined | null = isKnown
          ? undefined
          : this.#resultOf(callee, position, depth, isOutermost)
        if (result === null) return undefined
        if (result !== undefined) {
          if (result.horizon > attempt.horizon) attempt.horizon = result.horizon
          if (result.horizon > horizon) horizon = result.horizon
          if (probe !== undefined && !inGuard && result.horizon < cut && result.horizon > probe.below)
            probe.below = result.horizon
        }

        if (isGuard && (result !== undefined || this.#ignoresGuards)) {
          if (result === undefined || this.#passes(result, instruction[2] === 1)) {
            pc++
            continue
          }
        } else if (next !== REOPEN && (match = (next as Match) || result?.first)) {
          const later = match.next ?? (result?.isComplete === false ? REOPEN : undefined)
          if (later && !next && !this.#visit(attempt, pc, position, window)) match = undefined
          else if (later) stack.push({ attempt, pc, position, window, trail, next: later })
        } else if (!result?.isComplete || result.first?.next) {
          // A result may have been completed since its first match was taken.
          if (result?.isComplete) {
            next = result.first!.next!
            continue
          }
          if (depth > this.#limit) {
            this.tooDeepAt = position
            return undefined
          }
          const inPlace = result && this.#ways === 1 ? tailWindow(instruction, window) : undefined
          if (inPlace === undefined) {
            const caller: Point = { attempt, pc, position, window, trail, next: 0 }
            // A guard is explored to its end, and then this instruction runs again.
            if (isGuard) stack.push(caller)
            stack.push((attempt = new Attempt(callee, position, rank, caller, depth, track.memo.log.length)))
            if (result?.first) this.#isNew(attempt, { ...result.first, next: undefined })
            trail = undefined
          } else if (probe === undefined) trail = { choice: null, earlier: trail }
          if (inPlace === undefined || next || this.#visit(attempt, pc, position, window)) {
            window = inPlace ?? windowOf(callee)
            pc = rules[instruction[1]][0]
            next = 0
            continue
          }
        }
      } else if (operation === op.RETURN) {
        const { caller } = attempt
        const drop = op.hasLevels(program, ruleOf(attempt.call)) ? dropOf(window) : 0
        const found: Match = { end: position, drop, node: undefined, trail, next: undefined }
        if ((rank >= cut || this.#canFollow(attempt.call, track.kindAt(position))) && this.#isNew(attempt, found)) {
          if (caller === undefined && accepts(found)) {
            this.horizon = horizon
            this.isOpen = stack.some((each) => !(each instanceof Attempt))
            return found
          }
          if (caller !== undefined && code[caller.pc][0] !== op.GUARD) {
            attempt.hasReturned = true
            ;({ attempt, pc, window, trail } = caller)
            match = found
          }
        }
      } else if (operation === op.DEMAND && rank >= cut)
        (inGuard ? probe!.wantedByGuards : probe!.wanted).add(instruction[1])
      else if (operation === op.DEMAND || operation === op.MOVE) {
        if ((position = track.move!(instruction, position)) >= 0) {
          rank = track.rankOf(position)
          pc++
          continue
        }
      } else if (operation !== op.LEVEL || admits(window, instruction[1])) {
        if (operation === op.LIFT) window = lifted(window)
        pc += operation === op.JUMP ? instruction[1] : 1
        continue
      }

      if (match !== undefined) {
        window = windowAfter(code[pc++], window, match.drop)
        rank = track.rankOf((position = match.end))
        if (probe === undefined) trail = { choice: match, earlier: trail }
        next = 0
        continue
      }

      let back = stack.pop()
      for (; back instanceof Attempt; back = stack.pop()) this.#finish(back, isOutermost)
      if (back === undefined) {
        this.horizon = horizon
        return undefined
      }
      ;({ attempt, pc, position, window, trail, next } = back)
      rank = track.rankOf(position)
    }
  }

  /** A result that looked past the cut says nothing of what is wanted there, so the rule is gone through instead. */
  #resultOf(call: Call, position: number, depth: number, isOutermost: boolean): Result | undefined | null {
    const track = this.#track
    const local = this.#probe?.memo.find(call, position)
    if (local) return local
    let result: Result | undefined | null = track.memo.find(call, position)
    if (!result && !(call & 1) && depth < DEEPEST_SHORTCUT && track.rankOf(position) < this.#cut)
      result = track.shortcut(call, position, isOutermost)
    if (!result || result.horizon < this.#cut) return result
    return call & 1 ? undefined : UNKNOWN
  }

  #finish({ call, start, first, horizon, caller, level, mark, hasReturned }: Attempt, isOutermost: boolean): void {
    const { memo } = this.#probe ?? this.#track
    if (caller && horizon > caller.attempt.horizon) caller.attempt.horizon = horizon
    if (isOutermost && level > 0 && level <= STATEMENT_LEVEL && !hasReturned && !this.#probe && !(call & 1))
      memo.forget(0, mark)
    const known = memo.find(call, start)
    if (known) Object.assign(known, { first, isComplete: true, horizon })
    else memo.add({ call, start, first, isComplete: true, horizon, sibling: undefined })
  }

  #passes({ first, horizon }: Result, isNegated: boolean): boolean {
    if (first || horizon < this.#cut) return Boolean(first) !== isNegated
    this.#probe!.hasOpenGuard = true
    return isNegated || this.#probe!.passesOpenGuards
  }

  /** Adds a match, unless a more preferred one ends alike. */
  #isNew(attempt: Attempt, match: Match): boolean {
    const { first, last } = attempt
    const end = this.#program.code.length
    if (first && first === last) this.#visit(attempt, end, first.end, first.drop, 1)
    const isNew = !first || this.#visit(attempt, end, match.end, match.drop)
    if (isNew) attempt.add(match)
    return isNew
  }

  #visit(attempt: Attempt, pc: number, position: number, window: Window, ways = this.#ways): boolean {
    // Few windows occur, so numbering them lets a place be one exact number.
    const windows = this.#windows
    const id = window && (windows.get(window) ?? windows.set(window, windows.size + 1).size)
    const place = (position * (this.#program.code.length + 1) + pc) * this.#ways + id * 2 ** 42
    for (let way = 0; way < ways; way++) if (attempt.visit(place + way, position)) return true
    return false
  }

  #canFollow(call: Call, kind: number): boolean {
    return this.#followsAnything || op.isIn(this.#program, this.#program.rules[ruleOf(call)][1 + windowOf(call)], kind)
  }

  /** The index, in a fork, of the first branch from `at` on that the next token allows; or 0. At the cut, all are. */
  #branch(fork: op.Instruction, at: number, call: Call, kind: number): number {
    for (; at < fork.length; at += 2) {
      const set = fork[at]
      if (kind < 0 || op.isIn(this.#program, set < 0 ? ~set : set, kind)) return at
      if (set < 0 && this.#canFollow(call, kind)) return at
    }
    return 0
  }
}

/** Stands for a result that cannot be used, so that all of its choices are open. */
const UNKNOWN: Result = { call: 0, start: 0, first: undefined, isComplete: false, horizon: 0, sibling: undefined }
