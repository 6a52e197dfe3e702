// What a program can ask about executable comments. These are functions, so they take no name from a node.
import type { AstNode, Token } from './$layer.js'
import { type Place, isSkipped, isToken, placesOf, scopeOf, tokensOf } from './scan.js'

function placesIn(node: AstNode): Place[] {
  const own = new Set(tokensOf(node))
  return placesOf(tokensOf(scopeOf(node))).filter(({ token }) => own.has(token) && token.text)
}

/** The nodes and tokens of a node, itself included, that are wholly inside comments which MySQL 8.4 skips. */
export function skippedParts(node: AstNode): Set<AstNode | Token> {
  const parts = new Set<AstNode | Token>(placesIn(node).flatMap((place) => (isSkipped(place) ? place.token : [])))
  if (!parts.size) return parts
  const nodes = [node]
  for (const { children } of nodes) for (const child of children) if (!isToken(child)) nodes.push(child)
  const empty = new Set<AstNode | Token>()
  for (const each of nodes.reverse()) {
    const children = each.children.filter((child) => (isToken(child) ? child.text : !empty.has(child)))
    if (!children.length) empty.add(each)
    else if (children.every((child) => parts.has(child))) parts.add(each)
  }
  return parts
}

/** A node's text, with the ends of the executable comments that it starts or ends in. A server reads it as it read the node. */
export function sendableText(node: AstNode): string {
  const places = placesIn(node)
  if (!places.length) return ''
  const { token, opener, openedAt } = places[0]
  const front = openedAt >= 0 ? token.leading.slice(openedAt) : opener && `${opener} `
  return front + node.text + (places.at(-1)!.opener && ' */')
}
