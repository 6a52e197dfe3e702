// A walk for shipped layers that look for a few nodes among many. A language has hundreds of classes, so each property
// that is read from any node at all is slow to find. This reads only those that hold nodes.
import { ALIAS, BETWEEN, NODES, type Slot, TOKENS } from './layout.js'

/** A node, as far as this file knows one. */
interface Holder {
  readonly $layout: readonly Slot[]
  readonly children: readonly object[]
}

interface Plan {
  /** The slots that may hold nodes, the last first. Absent for a list whose separators are nodes too. */
  readonly slots: readonly Slot[] | undefined
  /** The last test that was asked of the class, and what it gave. */
  test: unknown
  isWanted: boolean
}

/** A class's plan is kept on its layout. A token that has become an object is met too, and has none. */
type Layout = readonly Slot[] & { plan?: Plan }

function planOf(layout: Layout): Plan {
  if (layout.plan) return layout.plan
  const slots = layout.filter(({ flags }) => flags & NODES && !(flags & ALIAS)).reverse()
  return (layout.plan = {
    slots: slots.some(({ flags }) => flags & BETWEEN) ? undefined : slots,
    test: undefined,
    isWanted: false,
  })
}

/** `test` must depend only on a node's class. */
export function findAll<Node extends Holder>(root: Node, test: (node: Node) => boolean): Node[] {
  const found: Node[] = []
  const pending: unknown[] = [root]
  while (pending.length > 0) {
    const node = pending.pop() as Node
    const layout = node.$layout
    if (layout === undefined) continue
    const plan = planOf(layout)
    if (plan.test !== test) [plan.test, plan.isWanted] = [test, test(node)]
    if (plan.isWanted) found.push(node)
    pushChildren(pending, node, plan)
  }
  return found
}

/** Its child nodes, the last first. */
export function nodesIn<Node extends Holder>(node: Node): Node[] {
  const children: Node[] = []
  pushChildren(children, node, planOf(node.$layout))
  return children.filter((child) => child.$layout !== undefined)
}

function pushChildren(pending: unknown[], node: Holder, { slots }: Plan): void {
  if (slots === undefined) return pushLastFirst(pending, node.children)
  for (let at = 0; at < slots.length; at++) {
    const { name, flags, store } = slots[at]
    const held = (node as unknown as Record<string, unknown>)[
      flags & TOKENS && !Object.hasOwn(node, name) ? store : name
    ]
    if (typeof held !== 'object' || held === null) continue
    if (Array.isArray(held)) pushLastFirst(pending, held)
    else pending.push(held)
  }
}

function pushLastFirst(pending: unknown[], held: readonly unknown[]): void {
  for (let at = held.length; at-- > 0;) if (typeof held[at] === 'object' && held[at] !== null) pending.push(held[at])
}
