// Puts a child in a list, and lays out the trivia around it.
import type { AstNode, Child } from '../tree/node.js'
import { clone } from './clone.js'
import { endsInLineComment, remarkIn } from './comments.js'
import { type Place, aliasesOf, joinAliases, setParent } from './places.js'
import { type Run, runAt } from './runs.js'
import {
  addTrivia,
  firstToken,
  literalToken,
  seamAfter,
  seamBefore,
  setLeading,
  takeTrivia,
  triviaOf,
} from './seams.js'
import { allowsSpace, breaksLine, lastSpace, lineBreakOf, spaceAtStart } from './spacing.js'
import { trailingSeparatorOf } from './take-out.js'

/** A child that is in no tree, and the trivia that it had on each side. */
export interface Loose {
  readonly child: Child
  readonly before: string
  readonly after: string
}

interface Insertion {
  /** The repeating fields that the new item joins. */
  readonly fields: readonly string[]
  readonly separator: Child | undefined
  readonly isAfter: boolean
}

/** A new separator for a run: like the one nearest to the item, or else made from the grammar's literal. */
export function separatorFor({ parent, child }: Place, { cells, separator }: Run): Child | undefined {
  if (separator === undefined) return undefined
  const at = cells.indexOf(child)
  const near = cells.get(at + 1) ?? cells.get(at - 1)
  if (near && near.text) {
    const copy = clone(near)
    const first = firstToken(copy)!
    setLeading(first, lastSpace(first.leading))
    return copy
  }
  if (!separator) return undefined
  const token = literalToken(
    parent,
    parent.$Token.prototype.$types.findIndex(([, , text]) => text === separator),
  )
  if (/^\p{L}/u.test(separator) && allowsSpace(token)) setLeading(token, ' ')
  return token
}

export function putIn(place: Place, loose: Loose, { fields, separator, isAfter }: Insertion): void {
  const { parent, child: anchor } = place
  const { child } = loose
  const run = runAt(place)!
  const { cells } = run
  const anchorAt = cells.indexOf(anchor)
  const at = isAfter ? Math.min(anchorAt + (separator ? 2 : 1), cells.length) : anchorAt
  const separatorLeads = isAfter && anchorAt === cells.length - 1
  const added = !separator ? [child] : separatorLeads ? [separator, child] : [child, separator]

  let space = loose.before && !loose.before.trim() ? loose.before : customarySpace(place, run)
  const seam = at < cells.length ? seamBefore(parent, cells.get(at)!) : seamAfter(parent, cells.get(at - 1)!)
  const trivia = takeTrivia(seam)
  const trailing = separator && separatorLeads && !trivia ? trailingSeparatorOf(parent, run) : undefined
  const remark = trailing ? takeRemarkAfter(trailing) : remarkIn(trivia, seam)
  const isRemarkOpen = endsInLineComment(remark, seam)
  const rest = trivia.slice(remark.length)
  const isFirst = anchor === run.items.get(0) && !isAfter
  const wasAtEnd = at === cells.length
  if (isRemarkOpen && !breaksLine(space))
    space =
      !wasAtEnd && breaksLine(lastSpace(rest))
        ? lastSpace(rest)
        : lineBreakOf(seam.left) + indentationOf(parent, anchor)

  const joins = new Map([[child, fields]])
  const model = cells.get(anchorAt + 1) ?? cells.get(anchorAt - 1)
  if (separator) joins.set(separator, [separator.type, ...(model ? aliasesOf(parent, model) : [])])
  run.splice(at, 0, added)
  for (const [cell, names] of joins) joinAliases(parent, cell, names)
  for (const cell of added) setParent(cell, parent)

  // A comment that ends the line before stays on that line, and any other stays with the token after it.
  const remarkLeads = separator && separatorLeads && !trailing && !isRemarkOpen
  const front = isFirst ? remark + spaceAtStart(rest) : (remarkLeads ? '' : remark) + space
  const rear = isFirst ? space + rest.trimStart() : rest
  if (separator && separatorLeads) {
    const separatorSeam = seamBefore(parent, separator)
    addTrivia(separatorSeam, (remarkLeads ? remark : '') + takeTrivia(separatorSeam))
  }
  const isLast = added.at(-1) === child
  surround(parent, loose, front, isLast ? rear : takeTrivia(seamAfter(parent, child)))
  if (!isLast) addTrivia(seamAfter(parent, separator!), rear)
}

function takeRemarkAfter({ parent, child }: Place): string {
  const seam = seamAfter(parent, child)
  const trivia = takeTrivia(seam)
  const remark = remarkIn(trivia, seam)
  addTrivia(seam, trivia.slice(remark.length))
  return remark
}

/** Gives a child that has just been placed the trivia of its place, and its own comments. */
export function surround(parent: AstNode, { child, before, after }: Loose, front: string, rear: string): void {
  const indentation = breaksLine(front) ? lastSpace(front).replace(/^[\r\n]+/, '') : ''
  addTrivia(
    seamBefore(parent, child),
    front + before.trimStart() + (/[\r\n]$/.test(before.trimStart()) ? indentation : ''),
  )
  const seam = seamAfter(parent, child)
  const comments = after.trimEnd()
  const needsBreak = endsInLineComment(comments, seam) && !breaksLine(spaceAtStart(rear))
  addTrivia(seam, comments + (needsBreak ? lineBreakOf(seam.left) : '') + rear)
}

/** The white space that the run has before an item. */
function customarySpace({ parent, child }: Place, { items }: Run): string {
  const seam = seamBefore(parent, items.get(Math.min(Math.max(items.indexOf(child), 1), items.length - 1))!)
  const space = lastSpace(triviaOf(seam))
  const end = seamAfter(parent, child)
  // Where line ends are tokens, an item brings its own.
  if (breaksLine(end.left?.text.slice(-1) ?? '')) return space.replace(/^[\r\n]+/, '')
  if (items.length > 1 || breaksLine(space)) return space
  if (!seam.left && breaksLine(triviaOf(end))) return lineBreakOf(end.left)
  return end.left && allowsSpace(end.left) ? ' ' : ''
}

function indentationOf(parent: AstNode, child: Child): string {
  const space = lastSpace(triviaOf(seamBefore(parent, child)))
  return breaksLine(space) ? space.replace(/^[\r\n]+/, '') : ''
}
