import type { Parts } from '../parse/cursor.js'
import { EOF } from '../tree/token.js'
import { CALL, FORK, GUARD, JUMP, LEVEL, NESTED_CALL, OPERAND, type Program, RETURN, TOKEN } from './program.js'

/** The most constructs that may be unfinished at once. */
export const NESTING_LIMIT = 10_000

/** The choices made in one rule, last first: the target of each fork, and the match of each call. */
export interface Trail {
  readonly choice: number | Match
  readonly earlier: Trail | undefined
}

/** The most preferred way in which a rule reaches `end`. */
export interface Match {
  readonly end: number
  readonly ceiling: number
  readonly trail: Trail | undefined
}

/** A rule, tried at one position. */
interface Attempt {
  readonly rule: number
  readonly minimum: number
  readonly depth: number
  /** Where its first caller goes on. Later callers find it finished, and use `matches`. */
  readonly caller: Point | undefined
  readonly matches: Match[]
  /** Another attempt at the same position. */
  readonly sibling: Attempt | undefined
  isFinished: boolean
  /** The choice points and ends that it has been through. What failed from there once would fail again. */
  visited: Set<number> | undefined
}

/** A place to go back to. At a fork or a call, `next` is the first option not yet tried. */
interface Point {
  readonly attempt: Attempt
  readonly pc: number
  readonly position: number
  readonly ceiling: number
  readonly trail: Trail | undefined
  readonly next: number
}

/**
 * Depth-first search for the most preferred derivation. Remembering every attempt keeps it polynomial, and its stack
 * is its own, so depth is no danger.
 */
export class Search {
  /** The first token that nothing has got past. */
  farthest = 0
  /** Where the nesting limit was passed, or -1. */
  tooDeepAt = -1
  limit: number = NESTING_LIMIT
  ignoresGuards = false
  /** The token sets that were wanted at `probe`; -1 if the input could end there. */
  readonly wanted: Set<number> = new Set()
  readonly probe: number
  readonly #parts: Parts
  readonly #program: Program
  readonly #tokens: readonly { readonly $id: number }[]
  readonly #attempts = new Map<number, Attempt>()

  constructor(parts: Parts, program: Program, tokens: readonly { readonly $id: number }[], probe = -1) {
    this.#parts = parts
    this.#program = program
    this.#tokens = tokens
    this.probe = probe
  }

  /** The first match of the whole input. */
  whole(rule: number): Match | undefined {
    return this.#run(rule, 0, 0, ({ end }) => {
      if (end === this.probe) this.wanted.add(-1)
      return this.#tokens[end].$id === EOF
    })
  }

  /** The first match that ends before a token which can follow the rule somewhere. */
  first(rule: number, minimum: number, position: number): Match | undefined {
    return this.#run(rule, minimum, position, ({ end }) => this.#canFollow(rule, minimum, end))
  }

  /** Tries every match, so that all it learns on the way can be used again. */
  holds(guard: number, position: number): boolean {
    this.#run(guard, 0, position, () => false)
    return this.#find(guard, 0, position)!.matches.length > 0
  }

  #has(set: number, position: number): boolean {
    return this.#parts.sets[set * this.#parts.types.length + this.#tokens[position].$id] === 1
  }

  #canFollow(rule: number, minimum: number, position: number): boolean {
    return this.#has(this.#program.rules[rule][1 + minimum], position)
  }

  #find(rule: number, minimum: number, position: number): Attempt | undefined {
    let attempt = this.#attempts.get(position)
    while (attempt && (attempt.rule !== rule || attempt.minimum !== minimum)) attempt = attempt.sibling
    return attempt
  }

  #begin(rule: number, minimum: number, position: number, depth: number, caller?: Point): Attempt {
    const sibling = this.#attempts.get(position)
    const attempt = { rule, minimum, depth, caller, matches: [], sibling, isFinished: false, visited: undefined }
    this.#attempts.set(position, attempt)
    return attempt
  }

  /** Notes a visit, and tells whether it is the first. */
  #visit(attempt: Attempt, pc: number, position: number, ceiling: number): boolean {
    const { code, top } = this.#program
    const visited = (attempt.visited ??= new Set())
    return visited.size < visited.add((position * (code.length + 1) + pc) * (top + 1) + ceiling).size
  }

  /** The index, in a fork, of the first branch from `at` on that the next token allows; or 0. */
  #branch(fork: readonly number[], at: number, { rule, minimum }: Attempt, position: number): number {
    for (; at < fork.length; at += 2) {
      const set = fork[at]
      if (position === this.probe) return at
      if (set >= 0 ? this.#has(set, position) : this.#has(~set, position) || this.#canFollow(rule, minimum, position))
        return at
    }
    return 0
  }

  #run(rule: number, minimum: number, position: number, accepts: (match: Match) => boolean): Match | undefined {
    const { code, rules, top } = this.#program
    const known = this.#find(rule, minimum, position)
    if (known?.isFinished) return known.matches.find(accepts)

    const root = this.#begin(rule, minimum, position, 0)
    // An attempt on this stack marks where going back finishes it.
    const stack: (Point | Attempt)[] = [root]
    let attempt = root
    let pc = rules[rule][0]
    let ceiling = top
    let trail: Trail | undefined
    let next = 0

    for (;;) {
      const instruction = code[pc]
      const operation = instruction[0]
      let match: Match | undefined

      switch (operation) {
        case TOKEN:
          if (position === this.probe) this.wanted.add(instruction[1])
          if (!this.#has(instruction[1], position)) break
          if (this.#tokens[position].$id !== EOF && ++position > this.farthest) this.farthest = position
          ceiling = top
          pc++
          continue

        case FORK: {
          const taken = next || this.#branch(instruction, 1, attempt, position)
          if (!taken) break
          const other = this.#branch(instruction, taken + 2, attempt, position)
          if (other) {
            if (!next && !this.#visit(attempt, pc, position, ceiling)) break
            stack.push({ attempt, pc, position, ceiling, trail, next: other })
          }
          pc += instruction[taken + 1]
          trail = { choice: pc, earlier: trail }
          next = 0
          continue
        }

        case GUARD:
        case CALL:
        case NESTED_CALL:
        case OPERAND: {
          const callee = operation === OPERAND ? attempt.rule : instruction[1]
          const level = operation === OPERAND ? instruction[1] : 0
          const isGuard = operation === GUARD
          const found = this.#find(callee, level, position)
          if (isGuard && (this.ignoresGuards || (found?.isFinished && found.matches.length))) {
            pc++
            continue
          }
          if (found?.isFinished) {
            const hasMore = next + 1 < found.matches.length
            if (hasMore && !next && !this.#visit(attempt, pc, position, ceiling)) break
            if (hasMore) stack.push({ attempt, pc, position, ceiling, trail, next: next + 1 })
            match = found.matches[next]
            break
          }
          // An attempt here that is not finished has just matched nothing. Its order of matches is not known yet.
          const depth = attempt.depth + Number(operation === NESTED_CALL)
          if (depth > this.limit) {
            this.tooDeepAt = position
            return undefined
          }
          const point: Point = { attempt, pc, position, ceiling, trail, next: 0 }
          // A guard has no caller: it is explored to its end, and then this instruction runs again.
          if (isGuard) stack.push(point)
          stack.push((attempt = this.#begin(callee, level, position, depth, isGuard ? undefined : point)))
          pc = rules[callee][0]
          ceiling = top
          trail = undefined
          continue
        }

        case RETURN: {
          const { matches, caller } = attempt
          if (position !== this.probe && !this.#canFollow(attempt.rule, attempt.minimum, position)) break
          if (matches.length === 1) this.#visit(attempt, code.length, matches[0].end, matches[0].ceiling)
          if (matches.length && !this.#visit(attempt, code.length, position, ceiling)) break
          const found = { end: position, ceiling, trail }
          matches.push(found)
          if (attempt === root && accepts(found)) return found
          if (!caller) break
          ;({ attempt, pc, trail } = caller)
          match = found
          break
        }

        case LEVEL:
          if (instruction[1] < attempt.minimum || instruction[1] >= ceiling) break
          pc++
          continue

        default:
          pc += operation === JUMP ? instruction[1] : 1
          continue
      }

      if (match) {
        const call = code[pc++]
        position = match.end
        ceiling = call[0] === OPERAND ? Math.min(match.ceiling, call[2]) : top
        trail = { choice: match, earlier: trail }
        next = 0
        continue
      }

      let back = stack.pop()
      for (; back && 'matches' in back; back = stack.pop()) back.isFinished = true
      if (!back) return undefined
      ;({ attempt, pc, position, ceiling, trail, next } = back)
    }
  }
}
