// Where strings may span lines, one that has lost its closing quote ends at the opening quote of the next. From there
// on, code is read as strings and strings as code, and the parser fails somewhere that has nothing wrong with it.
import { Cursor, type Parts } from '../parse/cursor.js'
import { lineEnd } from '../tree/source.js'
import { type Tape, endOf, kindOf, startOf } from '../tree/tape.js'
import { EOF, OTHER } from '../tree/token.js'
import { unicode } from './characters.js'
import { previous } from './earlier.js'

/** How many tokens before a mistake are looked at, and how long a line may be. */
const FARTHEST = 5000
const LONGEST_LINE = 10_000

/** The index of the token, at or before a mistake, that opens a string which its line was meant to close. */
export function lostQuoteBefore(parts: Parts, tape: Tape, index: number): number | undefined {
  for (let at = index, left = FARTHEST; at >= 0 && left--; at = previous(tape, at)) {
    if (!spansLines(tape, at)) continue
    // Further back than a string that is meant as it stands, nothing is upside down.
    if (!endsAtOpeningQuote(parts, tape, at)) return undefined
    if (hasOpenQuote(parts, tape.text, startOf(tape, at))) return at
  }
  return undefined
}

/** Whether a token is in quotes, and has a line end between them. */
export function spansLines(tape: Tape, index: number): boolean {
  const { text } = tape
  const end = endOf(tape, index)
  const quote = text[end - 1]
  if ((quote !== "'" && quote !== '"' && quote !== '`') || kindOf(tape, index) <= OTHER) return false
  const start = startOf(tape, index)
  for (let at = start; at < end; at++)
    if (text[at] === '\n' || text[at] === '\r') return text.slice(start, start + 3).includes(quote)
  return false
}

/** Whether a token's last quote is right before a word, or on a line that has all its quotes in pairs. */
export function endsAtOpeningQuote(parts: Parts, tape: Tape, index: number): boolean {
  const last = endOf(tape, index) - 1
  return !isInWord(tape.text, last - 1) && (isInWord(tape.text, last + 1) || !hasOpenQuote(parts, tape.text, last))
}

export function isInWord(text: string, at: number): boolean {
  return unicode('[\\p{L}\\d_]').test(text.charAt(at))
}

/** Whether the line around an offset, read by itself, ends inside a token. */
function hasOpenQuote(parts: Parts, text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - LONGEST_LINE), offset)
  const after = text.slice(offset, offset + LONGEST_LINE)
  const line =
    before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1) + after.slice(0, lineEnd(after, 0))
  const cursor = new Cursor(parts, line)
  while (parts.scanText(cursor) !== EOF);
  return Object.values(cursor.tape.overruns ?? {}).some(
    ([reach, aim]) => reach === line.length && parts.types[aim][1] !== 'comment',
  )
}
