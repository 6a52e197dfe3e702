// All that steers a parse besides its place in the text. Equal contexts are one object, so that positions can be told equal.
import type { Sets } from '../grammar/any-order.js'

export interface Context {
  /** The lexer's state, and those that it has pushed. */
  readonly state: number
  readonly stateStack: readonly number[]
  /** The record that `%then` replaces. */
  readonly record: unknown
  readonly sets: Sets
}

export class Contexts {
  readonly initial: Context
  readonly #known = new Map<unknown, Map<string, Context>>()

  constructor() {
    this.initial = this.#intern({ state: 0, stateStack: [], record: {}, sets: [] })
  }

  with(context: Context, change: Partial<Context>): Context {
    return this.#intern({ ...context, ...change })
  }

  withLexer(context: Context, { state, stateStack }: Pick<Context, 'state' | 'stateStack'>): Context {
    const { length } = stateStack
    const isSame =
      state === context.state &&
      length === context.stateStack.length &&
      (!length || stateStack.every((each, at) => each === context.stateStack[at]))
    return isSame ? context : this.with(context, { state, stateStack: [...stateStack] })
  }

  #intern(context: Context): Context {
    const { state, stateStack, record, sets } = context
    const key = `${state} ${stateStack} ${sets.length} ${sets.join(';')}`
    if (!this.#known.has(record)) this.#known.set(record, new Map())
    const alike = this.#known.get(record)!
    if (!alike.has(key)) alike.set(key, context)
    return alike.get(key)!
  }
}
