// Follows two branches of a fork over the same tokens, shortest input first, until they are at the same place again.
// What called the fork's rule is left open, and is chosen for both when one of them returns.
import { EOF } from '@aheadjs/runtime/format'
import type { Flow } from '../analyse/flow.js'
import { reachable } from '../analyse/graph.js'
import { type Instruction, type Network, successors } from '../analyse/network.js'
import type { TokenSet } from '../analyse/token-set.js'
import { LONGEST, type Sentences } from './sentences.js'

/** Where one reading of the input stands. */
interface Side {
  readonly pc: number
  /** The calls that it is in, outermost first. */
  readonly calls: readonly number[]
  readonly ceiling: number
  /** The lowest level that its outermost rule has applied, which limits where that may be an operand. */
  readonly lowest: number
}

interface Pair {
  readonly sides: readonly [Side, Side]
  /** From the start of the outermost rule. */
  readonly tokens: readonly number[]
  /** Makes a way that is unlikely to help wait its turn. */
  readonly penalty: number
}

export interface Budget {
  steps: number
}

type Call = Instruction & { kind: 'call' }

/** Short of a token, the queue is in order of these parts of one. */
const GRAIN = 8

export class Rivals {
  readonly #network: Network
  readonly #corners = new Map<number, ReadonlySet<number>>()

  constructor(
    readonly sentences: Sentences,
    readonly flow: Flow,
  ) {
    this.#network = sentences.machine.network
  }

  /** Whether two branches can start with the same token. */
  overlap(first: number, second: number): boolean {
    const [a, b] = [first, second].map((pc) => this.#firstOf({ pc, calls: [], ceiling: 0, lowest: 0 }))
    return (a & b) !== 0n
  }

  /** Sentences of `rule` that each branch may derive. Guards are not heeded. It ends early if the budget runs out. */
  *sentencesOf(
    fork: number,
    targets: readonly number[],
    budget: Budget,
  ): Generator<{ tokens: number[]; rule: number }> {
    const { sentences } = this
    const { code, owners } = this.#network
    const levels = sentences.wayTo(fork).flatMap((pc) => (code[pc].kind === 'level' ? code[pc].level : []))
    const [a, b] = targets.map((pc): Side => ({ pc, calls: [], ceiling: Infinity, lowest: Math.min(...levels) }))
    const queues: Pair[][] = []
    const seen = new Set<string>()
    const isInStart = sentences.around[owners[fork]] < LONGEST
    let cheapest = 0

    const offer = ({ sides: unsettled, tokens, penalty }: Pair): void => {
      const [a, b] = unsettled.map((side) => this.#settle(side))
      if (!a || !b || (this.#firstOf(a) & this.#firstOf(b)) === 0n) return
      const rule = owners[a.calls[0] ?? a.pc]
      const length =
        tokens.length + Math.max(this.#lengthLeft(a), this.#lengthLeft(b)) + (isInStart ? sentences.around[rule] : 0)
      if (length >= LONGEST) return
      const rank = Math.round(length * GRAIN) + penalty
      ;(queues[rank] ??= []).push({ sides: [a, b], tokens, penalty })
      cheapest = Math.min(cheapest, rank)
    }

    offer({ sides: [a, b], tokens: sentences.lead(fork), penalty: 0 })
    while (cheapest < queues.length && budget.steps > 0) {
      const pair = queues[cheapest]?.pop()
      if (!pair) {
        cheapest++
        continue
      }
      const [a, b] = pair.sides
      const [here, there] = pair.sides.map(({ pc, calls }) => `${calls} ${pc}`)
      const key = `${here} ${a.ceiling} ${a.lowest} ${there} ${b.ceiling} ${b.lowest}`
      // Two readings may meet at one place after many different sentences, and a guard may allow only some.
      if (here !== there && seen.size === seen.add(key).size) continue
      budget.steps--
      if (here !== there) for (const next of this.#successors(pair)) offer(next)
      else {
        const endings = [a.pc, ...a.calls.map((site) => site + 1).reverse()].flatMap((pc) => sentences.rest(pc))
        yield { tokens: [...pair.tokens, ...endings], rule: owners[a.calls[0] ?? a.pc] }
      }
    }
  }

  #successors(pair: Pair): Pair[] {
    const { code, starts } = this.#network
    const { sides, tokens, penalty } = pair
    const instructions = sides.map(({ pc }) => code[pc])
    const [a, b] = instructions
    const moved = (index: number, side: Side): Pair => ({
      ...pair,
      sides: index === 0 ? [side, sides[1]] : [sides[0], side],
    })
    const entered = (index: number): Pair => {
      const { pc, calls, lowest } = sides[index]
      return moved(index, { pc: starts[(code[pc] as Call).rule], calls: [...calls, pc], ceiling: Infinity, lowest })
    }
    const after = (read: readonly number[]): Pair => {
      const [first, second] = sides.map((side) => this.#after(side, side.pc, Infinity))
      return { sides: [first, second], tokens: [...tokens, ...read], penalty }
    }

    for (const [index, instruction] of instructions.entries())
      if (instruction.kind === 'fork') return instruction.targets.map((pc) => moved(index, { ...sides[index], pc }))
    if (a.kind === 'return' || b.kind === 'return') return this.#inEachCaller(pair)
    if (a.kind === 'token' && b.kind === 'token') {
      const id = this.sentences.pick(a.tokens & b.tokens)
      return id === undefined ? [] : [after([id])]
    }
    if (a.kind !== 'call' || b.kind !== 'call') return [entered(a.kind === 'call' ? 0 : 1)]
    if (a.rule === b.rule) return [after(this.sentences.of(sides[0].pc)), { ...entered(0), penalty: penalty + GRAIN }]
    // Going down the wider rule lets the two meet at the narrower.
    return [entered(this.#cornersOf(b.rule).has(a.rule) ? 1 : 0)]
  }

  #inEachCaller({ sides, tokens, penalty }: Pair): Pair[] {
    const { code, owners } = this.#network
    const { sentences } = this
    const [returning, other] = code[sides[0].pc].kind === 'return' ? sides : sides.toReversed()
    const wanted = this.#firstOf(other)
    return sentences.sites[owners[returning.pc]].flatMap((site): Pair[] => {
      const minimum = (code[site] as Call).step.operand?.minimum ?? 0
      if (sentences.fromStart[site] >= LONGEST || sides.some(({ lowest }) => lowest < minimum)) return []
      if ((this.#firstOf({ ...returning, pc: site + 1 }) & wanted) === 0n) return []
      const [a, b] = sides.map((side) => ({ ...side, calls: [site, ...side.calls], lowest: Infinity }))
      return [{ sides: [a, b], tokens: [...sentences.lead(site), ...tokens], penalty: penalty + 1 }]
    })
  }

  /** Just past the token or the call at `pc`, whose rule ended with this ceiling. */
  #after(side: Side, pc: number, ceiling: number): Side {
    const instruction = this.#network.code[pc]
    const operand = instruction.kind === 'call' ? instruction.step.operand : undefined
    return { ...side, pc: pc + 1, ceiling: operand ? Math.min(ceiling, operand.ceiling) : Infinity }
  }

  /** Takes the steps that read nothing and leave no choice. Nothing if a level forbids one. */
  #settle(side: Side): Side | undefined {
    const { code } = this.#network
    for (;;) {
      const { pc, calls, ceiling, lowest } = side
      const instruction = code[pc]
      const site = calls.at(-1)
      if (instruction.kind === 'jump') side = { ...side, pc: instruction.target }
      else if (instruction.kind === 'return' && site !== undefined)
        side = this.#after({ ...side, calls: calls.slice(0, -1) }, site, ceiling)
      else if (instruction.kind === 'level') {
        const minimum = site === undefined ? 0 : ((code[site] as Call).step.operand?.minimum ?? 0)
        if (instruction.level < minimum || instruction.level >= ceiling) return undefined
        side = { ...side, pc: pc + 1, lowest: site === undefined ? Math.min(lowest, instruction.level) : lowest }
      } else if (
        instruction.kind === 'action' ||
        instruction.kind === 'guard' ||
        (instruction.kind === 'token' && instruction.step.tokens[0] === EOF)
      )
        side = { ...side, pc: pc + 1 }
      else return side
    }
  }

  #firstOf({ pc, calls }: Side): TokenSet {
    const { first, costs, follow } = this.flow
    let tokens = first[pc]
    for (let depth = calls.length; costs[pc] === 0; tokens |= first[pc]) {
      if (depth === 0) return tokens | follow[this.#network.owners[pc]]
      pc = calls[--depth] + 1
    }
    return tokens
  }

  #lengthLeft({ pc, calls }: Side): number {
    const { toEnd } = this.sentences
    return calls.reduce((length, site) => length + toEnd[site + 1], toEnd[pc])
  }

  /** The rules that a rule can start with. */
  #cornersOf(rule: number): ReadonlySet<number> {
    const { code, starts } = this.#network
    const next = (pc: number): readonly number[] => {
      const instruction = code[pc]
      if (instruction.kind !== 'call') return instruction.kind === 'token' ? [] : successors(instruction, pc)
      return this.flow.costs[starts[instruction.rule]] === 0
        ? [starts[instruction.rule], pc + 1]
        : [starts[instruction.rule]]
    }
    if (!this.#corners.has(rule))
      this.#corners.set(rule, new Set([...reachable([starts[rule]], next)].map((pc) => this.#network.owners[pc])))
    return this.#corners.get(rule)!
  }
}
