// Nodes that hold a newcomer which cannot stand in a place by itself: brackets, a list, or a clause such as WHERE.
import type { Parts } from '../parse/cursor.js'
import { type AstNode, type Child, isNode } from '../tree/node.js'
import { equal } from './inspect.js'
import { type Place, findPlace } from './places.js'
import { partsOf, readAs, rulesFor } from './reparse.js'

/** A new tree of literals around a copy of the newcomer, whose place the newcomer is to take. */
export interface Holder {
  readonly root: AstNode
  readonly hole: Place
}

const MOST_LITERALS = 4
const MOST_TRIED = 8

/** Other brackets than round ones mostly mean something, so only those are added. `models` are nodes that fit the place. */
export function bracketsFor(newcomer: Child, ...models: Child[]): Holder | undefined {
  if (!isNode(newcomer)) return undefined
  const parts = partsOf(newcomer)
  if (!parts.types.some(([, , text]) => text === '(')) return undefined
  const rules = [...models, newcomer].flatMap((model) =>
    isNode(model) && partsOf(model) === parts ? rulesFor(model) : [],
  )
  for (const rule of new Set(rules)) {
    const holder = holderIn(readAs(parts, rule, `(${newcomer.text})`).tree, newcomer, 1)
    if (holder) return holder
  }
  return undefined
}

/** The parser says which literals a rule wants before and after the newcomer. */
export function holderFor(
  parts: Parts,
  rule: string,
  newcomer: Child,
  before = '',
  after = '',
  left = MOST_LITERALS,
): Holder | undefined {
  const { tree, reader } = readAs(parts, rule, before + newcomer.text + after)
  if (tree || !reader || !left) return holderIn(tree, newcomer, before.length)
  const { token, expected } = reader.mistake()
  const isBefore = token.start <= before.length && !after
  if (!isBefore && token.text) return undefined
  for (const text of expected.flatMap((id) => parts.types[id][2] || []).slice(0, MOST_TRIED)) {
    const space = /\p{L}|[:,=]$/u.test(text) ? ' ' : ''
    const holder = isBefore
      ? holderFor(parts, rule, newcomer, before + text + space, after, left - 1)
      : holderFor(parts, rule, newcomer, before, after + space + text, left - 1)
    if (holder) return holder
  }
  return undefined
}

/** The place in a tree of a copy of the newcomer that starts at an offset. */
export function holderIn(root: AstNode | undefined, newcomer: Child, offset: number): Holder | undefined {
  for (let parent: Child | undefined = root; parent && isNode(parent);) {
    const child: Child | undefined = parent.children.find(({ start, end }) => start <= offset && offset < end)
    if (child?.start === offset && equal(child, newcomer)) return { root: root!, hole: findPlace(parent, child)! }
    parent = child
  }
  return undefined
}
