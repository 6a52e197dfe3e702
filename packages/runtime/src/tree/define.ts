// What generated classes are finished with.
import { LEADING, MANY, type Slot, type SlotRow, TOKENS, TRAILING, storeOf } from './layout.js'
import { type AstNode, isNode, pin } from './node.js'
import { keptRunIn } from './runs.js'
import { ANCHORED, firstOf, indexAt, lengthOf, spanOf } from './span.js'
import { type Tape, addExtra, reserve, tokenAt } from './tape.js'

interface NodeClass {
  prototype: AstNode
}

/** A child as the parser captures it: a token is its index on the tape. */
export type Held = AstNode | number | null

export function defineNode<Class extends NodeClass>(
  nodeClass: Class,
  type: string,
  rows: Record<string, SlotRow> = {},
): Class {
  const { prototype } = nodeClass
  const entries = Object.entries(rows)
  const last = entries.findLastIndex(([, row]) => (typeof row === 'number' ? row : row[0]) & TRAILING)
  const layout = entries.map(([name, row], at): Slot => {
    const [flags, separator, choices, option] = typeof row === 'number' ? [row] : row
    const distance = flags & TRAILING ? at - last - 1 : at
    return { name, flags, store: storeOf(at), distance, separator, choices, option }
  })
  // The tokens of a parent class are not this one's.
  for (const { name, flags } of prototype.$layout ?? [])
    if (flags & TOKENS && !Object.hasOwn(prototype, name))
      Object.defineProperty(prototype, name, { value: undefined, writable: true, configurable: true })
  for (const slot of layout) if (slot.flags & TOKENS) defineTokens(prototype, slot)
  Object.assign(prototype, { type, $kinds: [type, ...(prototype.$kinds ?? [])], $layout: layout })
  return nodeClass
}

/** Makes a class inherit from a parent whose constructor it need not call. */
export function beneath<Class extends NodeClass>(parent: NodeClass, nodeClass: Class): Class {
  Object.setPrototypeOf(nodeClass.prototype, parent.prototype)
  return Object.setPrototypeOf(nodeClass, parent)
}

function defineTokens(prototype: AstNode, { name, flags, store, distance }: Slot): void {
  const childOf = (node: AstNode, held: Held): unknown =>
    typeof held === 'number' ? tokenAt(node.$tape, held, node.$Token) : held

  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: AstNode & Record<string, Held | Held[]>) {
      if (flags & (LEADING | TRAILING)) return childOf(this, indexAt(this.$tape, this.$span, distance))
      return flags & MANY ? keptRunIn(this, store) : childOf(this, this[store] as Held)
    },
    set(value: unknown) {
      pin(this, name, value)
    },
  })
}

/** Moves an array of tokens to the tape, where it is no object for the collector to follow. */
export function pack(tape: Tape, tokens: number[]): number {
  const { length } = tokens
  // One token is held in the number itself.
  if (length === 1) {
    tape.spare.push(tokens)
    return ~tokens.pop()!
  }
  for (let at = 0; at < length; at++) addExtra(tape, tokens[at])
  while (tokens.length > 0) tokens.pop()
  tape.spare.push(tokens)
  return length && addExtra(tape, length)
}

/** The same for a list's separators. */
export function packBetween(tape: Tape, items: readonly AstNode[]): number {
  const length = items.length - 1
  if (length < 2) return length && ~(firstOf(tape, items[1].$span) - 1)
  reserve(tape, length + 1)
  const { words } = tape
  let to = words.length - tape.extras
  for (let at = 1; at <= length; at++) words[--to] = firstOf(tape, items[at].$span) - 1
  words[--to] = length
  return (tape.extras = words.length - to)
}

/** Sets the parent of those children that are nodes, and gives their array without the room that it has to grow. */
export function adopt(tape: Tape, parent: AstNode, children: Held[]): Held[] {
  // oxlint-disable-next-line unicorn/no-new-array -- it is filled at once
  const exact: Held[] = new Array(children.length)
  // Setting the length would free the room, which the next repeat can use.
  for (let at = children.length; at-- > 0;) {
    const child = (exact[at] = children.pop()!)
    if (typeof child === 'object' && child !== null) child.parent = parent
  }
  tape.spare.push(children)
  return exact
}

type Descendant = AstNode & { $otherAncestors?: NodeClass[] }

/** Makes `heir` count as an `ancestor`, which its prototype chain does not lead to. */
export function inherit<Class extends NodeClass>(heir: Class, ancestor: NodeClass, type: string): Class {
  const prototype: Descendant = heir.prototype
  prototype.$kinds = [type, ...prototype.$kinds]
  prototype.$otherAncestors = [ancestor, ...(prototype.$otherAncestors ?? [])]
  Object.defineProperty(ancestor, Symbol.hasInstance, { value: hasInstance })
  return heir
}

function hasInstance(this: NodeClass, value: Descendant | undefined): boolean {
  return Object.prototype.isPrototypeOf.call(this.prototype, value!) || Boolean(value?.$otherAncestors?.includes(this))
}

/** An empty node stands where the token before it ends. If it leads its parent, it moves to the parent's start. */
export function anchor(parent: AstNode, children: readonly (Held | Held[])[]): boolean {
  const { $tape: tape, $span: span } = parent
  return children.every((child) => {
    if (child === null) return true
    if (Array.isArray(child)) return anchor(parent, child)
    const isEmpty = typeof child === 'object' && child.$tape === tape && lengthOf(tape, child.$span) <= 0
    if (isEmpty && lengthOf(tape, span)) moveEmpty(child, firstOf(tape, span))
    return isEmpty
  })
}

function moveEmpty(node: AstNode, first: number): void {
  node.$span = spanOf(node.$tape, first, ANCHORED)
  for (const child of node.children) if (isNode(child)) moveEmpty(child, first)
}
