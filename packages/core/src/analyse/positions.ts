import type { Flow } from './flow.js'
import { type Network, isTest, successors } from './network.js'
import type { TokenSet } from './token-set.js'

/** An instruction, with the places to return to. With none left, a rule may return to any of its callers. */
export interface Position {
  readonly id: number
  readonly pc: number
  readonly caller: Position | undefined
  /** The tokens that can come next. */
  readonly first: TokenSet
  /** Whether it can reach the end of its outermost rule with no token read. */
  readonly canEnd: boolean
  /** Whether one call is open twice. No finite automaton can follow that far. */
  readonly isRecursive: boolean
  /** Whether the way here passed over a guard or a level. Noted only where asked for. */
  readonly isUnsure: boolean
}

/** Where reading one of each set of tokens leads. */
export type Moves = ReadonlyMap<TokenSet, readonly Position[]>

const MOST_POSITIONS = 1500

/** Runs the network on tokens that are not known yet. Equal positions are the same object. */
export class Positions {
  /** How many positions have been stepped through, as a measure of work. */
  work = 0
  /** Set when a move goes through a guess at a rule's caller. */
  leftRule = false
  readonly #network: Network
  readonly #flow: Flow
  readonly #notesTests: boolean
  readonly #free = new Map<number, boolean>()
  readonly #known = new Map<number, Position>()

  constructor(network: Network, flow: Flow, notesTests: boolean) {
    this.#notesTests = notesTests
    this.#network = network
    this.#flow = flow
  }

  at(pc: number, caller?: Position, isUnsure = false): Position {
    const { code, owners, firstGuard } = this.#network
    while (code[pc].kind === 'jump' || code[pc].kind === 'action') [pc] = successors(code[pc], pc)
    if (caller && code[pc].kind === 'return') return this.at(caller.pc, caller.caller, isUnsure)

    const key = ((caller ? caller.id + 1 : 0) * code.length + pc) * 2 + Number(isUnsure)
    let position = this.#known.get(key)
    if (position) return position
    const { first, costs, follow } = this.#flow
    const after = caller?.first ?? (owners[pc] < firstGuard ? follow[owners[pc]] : 0n)
    let isRecursive = caller?.isRecursive ?? false
    for (let outer = caller?.caller; outer && !isRecursive; outer = outer.caller) isRecursive = outer.pc === caller!.pc
    const canEnd = !costs[pc] && (caller?.canEnd ?? true)
    position = {
      id: this.#known.size,
      pc,
      caller,
      first: costs[pc] ? first[pc] : first[pc] | after,
      canEnd,
      isRecursive,
      isUnsure,
    }
    this.#known.set(key, position)
    return position
  }

  /** Whether it can end with no token read, and no test on the way. */
  surelyEnds({ pc, caller, isUnsure }: Position): boolean {
    return !isUnsure && this.#returnsFreely(pc) && (!caller || this.surelyEnds(caller))
  }

  #returnsFreely(pc: number): boolean {
    const { code, starts } = this.#network
    const instruction = code[pc]
    if (this.#flow.costs[pc] || isTest(instruction)) return false
    if (!this.#free.has(pc)) {
      const goesOn =
        instruction.kind === 'return' || successors(instruction, pc).some((next) => this.#returnsFreely(next))
      this.#free.set(pc, goesOn && (instruction.kind !== 'call' || this.#returnsFreely(starts[instruction.rule])))
    }
    return this.#free.get(pc)!
  }

  /** The ways to read one of `tokens`. Gives nothing if they lead to more than `most` positions, or through too many. */
  moves(from: readonly Position[], tokens: TokenSet, most: number): Moves | undefined {
    const { code, starts, owners } = this.#network
    const moves = new Map<TokenSet, Position[]>()
    const targets = new Set<Position>()
    const seen = new Set(from)
    const { first, costs } = this.#flow
    for (const { pc, caller, first: next, isUnsure: wasUnsure } of seen) {
      if (!(next & tokens)) continue
      if (targets.size > most || seen.size > MOST_POSITIONS) return undefined
      this.work++
      const instruction = code[pc]
      const isUnsure = wasUnsure || (this.#notesTests && isTest(instruction))
      if (instruction.kind === 'token') {
        const set = instruction.tokens & tokens
        if (!moves.has(set)) moves.set(set, [])
        const to = this.at(pc + 1, caller, isUnsure)
        moves.get(set)!.push(to)
        targets.add(to)
      } else if (instruction.kind === 'call')
        seen.add(this.at(starts[instruction.rule], this.at(pc + 1, caller), isUnsure))
      else {
        const isReturn = instruction.kind === 'return'
        this.leftRule ||= isReturn
        for (const target of isReturn ? this.#flow.resumes[owners[pc]] : successors(instruction, pc))
          if (!costs[target] || first[target] & tokens) seen.add(this.at(target, caller, isUnsure))
      }
    }
    return moves
  }
}
