// Reads a text an item at a time, and knows up to where every reading that is left agrees.
import { type Call, callOf } from '../grammar/calls.js'
import { OPEN } from '../grammar/precedence.js'
import * as op from '../grammar/program.js'
import { type Spine, spineOf } from '../grammar/spine.js'
import type { Match } from './memo.js'
import type { Resumption } from './setting.js'
import type { Track } from './track.js'
import { EOF } from '../tree/token.js'

/** What it needs of a parser. */
export interface ItemReader extends Track {
  readonly program: op.Program
  readonly startRule: number
  horizon: number
  /** The calls and the return that a place leads to within its rule, each with its position. */
  stopsAfter(place: Resumption, position: number): [pc: number, position: number][]
  /** Every match that the call at `pc` could go on from, most preferred first. */
  matchesOf(pc: number, call: Call, position: number): Match[]
}

/** An item that a reading has taken, with the place after it. */
export interface Milestone extends Place {
  readonly call: Call
  readonly start: number
  readonly match: Match
  readonly count: number
  earlier: Milestone | undefined
}

/** A place in the rules around the items, and in the text. */
export interface Place {
  readonly stack: Resumption
  readonly position: number
}

interface Reading extends Place {
  readonly last: Milestone | undefined
  /** Whether it has come to the end of the start rule, and of the text. */
  readonly isWhole: boolean
}

/** With more readings than this at once, it does not pay to look for milestones. */
const MOST_READINGS = 32

const spines = /* @__PURE__ */ new WeakMap<op.Program, Spine[]>()

export function spineFor(program: op.Program, rule: number): Spine {
  if (!spines.has(program)) spines.set(program, [])
  return (spines.get(program)![rule] ??= spineOf(program, rule))
}

export function startOfRule(program: op.Program, rule: number, caller?: Resumption): Resumption {
  return { rule, pc: op.entryOf(program, rule), caller }
}

export class Items {
  /** Whether the last call of `next` found a mistake, or the end of the text. */
  state: 'reading' | 'failed' | 'ended' = 'reading'
  /** Most preferred first. */
  #readings: Reading[]
  #certain: Milestone | undefined
  readonly #reader: ItemReader
  readonly #spine: Spine

  constructor(reader: ItemReader, from: Place) {
    this.#reader = reader
    this.#spine = spineFor(reader.program, reader.startRule)
    this.#readings = [readingAt(from.stack, from.position, undefined)]
  }

  get readingCount(): number {
    return this.#readings.length
  }

  /**
   * Reads on until more items are certain, and gives those in order. It gives none at a mistake, at the end, and once a
   * step is not trusted.
   */
  next(isTrusted?: () => boolean): Milestone[] {
    while (this.state === 'reading') {
      const readings = this.#step()
      if (isTrusted?.() === false) break
      if (!readings.length) this.state = 'failed'
      else if (readings.every(({ isWhole }) => isWhole)) this.state = 'ended'
      if (readings.length) this.#readings = this.state === 'ended' ? [readings[0]] : readings
      const found = this.#newlyCertain()
      if (found.length) return found
    }
    return []
  }

  /** The readings, after the hindmost has gone on. Of those that come to the same place, the most preferred stays. */
  #step(): Reading[] {
    const readings = this.#readings
    if (readings.length === 1) return this.#after(readings[0])
    const rankOf = ({ position, isWhole }: Reading): number => (isWhole ? Infinity : this.#reader.rankOf(position))
    const hindmost = readings.reduce((best, each) => (rankOf(each) < rankOf(best) ? each : best))
    const at = readings.indexOf(hindmost)
    const [before, later, next] = [readings.slice(0, at), readings.slice(at + 1), this.#after(hindmost)]
    return [...before, ...besides(next, before), ...besides(later, next)]
  }

  #after(reading: Reading): Reading[] {
    const reader = this.#reader
    const { stack, position, last } = reading
    const { rule, pc, caller } = stack
    const instruction = reader.program.code[pc]
    const operation = instruction[op.OPERATION_AT]
    if (operation === op.RETURN) {
      if (caller) return [readingAt({ ...caller, pc: caller.pc + 1 }, position, last)]
      return reader.kindAt(position) === EOF ? [readingAt(stack, position, last, true)] : []
    }
    if (!op.isCall(operation))
      return reader.stopsAfter(stack, position).map(([to, end]) => readingAt({ rule, pc: to, caller }, end, last))

    const callee = instruction[op.RULE_AT]
    if (this.#spine.descents.has(pc)) return [readingAt(startOfRule(reader.program, callee, stack), position, last)]
    const call = callOf(callee, OPEN)
    const after = { rule, pc: pc + 1, caller }
    const matches = reader.matchesOf(pc, call, position)
    // An `else if` chain can end at each of its links, and hardly any of those ends leads on.
    const leadsOn = ({ end }: Match): boolean => matches.length === 1 || reader.stopsAfter(after, end).length > 0
    return matches.filter(leadsOn).map((match) => {
      const { end } = match
      const count = (last?.count ?? 0) + 1
      const isItem = this.#spine.items.has(pc)
      return readingAt(
        after,
        end,
        isItem ? { stack: after, position: end, call, start: position, match, count, earlier: last } : last,
      )
    })
  }

  #newlyCertain(): Milestone[] {
    const found: Milestone[] = []
    let shared = this.#readings[0].last
    for (const { last } of this.#readings) shared = commonTo(shared, last)
    for (; shared && shared !== this.#certain; shared = shared.earlier) found.push(shared)
    if (!found.length) return found
    this.#certain = found[0]
    // Nothing leads back before it.
    this.#certain.earlier = undefined
    return found.reverse()
  }
}

function readingAt(stack: Resumption, position: number, last: Milestone | undefined, isWhole = false): Reading {
  return { stack, position, last, isWhole }
}

function commonTo(a: Milestone | undefined, b: Milestone | undefined): Milestone | undefined {
  while (a && b && a !== b)
    if (a.count > b.count) a = a.earlier
    else b = b.earlier
  return a && b
}

function besides(readings: readonly Reading[], others: readonly Reading[]): Reading[] {
  return readings.filter((each) => !others.some((other) => isSamePlace(each, other)))
}

function isSamePlace(a: Reading, b: Reading): boolean {
  if (a.position !== b.position || a.isWhole !== b.isWhole) return false
  let [one, other]: (Resumption | undefined)[] = [a.stack, b.stack]
  while (one !== other && one?.pc === other?.pc) [one, other] = [one!.caller, other!.caller]
  return one === other
}

/**
 * The places that every reading comes through, from a place up to the next mistake or the end. All that it took to be
 * sure of one is at least `margin` ranks before that. It may stop early.
 */
export function* milestonesFrom(reader: ItemReader, from: Place, margin: number): Generator<Milestone> {
  if (!spineFor(reader.program, reader.startRule).items.size) return
  const items = new Items(reader, from)
  const recent: [Milestone, horizon: number][] = []
  reader.horizon = 0
  for (let found; (found = items.next(() => items.readingCount <= MOST_READINGS).at(-1));) {
    recent.push([found, reader.horizon])
    while (recent[0][1] + margin < reader.horizon) yield recent.shift()![0]
  }
}
