// Ways to look into a node that do not depend on its fields, which differ between dialects.

interface Piece {
  readonly text: string
  readonly children?: readonly Piece[]
}

/** The highest nodes inside `node` that pass `test`, in source order. */
export function outermost<Found>(node: Piece | null, test: (node: unknown) => node is Found): Found[] {
  const found: Found[] = []
  const pending = [...(node?.children ?? [])].reverse()
  for (let next; (next = pending.pop());) {
    if (test(next)) found.push(next)
    else for (const child of [...(next.children ?? [])].reverse()) pending.push(child)
  }
  return found
}

/** A node's own tokens in lower case, without those that `recover` passed over. */
export function wordsOf(node: Piece): string[] {
  const tokens = (node.children ?? []).filter((child) => !child.children && !(child as { skipped?: boolean }).skipped)
  return tokens.map(({ text }) => text.toLowerCase())
}
