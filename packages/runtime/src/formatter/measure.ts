// Lays the whole document out on one endless line, so that the printer can tell in constant time whether a part of it fits.
import { type Cell, NEW_LINE, SPACE, hasLineEnd } from './cells.js'
import { isOpener } from './pieces.js'
import { columnsOf } from './width.js'

export interface Measures {
  /** By cell, the column at which its token starts. */
  readonly starts: readonly number[]
  /** The first column, at or after the end of its token, at which a line may end. */
  readonly reaches: readonly number[]
  /** The first later cell whose gap cannot be on the endless line. A token with a line end inside counts as such a gap. */
  readonly forcedAt: readonly number[]
}

/** What a gap that is not broken is printed as. */
export function flatText({ comments, flat }: Cell, before: Cell | undefined): string {
  if (!comments) return flat === SPACE ? ' ' : ''
  const { trailing, leading } = comments
  if (!leading) return ` ${trailing}${flat === SPACE ? ' ' : ''}`
  if (trailing) return ` ${trailing} ${leading}`
  return `${before && (flat === SPACE || !isOpener(before.role)) ? ' ' : ''}${leading}`
}

export function isForced({ comments, flat }: Cell): boolean {
  return flat >= NEW_LINE || comments?.endLine === true
}

export function measure(cells: readonly Cell[]): Measures {
  const starts: number[] = []
  const reaches: number[] = []
  const forcedAt: number[] = []
  /** Whether a line may end between the start of a cell's token and the start of the next. */
  const mayEnd: boolean[] = []
  let column = 0
  let unforced = 0
  cells.forEach((cell, at) => {
    const { isVerbatim, text, comments } = cell
    const gap = isVerbatim ? cell.trivia : flatText(cell, cells[at - 1])
    const isTall = gap.length > 0 && gap !== ' ' && hasLineEnd(gap)
    const isBreakable = !isVerbatim && (cell.broken >= NEW_LINE || isForced(cell))
    if (at > 0 && !mayEnd[at - 1] && (isBreakable || isTall)) {
      mayEnd[at - 1] = true
      reaches[at - 1] += isBreakable ? (comments?.counted ? 1 + firstLineOf(comments.counted) : 0) : firstLineOf(gap)
    }
    if (isTall || (!isVerbatim && isForced(cell))) while (unforced < at) forcedAt[unforced++] = at
    // Before a token that is a line end, a line comment is in the middle of a gap.
    column += comments?.trailing && !comments.counted && !isVerbatim ? 0 : columnsOf(gap)
    starts.push(column)
    const isLong = hasLineEnd(text)
    reaches.push((column += isLong ? firstLineOf(text) : columnsOf(text)))
    mayEnd.push(isLong)
    if (isLong && hasLineEnd(text.trimEnd())) while (unforced <= at) forcedAt[unforced++] = at
  })
  while (unforced < cells.length) forcedAt[unforced++] = cells.length
  for (let at = cells.length - 2; at >= 0; at--) if (!mayEnd[at]) reaches[at] = reaches[at + 1]
  return { starts, reaches, forcedAt }
}

function firstLineOf(text: string): number {
  return columnsOf(text.split(/[\r\n]/, 1)[0])
}
