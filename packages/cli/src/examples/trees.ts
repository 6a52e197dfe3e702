// Trees as people read them. Nothing here recurses, since a long sum is as deep as it is long.
import { joinPieces } from '../formats.js'

const FILE_WIDTH = 100
/** Short lines make a diff point at the node that differs. */
const DIFF_WIDTH = 60
const DEEPEST_INDENT = 30

/** A node is on one line if it fits, or else has each child node on a line of its own. */
export function layOut(pieces: readonly string[], width = FILE_WIDTH): string[] {
  const closers = new Map<number, number>()
  const offsets = [0]
  const open: number[] = []
  for (const [at, piece] of pieces.entries()) {
    offsets.push(offsets[at] + (piece === '(' || piece === ')' ? 1 : piece.length + 1))
    if (piece === '(') open.push(at)
    if (piece === ')') closers.set(open.pop()!, at)
  }

  const lines: string[] = []
  const append = (text: string): void => void (lines[lines.length - 1] += text)
  for (let at = 0, depth = 0; at < pieces.length; at++) {
    const indent = '  '.repeat(Math.min(depth, DEEPEST_INDENT))
    const closer = closers.get(at)
    if (pieces[at] === ')') {
      append(')')
      depth--
    } else if (closer === undefined) {
      if (pieces[at - 1] !== ')' && lines.at(-1)!.length + pieces[at].length < width) append(` ${pieces[at]}`)
      else lines.push(indent + pieces[at])
    } else if (indent.length + offsets[closer] - offsets[at] <= width) {
      lines.push(indent + joinPieces(pieces.slice(at, closer + 1)))
      at = closer
    } else {
      lines.push(`${indent}(${pieces[++at]}`)
      depth++
    }
  }
  return lines
}

export function layOutForDiff(pieces: readonly string[]): string[] {
  return layOut(pieces, DIFF_WIDTH)
}
