// Formatting a part of a text: all outside the items that a range touches stays as it is.
import type { Document } from './document.js'

export function keepOutside({ cells, items }: Document, { start, end }: { start: number; end: number }): void {
  // An empty range is a caret, which touches a token from either side.
  const margin = start === end ? 1 : 0
  const from = cells.findIndex(({ token }) => token.end > start - margin)
  const to = cells.findLastIndex(({ token, text }) => text !== '' && token.start < end + margin)
  let [first, last] = [Infinity, -1]
  let around: readonly [number, number] = [0, cells.length - 2]
  for (const item of from >= 0 && from <= to ? items : []) {
    const holdsAll = item[0] <= from && item[1] >= to
    if (holdsAll && item[1] - item[0] < around[1] - around[0]) around = item
    if (!holdsAll && item[0] <= to && item[1] >= from)
      [first, last] = [Math.min(first, item[0]), Math.max(last, item[1])]
  }
  if (from >= 0 && from <= to && (first > from || last < to)) [first, last] = around
  cells.forEach((cell, at) => {
    cell.isVerbatim ||= at <= first || at > last
    cell.isKeyword &&= at >= first && at <= last
  })
}
