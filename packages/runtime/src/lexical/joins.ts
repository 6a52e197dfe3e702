// Whether two tokens need something between them, and whether they may have it.
import type { Token } from '../tree/token.js'
import { firstTokenIn, isWhole, languageOf, reread, statesAround } from './probe.js'

/**
 * Whether `left` would no longer be read as a token of its own before this text: `-` before `-1`, or `a` before `b`.
 * `following` has the trivia and the text of `right`, and may go on. Of a token that no pattern gives, nothing is known.
 */
export function runsInto(left: Token, following: string, right?: Token): boolean | undefined {
  const { before } = statesAround(left, right)
  if (!before) return undefined
  const reading = reread(left, following, before)
  // `/` and `*` are two tokens only as long as no `*/` comes.
  return !isWhole(reading, left) || (reading.isCutShort && following !== '')
}

/** Whether a space, or another blank, between two tokens would be trivia. Inside a template, say, it would be text. */
export function allowsSpaceBetween(left: Token, right: Token, blank = ' '): boolean {
  if (takesTrivia(right)) return false
  const { before, between } = statesAround(left, right)
  if (before && !isWhole(reread(left, blank, before), left)) return false
  return firstTokenIn(languageOf(left), blank, between).start > 0
}

/** Whether it takes in the trivia before it, as some on-demand tokens do, and one whose text starts on the next line. */
export function takesTrivia({ $types, $id, text }: Token): boolean {
  return $types[$id][4] === true || /^[ \t\r]*\n./s.test(text)
}
