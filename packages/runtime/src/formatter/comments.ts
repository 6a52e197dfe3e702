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
  let isLineComment = false
  for (const { kind, start, end } of piecesOf(trivia, left, right)) {
    const last = lines.length - 1
    if (kind === 'lineEnd') lines.push('')
    if (kind.endsWith('Comment')) lines[last] += (lines[last] && space) + trivia.slice(start, end)
    if (kind === 'blockComment' && !last) counted = lines[0]
    if (kind === 'lineComment') isLineComment = true
    space = kind === 'space' ? ' ' : ''
  }
  if (!lines.some(Boolean)) return undefined
  if (startsLine) lines.unshift((counted = ''))
  const last = lines.pop()!
  const endLine = lines.some(Boolean) || (startsLine && left !== undefined)
  const middle = lines.slice(1).filter((line, at, all) => line || all[at - 1] !== '')
  if (clingsLeft && !endLine && !startsLine)
    return { trailing: last, counted: isLineComment ? '' : last, lines: [], leading: '', endLine }
  // A token that is a line end comes straight after its comment.
  const leading = last && (right.text[0] <= ' ' ? last : `${last} `)
  return { trailing: lines[0] ?? '', counted: lines[0] ? counted : '', lines: middle, leading, endLine }
}
