// Checks a node or token that is about to enter a tree.
import type { Parts } from '../parse/cursor.js'
import { MANY, MIXED } from '../tree/layout.js'
import { type AstNode, type Child, isNode } from '../tree/node.js'
import type { Token } from '../tree/token.js'
import { type Place, aliasesOf, isAlias } from './places.js'
import { runAt } from './runs.js'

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
    for (const child of next.children) if (isNode(child)) pending.push(child)
  }
  return false
}

export function rootOf(node: AstNode): AstNode {
  while (node.parent) node = node.parent
  return node
}

/** Why a newcomer can go nowhere in a parent, even in brackets. `peer` is a child that it would stand for or beside. */
export function whyForeign(parent: AstNode, newcomer: Child, peer?: Child): string | undefined {
  if (isNode(newcomer) && contains(newcomer, parent)) return `${describe(newcomer)} would be inside itself`
  const isAlien = peer && languageOf(peer) !== languageOf(newcomer) && languageOf(parent) !== languageOf(newcomer)
  return isAlien ? `${describe(newcomer)} belongs to another language` : undefined
}

function languageOf(child: Child): unknown {
  return (isNode(child) ? child.$Token.prototype : child).$types
}

/** The repeating fields that `newcomer` joins in a place, or beside it in a list; or else why it cannot go there. */
export function admit(place: Place, newcomer: Child): string[] | string {
  const { parent, child, slot } = place
  const fields = aliasesOf(parent, child)
  const isLikeIt = (peer: Child): boolean => isLike(peer, newcomer, slot.name[0] !== '$' || fields.length > 0)
  if (isLikeIt(child)) return fields
  const items = runAt(place)?.items
  for (let at = 0, peer; (peer = items?.get(at)); at++) if (isLikeIt(peer)) return aliasesOf(parent, peer)

  // In a repeat of several symbols, `choices` has the classes of all of them.
  const isChoice = !(slot.flags & MIXED) && slot.separator === undefined
  const kinds = isNode(newcomer) ? newcomer.$kinds : ['Token', newcomer.type]
  if (isChoice && slot.choices?.some((kind) => kinds.includes(kind))) {
    if (!fields.length || !(slot.flags & MANY)) return fields
    const named = kinds.filter((kind) => isAlias(parent, kind))
    return named.length ? named : `it is not known which field of ${parent.type} would hold ${describe(newcomer)}`
  }
  const hint = isNode(child) && isNode(newcomer) ? `; parse it with { start: '${ruleOf(child)}' }` : ''
  return `${describe(newcomer)} does not fit where ${parent.type} has ${child.type}${hint}`
}

function isLike(peer: Child, newcomer: Child, isField: boolean): boolean {
  if (isNode(peer) && isNode(newcomer))
    return (
      newcomer.type === peer.type || newcomer.$kinds.some((kind) => peer.$kinds.includes(kind) && isRule(peer, kind))
    )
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

/** A class with no syntax says nothing of where a node fits. */
export function isRule(node: AstNode, kind: string): boolean {
  return Object.hasOwn((node.$parts as Parts).rules, kind)
}

export function ruleOf(node: AstNode): string {
  return node.$kinds.findLast((kind) => isRule(node, kind)) ?? node.type
}
