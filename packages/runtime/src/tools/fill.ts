// Puts a child in a slot that is empty, with the literals that its option needs.
import { MANY, type Slot } from '../tree/layout.js'
import type { AstNode, Child } from '../tree/node.js'
import { endsInLineComment } from './comments.js'
import type { Site } from './excerpt.js'
import { assign } from './journal.js'
import { cellsOf, childSlotsOf, joinAliases, setParent } from './places.js'
import { type Loose, surround } from './put-in.js'
import { rowOf, slotsOf, spliceRow } from './rows.js'
import { addTrivia, firstToken, literalToken, seamAfter, seamBefore, takeTrivia } from './seams.js'
import { allowsSpace, breaksLine, lastSpace, lineBreakOf } from './spacing.js'

export interface Filling {
  readonly slot: Slot
  readonly field: string
  /** For a repeat of an item and a literal: the side of the item that the literal is on. */
  readonly side?: 'before' | 'after'
  /** Where productions share a class, its option lists the literals of all of them. Then only one side's may be wanted. */
  readonly only?: 'before' | 'after'
  /** Whether no blanks are added. */
  readonly isTight: boolean
}

/** The literals that a slot's option needs and the node lacks. */
export function literalsOf(parent: AstNode, slot: Slot): { slot: Slot; id: number; side: 'before' | 'after' }[] {
  const slots = childSlotsOf(parent)
  const pairs = (slot.option?.slice(3) ?? []) as number[]
  return pairs.flatMap((index, at) =>
    at % 2 || rowOf(parent, slots[index].name).length
      ? []
      : { slot: slots[index], id: pairs[at + 1], side: index < slots.indexOf(slot) ? 'before' : 'after' },
  )
}

export function fill(parent: AstNode, loose: Loose, { slot, field, side, only, isTight }: Filling): Site {
  const { child } = loose
  const slots = childSlotsOf(parent)
  const { $types } = parent.$Token.prototype
  const own: Child[] = [child]
  if (side)
    own[side === 'before' ? 'unshift' : 'push'](
      literalToken(
        parent,
        $types.findIndex(([, , text]) => text === slot.separator),
      ),
    )
  const added = new Map([[slot, own]])
  for (const literal of literalsOf(parent, slot))
    if (!only || literal.side === only) added.set(literal.slot, [literalToken(parent, literal.id)])

  for (const [{ name, flags }, cells] of added) {
    if (flags & MANY) spliceRow(parent, name, 0, 0, cells)
    else assign(slotsOf(parent), name, cells[0])
    for (const cell of cells) setParent(cell, parent)
  }
  const all = slots.flatMap((each) => added.get(each) ?? [])
  for (const cell of all) joinAliases(parent, cell, cell === child ? [field] : [cell.type])

  // What was in the gap is now all on the token after it, or on empty ones around it.
  const [first, last] = [all[0], all.at(-1)!]
  const [before, after] = [seamBefore(parent, first), seamAfter(parent, last)]
  const trivia = takeTrivia(before) + takeTrivia(after)
  const spaceBetween = (left: string | undefined, right: Child): string => {
    const token = firstToken(right)
    return isTight || !token || !allowsSpace(token) || /[([{.\s]$/.test(left ?? '(') || /^[,;:.)\]}]/.test(token.text)
      ? ''
      : ' '
  }
  const left = before.left?.text
  let [front, rear] = [spaceBetween(left, first), trivia]
  if (left === undefined || /[([{]$/.test(left)) {
    // Comments in an empty list, or at the top of a file, come first.
    const line = breaksLine(trivia) && left ? lastSpace(trivia) : ''
    const isOpen = !breaksLine(line) && endsInLineComment(trivia, before)
    front = breaksLine(line)
      ? trivia.trimEnd() + line + (line.includes('\t') ? '\t' : '  ')
      : trivia + (isOpen ? lineBreakOf(after.left) : '')
    rear = breaksLine(line) || !trivia.trim() ? line || (left ? trivia : '') : ''
  } else if (cellsOf(parent).get(0) === first && cellsOf(parent).length > all.length) [front, rear] = [trivia, '']
  const next = after.holders.at(-1)
  if (!rear && next?.text && cellsOf(parent).get(0) === first) rear = spaceBetween(after.left?.text, next)

  all.forEach((cell, at) => {
    const space = at ? spaceBetween(seamBefore(parent, cell).left?.text, cell) : front
    if (cell === child) surround(parent, loose, space, cell === last ? rear : '')
    else addTrivia(seamBefore(parent, cell), all[at - 1] === child && loose.after.trim() ? '' : space)
  })
  if (last !== child) addTrivia(seamAfter(parent, last), rear)
  return { parent, child, isNew: true, field }
}
