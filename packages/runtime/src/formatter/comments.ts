// Stage one. A comment never moves past a token, so all there is to decide is which line of its gap it belongs to.
import { piecesOf } from '../lexical/pieces.js'
import type { Token } from '../tree/token.js'
import type { Comments } from './cells.js'

/** With `clingsLeft`, comments in the middle of a line go with the token before them, as they should before a comma. */
export function commentsIn(
  trivia: string,
  left: Token | undefined,
  right: Token,
  clingsLeft: boolean,
  startsLine: boolean,
): Comments | undefined {
  if (trivia.length < 2 ? trivia <= ' ' : !trivia.trim()) return undefined
  const lines = ['']
  let counted = ''
  let space = ''
  for (const { kind, start, end } of piecesOf(trivia, left, right)) {
    const last = lines.length - 1
    if (kind === 'lineEnd') lines.push('')
    if (kind.endsWith('Comment')) lines[last] += (lines[last] && space) + trivia.slice(start, end)
    if (kind === 'blockComment' && !last) counted = lines[0]
    space = kind === 'space' ? ' ' : ''
  }
  if (!lines.some(Boolean)) return undefined
  if (startsLine) lines.unshift((counted = ''))
  const hasEnds = lines.length > 1
  const leading = hasEnds || !clingsLeft ? lines.pop()! : ''
  const endLine = hasEnds && lines.some(Boolean)
  const trailing = lines.shift() ?? ''
  return {
    trailing,
    counted: trailing && counted,
    lines: lines.filter((line, at) => line || lines[at - 1] !== ''),
    leading,
    endLine,
  }
}
