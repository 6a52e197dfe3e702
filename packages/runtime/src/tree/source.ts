/** One input, shared by all of its tokens. */
export interface Source {
  readonly text: string
  lineStarts?: number[]
}

/** The line and the column of an offset, each from 1. */
export function lineAndColumn(source: Source, offset: number): [number, number] {
  const starts = (source.lineStarts ??= [
    0,
    ...Array.from(source.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
  ])
  let low = 0
  for (let high = starts.length; high - low > 1;) {
    const middle = (low + high) >> 1
    if (starts[middle] > offset) high = middle
    else low = middle
  }
  return [low + 1, offset - starts[low] + 1]
}
