import { base, SourceTable, With, type AstNode } from './$layer.js'

/** What the runtime offers the shipped layers. It makes no token. */
type Searchable = AstNode & { $nodesLastFirst(): AstNode[] }

/** Calls `enter` on each node, and what that returns once all inside the node is done. */
function visit(root: AstNode, enter: (node: AstNode, children: AstNode[]) => (() => void) | undefined): void {
  const pending: (AstNode | (() => void))[] = [root]
  for (let next; (next = pending.pop());) {
    if (typeof next === 'function') next()
    else {
      const children = (next as Searchable).$nodesLastFirst()
      const leave = enter(next, children)
      if (leave) pending.push(leave)
      for (const child of children) pending.push(child)
    }
  }
}

export class TableRules extends base.TableRules {
  override keyOf(name: string): string {
    return name
  }

  /**
   * At a second use of a WITH table, MySQL reads its definition again in the place of that use. There an inner clause may
   * capture a name in it. The inner definition is then read as part of the outer one, and no longer sees that one. So
   * `WITH c AS (TABLE a) (WITH a AS (TABLE c) TABLE c)` reads the real table `c`.
   */
  override isReliable(clause: With): boolean {
    const namesOf = ({ definitions }: With): string[] => definitions.items.map(({ name }) => this.nameOf(name.text))
    const own = new Set(namesOf(clause))
    /** By name, how often the clause's definitions use it. */
    const uses = new Map<string, number>()
    /** The names of inner clauses, each with how many of those uses it covers anyway. */
    const inner: [name: string, covered: number][] = []
    let [isInDefinition, innerDepth, isUsedByInner] = [false, 0, false]

    visit(clause.parent!, (node, children) => {
      const first = children.at(-1)
      if (node instanceof SourceTable && !node.schema) {
        const name = this.nameOf(node.name.text)
        if (isInDefinition) uses.set(name, (uses.get(name) ?? 0) + 1)
        isUsedByInner ||= innerDepth > 0 && own.has(name)
      } else if (node === clause) {
        isInDefinition = true
        return () => void (isInDefinition = false)
      } else if (node instanceof With) {
        innerDepth++
        return () => void innerDepth--
      } else if (first instanceof With && first !== clause) {
        const before = namesOf(first).map((name) => [name, uses.get(name) ?? 0] as const)
        return () => before.forEach(([name, count]) => inner.push([name, (uses.get(name) ?? 0) - count]))
      }
      return undefined
    })
    return !isUsedByInner || inner.every(([name, covered]) => covered === (uses.get(name) ?? 0))
  }
}
