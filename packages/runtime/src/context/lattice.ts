// With context, one text has many sequences of tokens. They share a tape, in runs.
//
// A position is the index of its next ordinary token, and the entry before it is always the token just read. So a run
// starts with a token that is no ordinary one's successor: an on-demand token, or a copy. Two entries for the same token
// in the same context lead to the same position, which lets the memo serve both.
import type { Cursor } from '../parse/cursor.js'
import { type Shelves, itemAt, shelve } from '../tree/shelves.js'
import { type Tape, append, endOf, fromOf, kindOf, startOf } from '../tree/tape.js'
import { type Context, Contexts } from './contexts.js'

const UNREAD = -1

function stretchOf(mark: number): number {
  return mark >> 6
}

export class Lattice {
  readonly contexts: Contexts = new Contexts()
  /** Where the text starts. */
  origin = 0
  readonly #cursor: Cursor
  readonly #tape: Tape
  /** By entry, where the default does not hold: the position after it, its context, and where the lexer goes on. */
  readonly #links: Shelves<number | undefined> = []
  readonly #contextsAfter: Shelves<Context> = []
  readonly #marks: Shelves<number> = []
  /** Each run's first entry. */
  readonly #runs = [0]
  /** By stretch of the text, the finished runs that have a mark in it. */
  readonly #runsByStretch: Shelves<number[]> = []
  /** The farthest mark from which the lexer has gone on. */
  #frontier = -1

  constructor(cursor: Cursor) {
    this.#cursor = cursor
    this.#tape = cursor.tape
  }

  begin(): void {
    this.#scan(this.contexts.initial, (this.#frontier = this.origin = this.#cursor.offset))
  }

  markAt(position: number): number {
    return position ? (itemAt(this.#marks, position - 1) ?? endOf(this.#tape, position - 1)) : this.origin
  }

  contextAt(position: number): Context {
    return (position && itemAt(this.#contextsAfter, position - 1)) || this.contexts.initial
  }

  after(entry: number): number {
    const link = itemAt(this.#links, entry)
    if (link === undefined ? entry + 1 < this.#tape.length : link >= 0) return link ?? entry + 1

    const mark = this.markAt(entry + 1)
    const context = this.contextAt(entry + 1)
    if (mark > this.#frontier) this.#frontier = mark
    else {
      const twin = this.#twinOf(entry, mark, context)
      if (twin >= 0) return shelve(this.#links, entry, this.after(twin))!
    }
    const head = entry + 1 === this.#tape.length ? entry : this.copy(entry, context)
    this.#scan(context, mark)
    if (link !== undefined || head !== entry) shelve(this.#links, entry, head + 1)
    return head + 1
  }

  /** Starts a run, and gives its entry. */
  add(kind: number, from: number, start: number, end: number, context: Context, mark: number = end): number {
    const { length: entry } = this.#tape
    if (itemAt(this.#links, entry - 1) === undefined) shelve(this.#links, entry - 1, UNREAD)
    const run = this.#runs.push(entry) - 2
    const last = stretchOf(this.markAt(entry))
    for (let stretch = stretchOf(this.markAt(this.#runs[run] + 1)); stretch <= last; stretch++)
      (itemAt(this.#runsByStretch, stretch) ?? shelve(this.#runsByStretch, stretch, [])).push(run)
    append(this.#tape, kind, from, start, end)
    this.#describe(entry, context, mark)
    return entry
  }

  copy(entry: number, context: Context = this.contextAt(entry + 1)): number {
    const tape = this.#tape
    const token = itemAt(tape.tokens, entry)
    if (token) shelve(tape.tokens, tape.length, token)
    return this.add(
      kindOf(tape, entry),
      fromOf(tape, entry),
      startOf(tape, entry),
      endOf(tape, entry),
      context,
      this.markAt(entry + 1),
    )
  }

  /** Puts the lexer in a context. */
  restore({ state, stateStack }: Pick<Context, 'state' | 'stateStack'>, cursor: Cursor = this.#cursor): void {
    cursor.state = state
    if (stateStack.length || cursor.stateStack.length) cursor.stateStack = [...stateStack]
  }

  /** A text that has been matched is no dead end for a run that starts elsewhere. */
  clearDeadEnds(from: number, to: number): void {
    if (from < this.#cursor.vainTo) for (const trodden of this.#cursor.trodden) trodden?.fill(0, from, to + 1)
  }

  #scan(context: Context, mark: number): void {
    const cursor = this.#cursor
    this.restore(context)
    cursor.offset = mark
    cursor.parts.scan(cursor)
    this.clearDeadEnds(mark, cursor.offset)
    this.#describe(this.#tape.length - 1, this.contexts.withLexer(context, cursor), cursor.offset)
  }

  #describe(entry: number, context: Context, mark: number): void {
    if (context !== this.contexts.initial) shelve(this.#contextsAfter, entry, context)
    if (mark !== this.#tape.end) shelve(this.#marks, entry, mark)
  }

  /** Another entry for the same token and context, from which the lexer has gone on; or -1. */
  #twinOf(entry: number, mark: number, context: Context): number {
    const tape = this.#tape
    const runs = this.#runs
    const finished = itemAt(this.#runsByStretch, stretchOf(mark)) ?? []
    for (let at = finished.length; at >= 0; at--) {
      const run = finished[at] ?? runs.length - 1
      const limit = runs[run + 1] ?? tape.length
      let low = runs[run]
      for (let high = this.markAt(low + 1) > mark ? low : limit - 1; low < high;) {
        const middle = (low + high) >> 1
        if (this.markAt(middle + 1) < mark) low = middle + 1
        else high = middle
      }
      const isAlike =
        this.markAt(low + 1) === mark &&
        this.contextAt(low + 1) === context &&
        [kindOf, fromOf, startOf].every((part) => part(tape, low) === part(tape, entry))
      if (isAlike && (itemAt(this.#links, low) ?? (low + 1 < tape.length ? 0 : UNREAD)) !== UNREAD) return low
    }
    return -1
  }
}
