// Patterns with lazy repeats and with references to themselves, matched as ANTLR's lexer does: all ways at once, in order
// of preference. Once one way has matched, the later ones are dropped if they have been through a lazy repeat.
import * as row from '../grammar/pattern.js'
import { inRanges } from './lexer-support.js'

interface Way {
  readonly at: number
  readonly stack: Stack | undefined
  readonly isLazy: boolean
}

interface Stack {
  readonly id: number
  readonly returnTo: number
  readonly outer: Stack | undefined
  readonly depth: number
}

export interface PatternState {
  readonly ways: readonly Way[]
  readonly accepts: boolean
  /** By code point. Null where no way goes on. */
  readonly next: Map<number, PatternState | null>
}

/** What one text has taught: the states from which, at some offset, nothing more matched. */
export interface FailedRuns {
  failedRuns?: Map<number, Set<PatternState>>
  ranOut?(): void
}

const DEEPEST = 200
const MOST_KEPT = 5000
/** A run notes where it is each time that it crosses a multiple of two to this power. */
const STRIDE = 6

export class PatternMachine {
  start: PatternState
  /** How far the last run went. */
  reach = 0
  readonly #code: row.PatternCode
  readonly #deepest: number
  readonly #states = new Map<string, PatternState>()
  readonly #stacks = new Map<string, Stack>()

  constructor(code: row.PatternCode, deepest: number = DEEPEST) {
    this.#code = code
    this.#deepest = deepest
    this.start = this.#begin()
  }

  /** The end of the longest match, or -1. */
  match(lexer: FailedRuns, text: string, at: number): number {
    let end = -1
    this.reach = at
    const tail: [number, PatternState][] = []
    for (let state: PatternState | null = this.start; state && at < text.length;) {
      const code = text.codePointAt(at)!
      const stretch = at >> STRIDE
      state = this.after(state, code)
      at += code > 0xffff ? 2 : 1
      if (state) this.reach = at
      if (state?.accepts || (state && at === text.length && this.after(state, row.END_OF_TEXT)?.accepts))
        [end, tail.length] = [at, 0]
      if (!state || at >> STRIDE === stretch) continue
      if (!lexer.failedRuns?.get(at)?.has(state)) tail.push([at, state])
      else this.reach = at = text.length
    }
    if (this.reach >= text.length || at >= text.length) lexer.ranOut?.()
    for (const [offset, state] of tail) {
      const failed = (lexer.failedRuns ??= new Map())
      failed.set(offset, (failed.get(offset) ?? new Set()).add(state))
    }
    if (this.#states.size > MOST_KEPT) this.start = this.#begin()
    return end
  }

  after(state: PatternState, code: number): PatternState | null {
    let next = state.next.get(code)
    if (next !== undefined) return next
    const moved = state.ways.flatMap((way) => {
      const [, to, ...bounds] = this.#code[way.at]
      return inRanges(bounds, code) ? { ...way, at: to } : []
    })
    state.next.set(code, (next = this.#close(moved)))
    return next
  }

  #begin(): PatternState {
    this.#states.clear()
    this.#stacks.clear()
    return this.#close([{ at: 0, stack: undefined, isLazy: false }])!
  }

  #close(seeds: readonly Way[]): PatternState | null {
    const ways: Way[] = []
    const seen = new Set<string>()
    const keyOf = ({ at, stack, isLazy }: Way): string => `${at} ${stack?.id} ${isLazy}`
    let accepts = false
    const pending = seeds.toReversed()
    for (let way; (way = pending.pop());) {
      if ((accepts && way.isLazy) || seen.size === seen.add(keyOf(way)).size) continue
      const { stack, isLazy } = way
      const [kind, ...targets] = this.#code[way.at]
      if (kind === row.CHARS) ways.push(way)
      else if (kind === row.RETURN) {
        if (stack) pending.push({ at: stack.returnTo, stack: stack.outer, isLazy })
        else accepts = true
      } else if (kind === row.CALL) {
        if ((stack?.depth ?? 0) < this.#deepest)
          pending.push({ at: targets[1], stack: this.#push(stack, targets[0]), isLazy })
      } else for (const at of targets.reverse()) pending.push({ at, stack, isLazy: isLazy || kind === row.LAZY_FORK })
    }
    if (!ways.length && !accepts) return null
    const key = accepts + ways.map(keyOf).join()
    if (!this.#states.has(key)) this.#states.set(key, { ways, accepts, next: new Map() })
    return this.#states.get(key)!
  }

  #push(outer: Stack | undefined, returnTo: number): Stack {
    const key = `${outer?.id} ${returnTo}`
    if (!this.#stacks.has(key))
      this.#stacks.set(key, { id: this.#stacks.size, returnTo, outer, depth: (outer?.depth ?? 0) + 1 })
    return this.#stacks.get(key)!
  }
}
