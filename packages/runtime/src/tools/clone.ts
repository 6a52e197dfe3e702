import { showSkipped, skippedIn } from '../recover/skipped.js'
import { type Twins, copySlots } from '../tree/copy.js'
import { type AstNode, type Child, type NodeConstructor, isNode } from '../tree/node.js'
import type { Token } from '../tree/token.js'
import { setLeading } from './seams.js'
import { type TreeChild, asChild } from './tree-types.js'

/** A deep copy with no parent. It prints what the original does. */
export function clone<Original extends TreeChild>(original: Original): Original
export function clone(original: TreeChild): TreeChild {
  const root = asChild(original, 'clone')
  if (!isNode(root)) return cloneToken(root)

  const nodes = [root]
  for (const node of nodes) for (const child of node.children) if (isNode(child)) nodes.push(child)
  const copies = new Map<Child, Child>()
  const twins: Twins = new Map()
  for (const node of nodes.reverse()) copies.set(node, cloneNode(node, copies, twins))
  return copies.get(root)!
}

export function cloneToken(token: Token): Token {
  const copy = new (token.constructor as typeof Token)(token.$source, token.$id, token.$from, token.start, token.end)
  for (const mark of ['missing', 'skipped', '$problem'] as const) if (token[mark]) copy[mark] = token[mark] as never
  if (Object.hasOwn(token, 'leading')) setLeading(copy, token.leading)
  return copy
}

/** Goes through the constructor, so that a refinement's fields and `#private` members exist. */
function cloneNode(node: AstNode, copies: Map<Child, Child>, twins: Twins): AstNode {
  const copyOf = (child: Child): Child => {
    if (!copies.has(child)) copies.set(child, cloneToken(child as Token))
    return copies.get(child)!
  }
  const copy = new (node.constructor as NodeConstructor)(undefined, (fresh) => {
    copySlots(node, fresh, copyOf, twins)
  })
  if (node.$end) Object.assign(copy, { $end: cloneToken(node.$end), $rule: node.$rule })

  const skipped = skippedIn(node)
  if (skipped)
    showSkipped(copy, new Map([...skipped].map(([next, run]) => [next && copyOf(next), run.map(cloneToken)])))
  return copy
}
