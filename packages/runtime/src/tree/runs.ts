// The children of a repeat that has tokens. The node stores their indexes, and reading them must not change it.
import { type Tape, extraAt, tokenAt } from './tape.js'
import type { Token } from './token.js'

/** A node, as far as this file knows one. */
interface Holder {
  readonly $tape: Tape
  readonly $Token: typeof Token
}

type Child = Holder | Token

/** What `pack` or `adopt` gave. */
export type StoredRun = number | readonly (Child | number)[]

/** By node and store, the arrays that have been handed out. */
const kept = /* @__PURE__ */ new WeakMap<Holder, Record<string, Child[]>>()

export function unpack(tape: Tape, run: StoredRun): readonly (Child | number)[] {
  if (typeof run !== 'number') return run
  if (run < 0) return [~run]
  const indexes: number[] = []
  for (let at = run - (run && extraAt(tape, run)); at < run; at++) indexes.push(extraAt(tape, at))
  return indexes
}

function childrenOf({ $tape, $Token }: Holder, run: StoredRun): Child[] {
  return unpack($tape, run).map((each) => (typeof each === 'number' ? tokenAt($tape, each, $Token) : each))
}

export function storedIn(node: Holder, store: string): StoredRun {
  return (node as unknown as Record<string, StoredRun>)[store]
}

/** In a new array. */
export function runIn(node: Holder, store: string): Child[] {
  return childrenOf(node, storedIn(node, store))
}

/** The same array each time. Once someone has changed it, the store gives it in the place of the indexes. */
export function keptRunIn(node: Holder, store: string): Child[] {
  const runs = kept.get(node) ?? {}
  if (runs[store]) return runs[store]
  const run = storedIn(node, store)
  const children = (runs[store] = childrenOf(node, run))
  const asRead = children.slice()
  const get = (): StoredRun =>
    children.length === asRead.length && children.every((child, at) => child === asRead[at]) ? run : children
  if (!Reflect.defineProperty(node, store, { get, enumerable: true, configurable: true })) Object.freeze(children)
  kept.set(node, runs)
  return children
}
