import { blanksFor, glyphsOf, isPlain, unicode } from './characters.js'
import type { Spot } from './facts.js'

/** How many characters are shown on each side of the mark. */
const REACH = 60
/** Enough code units for that many, even if each is an emoji of several parts. */
const WINDOW = REACH * 16

/** A spot's line, with a caret beneath it. */
export function frame(text: string, { offset, line, column }: Spot): string {
  const before = text.slice(offset - Math.min(column - 1, WINDOW), offset)
  const [after] = /^[^\r\n]*/.exec(text.slice(offset, offset + WINDOW))!
  const kept = sliceGlyphs(before, -REACH)
  const lead = `${line} | ${kept.length < before.length ? '…' : ''}`
  // The input's control characters must not drive the terminal.
  const source = kept + sliceGlyphs(after, 0, REACH)
  const shown = isPlain(source) ? source : source.replace(unicode('(?!\t)\\p{Cc}', 'gu'), '\ufffd')
  return `${lead}${shown}\n${' '.repeat(lead.length)}${blanksFor(kept)}^`
}

function sliceGlyphs(text: string, from: number, to?: number): string {
  return isPlain(text) ? text.slice(from, to) : glyphsOf(text).slice(from, to).join('')
}
