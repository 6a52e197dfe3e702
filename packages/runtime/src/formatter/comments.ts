// Stage one. A comment never moves past a token, so all there is to decide is which line of its gap it belongs to.
import { piecesOf } from '../lexical/pieces.js'
import type { Token } from '../tree/token.js'
import { type Comments, hasLineEnd } from './cells.js'

const CLOSER = /^[^\s\w]{2}$/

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
  let first = ''
  for (const { kind, start, end } of piecesOf(trivia, left, right)) {
    const last = lines.length - 1
    // A skipped token, such as a mark that continues a line, may take in the white space around it.
    const piece = trivia.slice(start, end)
    const kept = kind === 'lineComment' ? piece : piece.trimEnd()
    const [own, blanks] = [kept.trimStart(), piece.slice(kept.length)]
    first ||= own
    if (own) lines[last] += (lines[last] && (own === kept ? space : ' ')) + own
    if (own && kind === 'blockComment' && !last) counted = lines[0]
    if (hasLineEnd(blanks)) lines.push('')
    if (kind === 'lineComment') isLineComment = true
    space = blanks && ' '
  }
  if (!lines.some(Boolean)) return undefined
  if (startsLine) lines.unshift((counted = ''))
  const last = lines.pop()!
  const endLine = lines.some(Boolean) || (startsLine && left !== undefined)
  const middle = lines.slice(1).filter((line, at, all) => line || all[at - 1] !== '')
  if (clingsLeft && !endLine && !startsLine)
    return { trailing: last, counted: isLineComment ? '' : last, lines: [], leading: '', endLine }
  // What only closes something, as the `*/` of MySQL's `/*! … */` does, belongs with the token before it too.
  const closer = !endLine && !startsLine && CLOSER.test(first) && `${last} `.startsWith(`${first} `) ? first : ''
  const rest = last.slice(closer.length).trimStart()
  // A token that is a line end comes straight after its comment.
  const leading = rest && (right.text[0] <= ' ' ? rest : `${rest} `)
  const trailing = endLine ? lines[0] : closer
  return { trailing, counted: endLine ? trailing && counted : closer, lines: middle, leading, endLine }
}
