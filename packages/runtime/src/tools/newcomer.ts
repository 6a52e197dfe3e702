// Checks a node or token that is about to enter a tree.
import { type AstNode, type Child, isNode } from '../tree/node.js'
import type { Token } from '../tree/token.js'
import { type Place, aliasesOf, childrenOf } from './places.js'
import { firstToken } from './seams.js'

const kernelKinds = ['AstNode', 'AstList']

export function describe(child: Child): string {
  return isNode(child) ? `this ${child.type}` : `the token ${child.type}`
}

/** Takes no more steps than `outer` has nodes or `inner` has ancestors. */
export function contains(outer: AstNode, inner: AstNode): boolean {
  const pending = [outer]
  for (let at: AstNode | null = inner; at; at = at.parent) {
    if (at === outer) return true
    const next = pending.pop()
    if (!next) return false
    for (const child of childrenOf(next)) if (isNode(child)) pending.push(child)
  }
  return false
}

export function rootOf(node: AstNode): AstNode {
  while (node.parent) node = node.parent
  return node
}

/** Why `newcomer` cannot stand in a place, or beside it in a list. `peers` are known to fit there. */
export function misfit(place: Place, newcomer: Child, peers: readonly Child[]): string | undefined {
  const { parent, child } = place
  if (isNode(newcomer) && contains(newcomer, parent)) return `${describe(newcomer)} would be inside itself`

  const [ours, theirs] = [firstToken(child) ?? firstToken(parent), firstToken(newcomer)]
  if (ours && theirs && ours.$types !== theirs.$types) return `${describe(newcomer)} belongs to another language`

  const isField = place.property[0] !== '$' || aliasesOf(parent, child).length > 0
  const choices = (parent as { $choices?: Record<string, string[]> }).$choices?.[place.property]
  if (choices?.some((kind) => (isNode(newcomer) ? newcomer.$kinds.includes(kind) : kind === 'Token'))) return undefined
  if (peers.some((peer) => isLike(peer, newcomer, isField))) return undefined
  const hint = isNode(child) && isNode(newcomer) ? `; parse it with { start: '${ruleOf(child)}' }` : ''
  return `${describe(newcomer)} does not fit where ${parent.type} has ${child.type}${hint}`
}

function isLike(peer: Child, newcomer: Child, isField: boolean): boolean {
  if (isNode(peer) && isNode(newcomer))
    return newcomer.$kinds.some((kind) => !kernelKinds.includes(kind) && peer.$kinds.includes(kind))
  if (isNode(peer) || isNode(newcomer)) return false
  // A field may be a choice of tokens, such as an operator.
  return (
    peer.$id === newcomer.$id ||
    (isField && (isLiteral(peer) === isLiteral(newcomer) || isSoft(peer) || isSoft(newcomer)))
  )
}

function isLiteral({ $types, $id }: Token): boolean {
  return Boolean($types[$id][2])
}

function isSoft({ $types, $id }: Token): boolean {
  return Boolean($types[$id][3]?.length)
}

function ruleOf({ $kinds, type }: AstNode): string {
  return $kinds.findLast((kind) => !kernelKinds.includes(kind)) ?? type
}
