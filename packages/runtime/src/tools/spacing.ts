// The white space that edits keep, drop and add.
import { allowsSpaceBetween, runsInto } from '../lexical/joins.js'
import type { Token } from '../tree/token.js'

/** The categories of tokens that people write without a space between. */
const SIGNS = ['operator', 'punctuation', 'whitespace', 'text', 'invalid']

export function breaksLine(text: string): boolean {
  return /[\r\n]/.test(text)
}

export function spaceAtStart(trivia: string): string {
  return trivia.slice(0, trivia.length - trivia.trimStart().length)
}

function spaceAtEnd(trivia: string): string {
  return trivia.slice(trivia.trimEnd().length)
}

/** The white space that ends some trivia, from its last line break on. */
export function lastSpace(trivia: string): string {
  const space = spaceAtEnd(trivia).replace('\ufeff', '')
  const from = Math.max(0, space.lastIndexOf('\n'), space.lastIndexOf('\r'))
  return space.slice(space[from] === '\n' && space[from - 1] === '\r' ? from - 1 : from)
}

export function lineBreakOf(token: Token | undefined): string {
  return /\r\n?|\n/.exec(token?.$source.text ?? '')?.[0] ?? '\n'
}

/** Joins the trivia on both sides of something removed. Of the white space where they meet, one side's stays. */
export function joinTrivia(front: string, rear: string, keeps: 'front' | 'rear' | 'wider'): string {
  const [before, after] = [spaceAtEnd(front), spaceAtStart(rear)]
  const keepsFront = keeps === 'wider' ? before.split('\n').length > after.split('\n').length : keeps === 'front'
  let space = keepsFront ? before : after
  if (front.trim() && breaksLine(before) && !breaksLine(space))
    space = rear.trim() ? before : /\r\n?|\n/.exec(before)![0] + space
  if (front.trim() && rear.trim() && !space) space = before || after
  return front.trimEnd() + space + rear.trimStart()
}

export function allowsSpace({ $types }: Token): boolean {
  return $types.some(([, category]) => category === 'whitespace')
}

/** Whether a space must go before this trivia: for the lexer, or to keep two words apart, as in `return"a"`. */
export function needsSpace(left: Token, trivia: string, right: Token): boolean {
  const following = trivia + right.text
  if (!following.trim() || spaceAtStart(following) || spaceAtEnd(left.text)) return false
  if (!trivia && left.$source === right.$source && left.end === right.start) return false
  const areWords = !trivia && !SIGNS.includes(left.category) && !SIGNS.includes(right.category)
  return Boolean(areWords || runsInto(left, following, right)) && allowsSpaceBetween(left, right)
}
