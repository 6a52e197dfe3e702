// Where a child is held in its parent, and the lists that a layout describes.
import { skippedIn } from '../recover/skipped.js'
import type { Mark } from '../tree/layout.js'
import { type AstList, type AstNode, type Child, type Slots, isNode } from '../tree/node.js'

export interface Place {
  readonly parent: AstNode
  readonly child: Child
  readonly mark: Mark
  readonly property: string
}

/** Children in source order. A long separated list is read this way without being copied. */
export interface Cells {
  readonly length: number
  get(at: number): Child | undefined
  indexOf(child: Child): number
}

/** A list, or a repeat inside a production. */
export interface Run {
  /** Its items and separators, in source order. */
  readonly cells: Cells
  readonly items: readonly Child[]
  /** The fewest items that it may have. */
  readonly least: number
  /** Absent if it has no separators; empty if their text is not fixed. */
  readonly separator: string | undefined
  /** Stores new arrays, so a loop over the old ones is not disturbed. */
  splice(from: number, count: number, added: readonly Child[]): void
}

export function slotsOf(node: AstNode): Slots {
  return node as unknown as Slots
}

function holds(held: Slots[string], child: Child): boolean {
  return Array.isArray(held) ? held.includes(child) : held === child
}

export function isList(node: AstNode): node is AstList {
  return node.$kinds.includes('AstList')
}

export function cellsOf(child: Child): Cells {
  if (!isNode(child)) return cellsIn([child])
  return isList(child) && !skippedIn(child) ? cellsOfList(child) : cellsIn(child.children)
}

function cellsIn(children: readonly Child[]): Cells {
  return { length: children.length, get: (at) => children[at], indexOf: (child) => children.indexOf(child) }
}

function cellsOfList({ items, separators }: AstList): Cells {
  if (!separators.length) return cellsIn(items)
  return {
    length: items.length + separators.length,
    get: (at) => (at % 2 ? separators : items)[at >> 1],
    indexOf: (child) => (items.includes(child) ? 2 * items.indexOf(child) : 2 * separators.indexOf(child) + 1),
  }
}

export function findPlace(parent: AstNode, child: Child): Place | undefined {
  const slot = parent.$layout.find((slot) => slot[0] !== '=' && holds(slotsOf(parent)[slot.slice(1)], child))
  if (slot) return { parent, child, mark: slot[0] as Mark, property: slot.slice(1) }
  if (isList(parent) && parent.separators.includes(child)) return { parent, child, mark: '#', property: 'separators' }
  return undefined
}

/** The fields that repeat a child which another property holds. */
export function aliasesOf(parent: AstNode, child: Child): string[] {
  const names = parent.$layout.filter((slot) => slot[0] === '=').map((slot) => slot.slice(1))
  return names.filter((name) => holds(slotsOf(parent)[name], child))
}

/** The run in which the place's child is an item. */
export function runAt(place: Place): Run | undefined {
  const { parent, child } = place
  const run = isList(parent) ? runOfList(parent) : (runOfRepeat(place) ?? runOfField(place))
  return run?.items.includes(child) ? run : undefined
}

function runOfList(list: AstList): Run {
  const separator = list.$separators?.items
  return {
    cells: cellsOfList(list),
    items: list.items,
    least: Number(list.$layout.includes('+items')),
    separator,
    splice(from, count, added) {
      if (separator === undefined) return void (list.items = list.items.toSpliced(from, count, ...added))
      // An item comes and goes with one separator, which is first if `from` is odd.
      const [item, between] = (from % 2 ? added.toReversed() : added).map((cell) => [cell])
      list.items = list.items.toSpliced((from + 1) >> 1, Math.sign(count), ...(item ?? []))
      list.separators = list.separators.toSpliced(from >> 1, Math.sign(count), ...(between ?? []))
    },
  }
}

function runOfRepeat({ parent, mark, property }: Place): Run | undefined {
  if (mark !== '*' && mark !== '+') return undefined
  const cells = slotsOf(parent)[property] as Child[]
  const separator = parent.$separators?.[property]
  return {
    cells: cellsIn(cells),
    least: Number(mark === '+'),
    separator,
    items: separator === undefined ? cells : cells.filter((_, at) => at % 2 === 0),
    splice: (from, count, added) => void (slotsOf(parent)[property] = cells.toSpliced(from, count, ...added)),
  }
}

/** A repeat of one field and one literal, such as `(x=X ";")*`, with the item before it in `[x=X] (";" [x=X])*`. */
function runOfField({ parent, child, mark, property }: Place): Run | undefined {
  const slots = slotsOf(parent)
  const field = aliasesOf(parent, child).find((name) => Array.isArray(slots[name]))
  const layout = parent.$layout.filter((slot) => slot[0] !== '=')
  const at = layout.indexOf(mark + property) + Number(!isMixedRepeat(mark))
  const tail = layout[at]?.slice(1)
  const separator = parent.$separators?.[tail]
  if (!field || !separator || !isMixedRepeat(layout[at][0])) return undefined

  const members = new Set(slots[field] as Child[])
  const [headMark, head] = [layout[at - 1]?.[0], layout[at - 1]?.slice(1)]
  const first = slots[head] as Child
  const hasHead = members.has(first) && '.?'.includes(headMark)
  const cells = [...(hasHead ? [first] : []), ...(slots[tail] as Child[])]
  const items = cells.filter((cell) => members.has(cell))
  if (cells.some((cell, index) => members.has(cell) && members.has(cells[index + 1]))) return undefined

  const tailLeast = Number(layout[at][0] === '#')
  return {
    cells: cellsIn(cells),
    items,
    // Where the first item is optional, so are the others.
    least: hasHead ? (headMark === '?' ? 0 : 1 + tailLeast) : tailLeast,
    separator,
    splice(from, count, added) {
      const stored = cells.toSpliced(from, count, ...added)
      const isSeparator = cells.includes(stored[0]) && !members.has(stored[0])
      const headCount = Number(hasHead && stored.length > 0 && !isSeparator)
      if (hasHead) slots[head] = headCount ? stored[0] : null
      slots[tail] = stored.slice(headCount)
    },
  }
}

export function isMixedRepeat(mark: string): boolean {
  return mark === '#' || mark === '%'
}

/** Puts another child, or none, in a place. It joins the repeating `fields`: by default, those that held the old one. */
export function substitute(
  { parent, child, property }: Place,
  other: Child | null,
  fields = aliasesOf(parent, child),
): void {
  const slots = slotsOf(parent)
  const held = slots[property]
  slots[property] = Array.isArray(held) ? held.with(held.indexOf(child), other!) : other
  mendAliases(parent, new Map(other ? [[other, fields]] : []))
}

/** Brings the repeating fields in line with the children. Each added child joins the fields that `added` names. */
export function mendAliases(parent: AstNode, added: ReadonlyMap<Child, readonly string[]> = new Map()): void {
  const slots = slotsOf(parent)
  for (const slot of parent.$layout) {
    if (slot[0] !== '=') continue
    const name = slot.slice(1)
    const members = new Set([slots[name]].flat())
    const held = parent.children.filter((child) => members.has(child) || added.get(child)?.includes(name))
    slots[name] = Array.isArray(slots[name]) ? held : (held[0] ?? null)
  }
}

/** Hands the skipped tokens before a child that is leaving to the child that will come after them. */
export function passSkipped(parent: AstNode, leaving: Child, heir?: Child): void {
  const runs = skippedIn(parent)
  const run = runs?.get(leaving)
  if (!runs || !run) return
  const children = parent.children
  heir ??= children.slice(children.indexOf(leaving) + 1).find((child) => isNode(child) || !child.skipped)
  runs.delete(leaving)
  runs.set(heir, [...run, ...(runs.get(heir) ?? [])])
}
