// Skipped tokens have no place in a node's layout, so only `children`, and what is built on it, shows them.
import type { AstNode, Child } from '../tree/node.js'
import type { Token } from '../tree/token.js'

/** Each run of a node's skipped tokens, by the child that comes after it; `undefined` for the run at its end. */
export type SkippedRuns = Map<Child | undefined, Token[]>

export function skippedIn(node: AstNode): SkippedRuns | undefined {
  return (node as { $skipped?: SkippedRuns }).$skipped
}

export function showSkipped(node: AstNode, runs: SkippedRuns): void {
  Object.defineProperties(node, { $skipped: { value: runs }, children: { get: childrenWithSkipped } })
}

function childrenWithSkipped(this: AstNode): Child[] {
  const runs = skippedIn(this)!
  const children: Child[] = []
  for (const child of [...Reflect.get(Object.getPrototypeOf(this), 'children', this), undefined]) {
    for (const token of runs.get(child) ?? []) children.push(token)
    if (child) children.push(child)
  }
  return children
}
