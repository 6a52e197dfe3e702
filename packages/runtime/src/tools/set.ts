import { ALIAS, BETWEEN, BRANCH, MANY, MIXED, NODES, OPTIONAL, type Slot, TOKENS } from '../tree/layout.js'
import { type AstNode, type Child, isNode } from '../tree/node.js'
import { replaceAt } from './edit.js'
import type { Site } from './excerpt.js'
import { type Filling, fill, literalsOf } from './fill.js'
import { type Holder, bracketsFor, holderFor } from './holders.js'
import { describe, whyForeign } from './newcomer.js'
import { cellsOf, childSlotsOf, findPlace, isList, slotNamed } from './places.js'
import { type Placing, allWays } from './placing.js'
import { partsOf } from './reparse.js'
import { rowOf } from './rows.js'
import { runAt } from './runs.js'
import { dropOption, optionOf, takeOut, whyNeeded } from './take-out.js'
import { check, refuse, transact } from './transact.js'
import { type TreeChild, type TreeNode, asChild, asNode } from './tree-types.js'

/** Fills an absent option or an empty list, with the literals that it needs, or replaces what a field has. `null` drops an option whole. */
export function set<Node extends TreeNode>(node: Node, field: keyof Node & string, child: TreeChild | null): void {
  const parent = asNode(node, 'set')
  const slot = slotNamed(parent, field) ?? (isList(parent) && field in parent ? slotNamed(parent, 'items') : undefined)
  if (!slot || field[0] === '$' || slot.flags & BETWEEN) {
    const fields = parent.$layout.flatMap(({ name, flags }) => (name[0] === '$' || flags & BETWEEN ? [] : name))
    refuse('set', `${parent.type} has no field ${field}${fields.length ? `; it has ${fields.join(', ')}` : ''}`)
  }
  const held = rowOf(parent, slot.name).get(0)
  if (child === null) return held && clear(parent, slot, held)
  const offered = asChild(child, 'set')
  if (!held) return fillField(parent, slot, offered)
  if (slot.flags & MANY) refuse('set', `${field} of ${parent.type} has items already; use insertAfter() or replace()`)
  const place = findPlace(parent, held)!
  replaceAt('set', place, offered, () => holderOf(parent, place.slot, offered))
}

function holderOf(parent: AstNode, { option }: Slot, offered: Child): Holder | undefined {
  const parts = partsOf(parent)
  return option && option[0] >= 0 ? holderFor(parts, Object.keys(parts.rules)[option[0]], offered) : undefined
}

function clear(parent: AstNode, field: Slot, held: Child): void {
  const drop = (): Site[] => {
    let site: Site | undefined
    for (let child; (child = rowOf(parent, field.name).get(0));) {
      const place = findPlace(parent, child)!
      const isOptional = place.slot.flags & (OPTIONAL | BRANCH) || place.slot.option?.[1] !== undefined
      if (runAt(place) && !whyNeeded(place)) site = takeOut(place)
      else if (isOptional || place.slot.flags & MIXED) site = dropOption(parent, optionOf(parent, place.slot))
      else refuse('set', whyNeeded(place)!)
      // A list that needs an item has gone with its last.
      if (site.parent !== parent) break
    }
    return [site!]
  }
  const reason = (): string =>
    `without its ${field.name}, the text of ${parent.type} would not parse back to the same tree`
  transact('set', [{ parent, child: held }], () => [drop], reason)
}

function fillField(parent: AstNode, field: Slot, offered: Child): void {
  check('set', whyForeign(parent, offered))
  // It is the parser that tells which of the unnamed slots a repeating field is in.
  const slots =
    field.flags & ALIAS
      ? childSlotsOf(parent).filter(({ name }) => name[0] === '$' && !rowOf(parent, name).length)
      : [field]
  function fillingsOf(slot: Slot, isTight: boolean): Filling[] {
    const plain = { slot, field: field.name, isTight }
    const sides = ['after', 'before'] as const
    if (slot.flags & MIXED && slot.separator) return [...sides.map((side) => ({ ...plain, side })), plain]
    const hasBoth = new Set(literalsOf(parent, slot).map(({ side }) => side)).size > 1
    return [plain, ...(hasBoth ? sides.map((only) => ({ ...plain, only })) : [])]
  }
  const placing: Placing = {
    tool: 'set',
    offered,
    parent,
    peer: undefined,
    putters: (child, isForced) =>
      [false, true]
        .flatMap((isTight) =>
          slots.flatMap((slot) =>
            isForced || slot.flags & (isNode(child) ? NODES : TOKENS) ? fillingsOf(slot, isTight) : [],
          ),
        )
        .map((filling) => (loose) => fill(parent, loose, filling)),
    *holders() {
      for (const slot of slots) yield holderOf(parent, slot, offered)
      yield bracketsFor(offered)
    },
  }
  const reason = (): string =>
    `${describe(offered)} does not fit ${field.name} of ${parent.type}, or that needs another field to be set first`
  transact('set', [{ parent, child: cellsOf(parent).get(0) }], (isWhole) => allWays(placing, isWhole), reason)
}
