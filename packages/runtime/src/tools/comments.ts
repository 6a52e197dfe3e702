// The comments in some trivia that stands, or is to stand, at a seam.
import { type TriviaPiece, piecesOf } from '../lexical/pieces.js'
import type { Seam } from './seams.js'
import { breaksLine } from './spacing.js'

function piecesAt(trivia: string, { left, holders }: Seam): TriviaPiece[] {
  return piecesOf(trivia, left, holders.at(-1) ?? left!)
}

/** The comments that end the line of the token before the seam, with the space before them. */
export function remarkIn(trivia: string, seam: Seam): string {
  if (!seam.left || breaksLine(seam.left.text.slice(-1))) return ''
  let length = 0
  for (const { kind, end } of piecesAt(trivia, seam)) {
    if (kind === 'lineEnd') break
    if (kind !== 'space') length = end
  }
  const remark = trivia.slice(0, length)
  return breaksLine(remark) ? '' : remark
}

/** Whether what follows this trivia on its line would be part of a comment. */
export function endsInLineComment(trivia: string, seam: Seam): boolean {
  return piecesAt(trivia, seam).at(-1)?.kind === 'lineComment'
}
