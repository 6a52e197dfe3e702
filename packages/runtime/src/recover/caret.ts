// What the lexer makes of the text around an offset.
import { overrunOf } from '../explain/damage.js'
import { reread, statesAround } from '../lexical/probe.js'
import { piecesOf } from '../lexical/pieces.js'
import { INVALID, OTHER, type Token } from '../tree/token.js'

/** The token that the offset is inside, or the word that it ends. */
export function isBeingTyped(token: Token, offset: number): boolean {
  if (offset <= token.start || offset > token.end) return false
  const { category, text } = token
  if (offset < token.end || token.$id === INVALID || category === 'keyword') return true
  if (category !== 'identifier' && category !== 'text') return false
  // A name is finished if no letter would lengthen it, as a quoted one is.
  const { before } = statesAround(token, undefined)
  return before !== undefined && ['x', text.at(-1)!].some((letter) => reread(token, letter, before).end > text.length)
}

/** In a string, a quoted name or a comment that is not closed, or is otherwise damaged. */
export function isInOpenText(token: Token, offset: number): boolean {
  const { $id, $types, $problem, start, end } = token
  if (offset <= start) return false
  const [reach, aim] = overrunOf(token) ?? []
  if (!aim) return $problem !== undefined && offset <= end
  return (
    ($id <= OTHER || $types[aim][1] === 'comment') && $types[aim][1] !== 'number' && offset <= Math.max(reach!, end)
  )
}

/** Whether the offset is in a comment before a token. A comment that runs to the end of its line holds its end too. */
export function isInCommentBefore(token: Token, previous: Token | undefined, offset: number): boolean {
  const from = previous?.end ?? token.$from
  if (offset <= from || offset > token.start) return false
  const at = offset - from
  return piecesOf(token.$source.text.slice(from, token.start), previous, token).some(
    ({ kind, start, end }) => start < at && (kind === 'lineComment' ? at <= end : kind === 'blockComment' && at < end),
  )
}
