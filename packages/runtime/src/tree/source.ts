/** How far the lexer got with a token that it could not finish, and the id of that token's type. */
export type Overrun = readonly [reach: number, aim: number]

/** Where a text starts in a longer input. */
export interface Origin {
  readonly offset: number
  readonly line: number
  readonly column: number
}

/** One input, shared by all of its tokens. */
export interface Source {
  readonly text: string
  /** By the offset at which they start. */
  overruns?: Record<number, Overrun>
  /** In a stream, `text` is only a part of the input, and offsets count from the start of the whole. */
  origin?: Origin
}

export function textBetween({ text, origin }: Source, from: number, to: number): string {
  return origin === undefined ? text.slice(from, to) : text.slice(Math.max(0, from - origin.offset), to - origin.offset)
}

/** Where the line that holds `from` ends. A regular expression would keep the text alive as its last match. */
export function lineEnd(text: string, from: number): number {
  for (let code; from < text.length && (code = text.charCodeAt(from)) !== 10 && code !== 13;) from++
  return from
}

/** Makes the engine forget the last text that a regular expression matched, of which a slice is enough to hold it all. */
export function forgetLastMatch(): void {
  ''.search(/^/)
}

/** Where a source's lines start, or another source of the same text. It is kept here so that asking changes no tree. */
const lines = /* @__PURE__ */ new WeakMap<Source, number[] | Source>()

export function shareLines(source: Source, other: Source): void {
  lines.set(source, other)
}

function lineStartsOf(source: Source): number[] {
  const { text } = source
  const known = lines.get(source)
  if (known) return Array.isArray(known) ? known : lineStartsOf(known)
  const starts = [0]
  lines.set(source, starts)
  for (let at = 0; (at = lineEnd(text, at)) < text.length;) starts.push((at += text.startsWith('\r\n', at) ? 2 : 1))
  return starts
}

/** The line and the column of an offset, each from 1. */
export function lineAndColumn(source: Source, inInput: number): [number, number] {
  const { offset: first = 0, line = 1, column = 1 } = source.origin ?? {}
  const offset = inInput - first
  const starts = lineStartsOf(source)
  let low = 0
  for (let high = starts.length; high - low > 1;) {
    const middle = (low + high) >> 1
    if (starts[middle] > offset) high = middle
    else low = middle
  }
  return [low + line, offset - starts[low] + (low ? 1 : column)]
}
