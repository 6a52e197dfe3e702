// Stage three: one pass over the cells, which breaks each group that does not fit.
import { type Cell, EMPTY_LINE, type Group, HANGING, INDENTED, NEW_LINE, endsLine, hasLineEnd } from './cells.js'
import { CLOSE } from './constants.js'
import { flatText, isForced, measure } from './measure.js'
import { isOpener } from './pieces.js'
import { columnsOf } from './width.js'

export interface Page {
  readonly width: number
  /** One level of indentation. */
  readonly step: string
  readonly tabWidth: number
  readonly lineEnd: string
}

export interface Printed {
  readonly text: string
  /** By cell, where its token starts. */
  readonly offsets: readonly number[]
}

export function print(cells: readonly Cell[], { width, step, tabWidth, lineEnd }: Page): Printed {
  const { starts, reaches, forcedAt } = measure(cells)
  const offsets: number[] = []
  // By cell: the column of its token, the indentation of its line, and whether it is the first on that line.
  const columns: number[] = []
  const margins: string[] = []
  const areFirst: boolean[] = []
  let text = cells[0].trivia[0] === '\ufeff' && !cells[0].isVerbatim ? '\ufeff' : ''
  let column = 0
  let margin = ''

  const widthOf = (blanks: string): number => blanks.length + (blanks.lastIndexOf('\t') + 1) * (tabWidth - 1)
  const fits = (first: number, last: number, from: number): boolean =>
    forcedAt[first] > last && from + reaches[last] - starts[first] <= width

  function write(some: string): void {
    text += some
    column += columnsOf(some)
    if (some.length > 1 || some < ' ') if (hasLineEnd(some)) column = columnsOf(lastLineOf(some))
  }

  function marginOf({ anchor, depth, group }: Cell): string {
    const isDeeper = depth === INDENTED || (depth === HANGING && (!areFirst[anchor] || outermost(group!).isNested))
    return (margins[anchor] ?? '') + (isDeeper ? step : '')
  }

  function isBroken(cell: Cell, at: number): boolean {
    if (isForced(cell)) return true
    if (cell.broken < NEW_LINE) return false
    const { fillsTo } = cell
    if (!fillsTo) {
      const { first, last } = outermost(cell.group!)
      // A group may end before its last gap, where its last item is to break in its place.
      return !fits(first, last, columns[first])
    }
    const here = column + columnsOf(flatText(cell, cells[at - 1]))
    if (fits(at, fillsTo, here)) return false
    // An item that fits on no line starts on this one, if its start fits.
    const there = widthOf(marginOf(cell)) + (cell.comments?.leading ? columnsOf(cell.comments.leading) : 0)
    return there < here && (fits(at, fillsTo, there) || here + reaches[at] - starts[at] > width)
  }

  function startLine(cell: Cell, before: Cell | undefined): void {
    const { comments, role, broken } = cell
    margin = cell.text ? marginOf(cell) : ''
    if (comments?.trailing) text += ` ${comments.trailing}`
    if (before && (comments?.trailing || !endsLine(before.text))) text += lineEnd
    const lines = comments?.endLine ? comments.lines.slice() : []
    if (broken === EMPTY_LINE && !lines.includes('')) lines.unshift('')
    if (lines[0] === '' && (!before || isOpener(before.role))) lines.shift()
    if (lines.at(-1) === '' && role === CLOSE) lines.pop()
    // A comment before a closing bracket is inside the brackets.
    const inner = role === CLOSE && cell.text ? margin + step : margin
    for (const line of lines) text += (line && inner + line) + lineEnd
    text += margin
    column = widthOf(margin)
    if (comments?.leading) write(comments.leading)
  }

  cells.forEach((cell, at) => {
    const before = cells[at - 1]
    const isFirst = cell.isVerbatim ? !before || hasLineEnd(cell.trivia) || endsLine(before.text) : isBroken(cell, at)
    if (cell.isVerbatim) {
      write(cell.trivia)
      if (isFirst) margin = /^[ \t]*/.exec(lastLineOf(cell.trivia))![0]
    } else if (isFirst) startLine(cell, before)
    else if (cell.flat || cell.comments) write(flatText(cell, before))
    offsets.push(text.length)
    columns.push(column)
    margins.push(margin)
    areFirst.push(isFirst || !before)
    write(cell.text)
  })
  return { text, offsets }
}

function lastLineOf(text: string): string {
  return text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1)
}

/** A chain's groups are each merged into the next, so the way is shortened for the next time. */
function outermost(group: Group): Group {
  let outer = group
  while (outer.into) outer = outer.into
  for (let at = group, next; at.into; at = next) [next, at.into] = [at.into, outer]
  return outer
}
