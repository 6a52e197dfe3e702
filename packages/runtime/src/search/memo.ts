// What is known of rules at positions. The rule functions and the search both add to it and both read it.
import type { Call } from '../grammar/calls.js'
import type { Drop } from '../grammar/precedence.js'
import type { AstNode } from '../tree/node.js'
import { type Shelves, itemAt, shelve } from '../tree/shelves.js'

/** The choices made in one rule, last first: the target of each fork, and the match of each call. */
export interface Trail {
  /** Null for a callee that went on in its caller's place, and so in the same trail. */
  readonly choice: number | Match | null
  readonly earlier: Trail | undefined
}

/** The most preferred way in which a rule reaches `end`: its node, or until that is built, its trail. */
export interface Match {
  readonly end: number
  readonly drop: Drop
  node: AstNode | undefined
  trail: Trail | undefined
  /** The next in order of preference. */
  next: Match | undefined
}

export interface Result {
  readonly call: Call
  readonly start: number
  first: Match | undefined
  /** Whether no choice is left open, so that there are no further matches. */
  isComplete: boolean
  /** The rank of the farthest token that was looked at. */
  horizon: number
  /** Another result at the same position. */
  sibling: Result | undefined
  /** In a probe's guard: whether a way through the rule got as far as the cut. */
  readonly reachesCut: boolean
}

/** A log, so that the newest results are cheap to forget. Most are forgotten before they are ever indexed. */
export class Memo {
  /** No result starts at a later position. */
  lastStart = -1
  readonly log: Result[] = []
  #indexed = 0
  readonly #byStart: Shelves<Result | undefined> = []

  add(result: Result): void {
    this.log.push(result)
    if (result.start > this.lastStart) this.lastStart = result.start
  }

  find(call: Call, start: number): Result | undefined {
    if (start > this.lastStart) return undefined
    const { log } = this
    const byStart = this.#byStart
    for (; this.#indexed < log.length; this.#indexed++) {
      const newer = log[this.#indexed]
      newer.sibling = itemAt(byStart, newer.start)
      shelve(byStart, newer.start, newer)
    }
    let result = itemAt(byStart, start)
    while (result !== undefined && result.call !== call) result = result.sibling
    return result
  }

  /** Forgets the newest results, as long as they start at `from` or later and more than `kept` are left. */
  forget(from: number, kept = 0): void {
    const { log } = this
    while (log.length > kept && log[log.length - 1].start >= from) {
      const { start, sibling } = log.pop()!
      if (log.length >= this.#indexed) continue
      this.#indexed--
      shelve(this.#byStart, start, sibling)
    }
  }
}
