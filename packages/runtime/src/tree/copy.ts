// A copy of a node stores its children as the original does, so that the two are deeply equal.
import { LEADING, MANY, TOKENS, TRAILING } from './layout.js'
import { type AstNode, type Child, type Slots, isNode, pin } from './node.js'
import { storedIn, unpack } from './runs.js'
import { shelve } from './shelves.js'
import { indexAt } from './span.js'
import { type Tape, tokenAt } from './tape.js'
import type { Token } from './token.js'

/** For each tape of an original, that of its copy. */
export type Twins = Map<Tape, Tape>

/** Fills in a new node. `copyOf` gives the same copy of a child each time. */
export function copySlots(node: AstNode, fresh: AstNode, copyOf: (child: Child) => Child, twins: Twins): void {
  const { $tape: tape, $span: span, $layout: layout } = node
  const twin = twins.get(tape) ?? twins.set(tape, tape.twin()).get(tape)!
  Object.assign(fresh, { $tape: twin, $span: span, parent: null })
  for (const name of ['start', 'end'] as const) if (Object.hasOwn(node, name)) pin(fresh, name, node[name])

  const copyHeld = (held: Child | number | null | undefined): typeof held => {
    if (typeof held === 'number') shelve(twin.tokens, held, copyOf(tokenAt(tape, held, node.$Token)) as Token)
    if (typeof held !== 'object' || !held) return held
    const copy = copyOf(held)
    if (isNode(copy)) copy.parent = fresh
    return copy
  }
  for (const { name, flags, store, distance } of layout) {
    if (!(flags & TOKENS) || Object.hasOwn(node, name)) {
      const held = (node as unknown as Slots)[name]
      pin(fresh, name, Array.isArray(held) ? held.map(copyHeld) : copyHeld(held))
    } else if (flags & (LEADING | TRAILING)) copyHeld(indexAt(tape, span, distance))
    else {
      const stored = storedIn(node, store)
      const copied =
        flags & MANY ? (unpack(tape, stored) as (Child | number)[]).map(copyHeld) : copyHeld(stored as number)
      pin(fresh, store, typeof stored === 'number' ? stored : copied)
    }
  }
}
