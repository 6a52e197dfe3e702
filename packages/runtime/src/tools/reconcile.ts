// Compares an edited tree with the tree of its text. Classes and texts must agree. A token's type and a child's field
// follow from the place: `name` may be a keyword by itself, and an identifier after a dot.
import { type AstNode, type Child, isNode } from '../tree/node.js'
import type { Excerpt, Site } from './excerpt.js'
import { assign } from './journal.js'
import { cellsOf, holds } from './places.js'
import { slotsOf } from './rows.js'

/** Gives the edited tree the token types and the fields that its text has. */
export type Adjustment = () => void

export function reconcile(edited: Excerpt, reread: Excerpt, site: Site, isWhole: boolean): Adjustment | undefined {
  if (edited.entries.length !== reread.entries.length) return undefined
  const originals = new Map<Child, Child>()
  const changes: Adjustment[] = []
  /** The parents whose fields are in doubt, each with its twin. */
  const doubtful = new Map<AstNode, AstNode>()
  for (const [at, entry] of edited.entries.entries()) {
    const again = reread.entries[at]
    if (!entry || !again) {
      if (entry || again) return undefined
      continue
    }
    const [{ child, parent }, twin] = [entry, again.child]
    originals.set(twin, child)
    const isRetyped = child.type !== twin.type
    if (isNode(child) || isNode(twin)) {
      if (isRetyped || isNode(child) !== isNode(twin)) return undefined
    } else if (child.text !== twin.text) return undefined
    else if (isRetyped) {
      // Elsewhere in an excerpt, it may be a cut that has changed the type.
      if (!child.text || child.$types !== twin.$types || !(isWhole || entry.isAtSite)) return undefined
      changes.push(() => assign(child, '$id', twin.$id))
    }
    if (!parent || !again.parent || (child !== site.child && !isRetyped)) continue
    if (child === site.child && site.field && !holds(again.parent, site.field, twin)) return undefined
    if (cellsOf(parent).length === cellsOf(again.parent).length) doubtful.set(parent, again.parent)
    else if (fieldsOf(parent, child) !== fieldsOf(again.parent, twin)) return undefined
  }
  return () => {
    for (const change of changes) change()
    for (const [parent, twin] of doubtful) copySlots(twin, parent, originals)
  }
}

function fieldsOf(parent: AstNode, child: Child): string {
  return parent.$layout.flatMap(({ name }) => (name[0] !== '$' && holds(parent, name, child) ? name : [])).join()
}

function copySlots(twin: AstNode, node: AstNode, originals: ReadonlyMap<Child, Child>): void {
  for (const { name } of node.$layout) {
    const [model, held] = [slotsOf(twin)[name], slotsOf(node)[name]]
    const wanted = Array.isArray(model) ? model.map((each) => originals.get(each)!) : model && originals.get(model)!
    const isSame =
      Array.isArray(wanted) && Array.isArray(held)
        ? wanted.length === held.length && wanted.every((each, at) => each === held[at])
        : wanted === held
    if (!isSame) assign(slotsOf(node), name, wanted)
  }
}
