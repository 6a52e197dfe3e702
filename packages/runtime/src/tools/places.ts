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

/** Children in source order. A long list or repeat is read this way without being copied. */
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

function asArray(held: Slots[string]): Child[] {
  return Array.isArray(held) ? held : held ? [held] : []
}

function childSlotsOf(node: AstNode): string[] {
  return node.$layout.filter((slot) => slot[0] !== '=')
}

export function isList(node: AstNode): node is AstList {
  return node.$kinds.includes('AstList')
}

export function cellsOf(child: Child): Cells {
  if (!isNode(child)) return cellsIn([child])
  if (skippedIn(child)) return cellsIn(child.children)
  return isList(child) ? cellsOfList(child) : cellsOfSlots(child)
}

function cellsOfSlots(node: AstNode): Cells {
  const parts = childSlotsOf(node).map((slot) => asArray(slotsOf(node)[slot.slice(1)]))
  return {
    length: parts.reduce((sum, part) => sum + part.length, 0),
    get(at) {
      for (const part of parts) {
        if (at < part.length) return part[at]
        at -= part.length
      }
      return undefined
    },
    indexOf(child) {
      let before = 0
      for (const part of parts) {
        const at = part.indexOf(child)
        if (at >= 0) return before + at
        before += part.length
      }
      return -1
    },
  }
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

/** In `x ("," x)* [","]`, the last separator belongs to the run too. */
function runOfRepeat({ parent, mark, property }: Place): Run | undefined {
  if (mark !== '*' && mark !== '+') return undefined
  const slots = slotsOf(parent)
  const own = slots[property] as Child[]
  const separator = parent.$separators?.[property]
  const layout = childSlotsOf(parent)
  const [next, beyond] = layout.slice(layout.indexOf(mark + property) + 1)
  const trailing = separator && (next?.[0] === '^' || next?.[0] === '~') ? (slots[next.slice(1)] as Child | null) : null
  const trails = trailing && trailing.text === separator
  const cells = trails ? [...own, trailing] : own
  // It may instead open what comes next, as in `["," "..."]`, and so have to stay.
  const isNeeded = trails && beyond && beyond[0] !== '.' && asArray(slots[beyond.slice(1)]).length > 0
  return {
    cells: cellsIn(cells),
    least: Number(mark === '+' || Boolean(isNeeded)),
    separator,
    items: separator === undefined ? cells : cells.filter((_, at) => at % 2 === 0),
    splice(from, count, added) {
      const stored = cells.toSpliced(from, count, ...added)
      if (trails) slots[next.slice(1)] = stored.pop() ?? null
      slots[property] = stored
    },
  }
}

/** A repeat of one field and one literal, such as `(x=X ";")*`, with the item before it in `[x=X] (";" [x=X])*`. */
function runOfField({ parent, child, mark, property }: Place): Run | undefined {
  const slots = slotsOf(parent)
  const field = aliasesOf(parent, child).find((name) => Array.isArray(slots[name]))
  const layout = childSlotsOf(parent)
  const at = layout.indexOf(mark + property) + Number(!isMixedRepeat(mark))
  const tail = layout[at]?.slice(1)
  const separator = parent.$separators?.[tail]
  if (!field || !separator || !isMixedRepeat(layout[at][0])) return undefined

  const members = new Set(slots[field] as Child[])
  const [headMark, head] = [layout[at - 1]?.[0], layout[at - 1]?.slice(1)]
  const first = slots[head] as Child
  const hasHead = members.has(first) && '.?!'.includes(headMark)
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
export function substitute({ parent, child, property }: Place, other: Child | null, fields?: readonly string[]): void {
  const slots = slotsOf(parent)
  const aliases = aliasesOf(parent, child)
  const kept = other ? aliases.filter((name) => fields?.includes(name) ?? true) : []
  for (const name of [property, ...kept]) {
    const held = slots[name]
    slots[name] = Array.isArray(held) ? held.with(held.indexOf(child), other!) : other
  }
  leaveAliases(parent, child)
  if (other && fields) joinAliases(parent, other, fields)
}

/** Takes a child that has left out of the repeating fields. */
export function leaveAliases(parent: AstNode, child: Child): void {
  const slots = slotsOf(parent)
  for (const name of aliasesOf(parent, child)) {
    const held = slots[name]
    slots[name] = Array.isArray(held) ? held.toSpliced(held.indexOf(child), 1) : null
  }
}

/** Adds a child that has been placed to those of `fields` that repeat children, in source order. */
export function joinAliases(parent: AstNode, child: Child, fields: readonly string[]): void {
  const slots = slotsOf(parent)
  for (const name of fields) {
    const held = slots[name]
    if (!parent.$layout.includes(`=${name}`) || holds(held, child)) continue
    if (!Array.isArray(held)) {
      slots[name] = child
      continue
    }
    const cells = cellsOf(parent)
    let before = 0
    for (let at = 0, end = cells.indexOf(child); at < end; at++) if (cells.get(at) === held[before]) before++
    slots[name] = held.toSpliced(before, 0, child)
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
