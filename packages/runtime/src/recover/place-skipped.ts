import { type AstNode, type Child, isNode } from '../tree/node.js'
import { lengthOf } from '../tree/span.js'
import type { Token } from '../tree/token.js'
import { type SkippedRuns, showSkipped } from './skipped.js'

/**
 * Makes each run of skipped tokens children of the lowest node that has tokens on both sides of it. `guests` gives the
 * token that stands for each embedded tree, and `end` is the end of the input.
 */
export function placeSkipped(
  root: AstNode,
  skippedBefore: ReadonlyMap<Token, Token[]>,
  guests: ReadonlyMap<AstNode, Token>,
  end: Token,
): void {
  const runs = new Map<AstNode, SkippedRuns>()
  const place = (node: AstNode, before: Child | undefined, run: Token[] | undefined): void => {
    if (run) runs.set(node, (runs.get(node) ?? new Map()).set(before, run))
  }

  // Only the nodes around a run are opened, since opening one makes objects of its tokens.
  const waiting = [...skippedBefore.keys()].reverse()
  const mayHoldNext = ({ start, end: stop }: AstNode): boolean =>
    start <= waiting.at(-1)!.start && stop >= waiting.at(-1)!.start

  // The first child met since the last token is the highest that starts with the next one.
  let gap: [parent: AstNode, child: Child, depth: number] | undefined
  const pending: [parent: AstNode, child: Child, depth: number][] = []
  const open = (node: AstNode, depth: number): void => {
    for (const child of node.children.reverse()) pending.push([node, child, depth])
  }
  open(root, 0)
  for (let next; waiting.length && (next = pending.pop());) {
    const [, child, depth] = next
    if (!gap || depth <= gap[2]) gap = next
    const isOwnNode = isNode(child) && child.$tape === root.$tape
    if (isOwnNode && mayHoldNext(child)) open(child, depth + 1)
    else if (!isOwnNode || lengthOf(root.$tape, child.$span) > 0) {
      if ((isNode(child) ? guests.get(child) : child) === waiting.at(-1))
        place(gap[0], gap[1], skippedBefore.get(waiting.pop()!))
      gap = undefined
    }
  }
  place(root, undefined, skippedBefore.get(end))
  for (const [node, before] of runs) showAmongChildren(node, before)
}

function showAmongChildren(node: AstNode, runs: SkippedRuns): void {
  showSkipped(node, runs)
  const all = node.children
  node.start = Math.min(node.start, all[0].start)
  node.end = Math.max(node.end, all[all.length - 1].end)
}
