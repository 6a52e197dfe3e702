import { showSkipped, skippedIn } from '../recover/skipped.js'
import { type AstList, type AstNode, type Child, type Slots, isNode } from '../tree/node.js'
import type { Token } from '../tree/token.js'
import { setLeading } from './seams.js'
import { type TreeChild, asChild } from './tree-types.js'

type NodeConstructor = new (start: number, end: number, ...captured: Slots[string][]) => AstNode

/** A deep copy with no parent. It prints what the original does. */
export function clone<Original extends TreeChild>(original: Original): Original
export function clone(original: TreeChild): TreeChild {
  const root = asChild(original, 'clone')
  if (!isNode(root)) return cloneToken(root)

  const nodes = [root]
  for (const node of nodes) for (const child of node.children) if (isNode(child)) nodes.push(child)
  const copies = new Map<Child, Child>()
  for (const node of nodes.reverse()) copies.set(node, cloneNode(node, copies))
  return copies.get(root)!
}

export function cloneToken(token: Token): Token {
  const copy = new (token.constructor as typeof Token)(token.$source, token.$id, token.$from, token.start, token.end)
  for (const mark of ['missing', 'skipped', '$problem'] as const) if (token[mark]) copy[mark] = token[mark] as never
  if (Object.hasOwn(token, 'leading')) setLeading(copy, token.leading)
  return copy
}

/** Goes through the constructor, so that a refinement's fields and `#private` members exist. */
function cloneNode(node: AstNode, copies: Map<Child, Child>): AstNode {
  const copyOf = (child: Child): Child => {
    if (!copies.has(child)) copies.set(child, cloneToken(child as Token))
    return copies.get(child)!
  }
  const copyOfSlot = (slot: string): Slots[string] => {
    const held = (node as unknown as Slots)[slot.slice(1)]
    return Array.isArray(held) ? held.map(copyOf) : held && copyOf(held)
  }

  const captured = node.$layout.filter((slot) => slot[0] !== '=').map(copyOfSlot)
  if (Object.hasOwn(node, 'separators')) captured.push((node as AstList).separators.map(copyOf))
  const aliases = node.$layout.filter((slot) => slot[0] === '=')
  const fields = aliases.map(copyOfSlot)
  const copy = new (node.constructor as NodeConstructor)(
    node.start,
    node.end,
    ...captured,
    ...sharesOf(captured, fields),
  )
  aliases.forEach((slot, at) => ((copy as unknown as Slots)[slot.slice(1)] = fields[at]))
  copy.start = node.start
  copy.end = node.end
  if (node.$end) copy.$end = cloneToken(node.$end)

  const skipped = skippedIn(node)
  if (skipped)
    showSkipped(copy, new Map([...skipped].map(([next, run]) => [next && copyOf(next), run.map(cloneToken)])))
  return copy
}

/** Each field's share of each repeat, so that field initialisers see them. An empty field's place cannot be told. */
function sharesOf(captured: readonly Slots[string][], fields: readonly Slots[string][]): Child[][] {
  const arrays = fields.filter((field) => Array.isArray(field)).map((field) => new Set(field))
  if (arrays.some(({ size }) => size === 0)) return []
  const repeats = captured.filter((held) => Array.isArray(held))
  const shares = repeats.flatMap((repeat) => arrays.map((field) => repeat.filter((child) => field.has(child))))
  return shares.filter((share) => share.length > 0)
}
