// How a statement of a grammar, such as `%layout`, finds a part of a node.
import { type AstNode, type Child, type Slots, isNode } from './node.js'
import type { Token } from './token.js'

/** Some children of a node: those of a field, the tokens of a type, or the nodes of a class. */
export type Selector = string | number | readonly [className: string]

/** Those of a node's children, or of things that stand for them, that any of the selectors means. With none, all of them. */
export function select<Item extends { readonly child: Child }>(
  part: readonly Selector[],
  node: AstNode,
  items: readonly Item[],
): Item[] {
  const found: Item[] = part.length > 0 ? [] : [...items]
  for (const selector of part) {
    const held = typeof selector === 'string' && (node as unknown as Slots)[selector]
    if (held === null) continue
    const members = Array.isArray(held) && new Set(held)
    for (const item of items) {
      const { child } = item
      const isMeant = members
        ? members.has(child)
        : typeof selector === 'object'
          ? isNode(child) && child.$kinds.includes(selector[0])
          : child === held || (child as Token).$id === selector
      if (isMeant) found.push(item)
    }
  }
  return found
}
