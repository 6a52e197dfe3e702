// Tells prefix, infix and postfix operators apart by their place among a node's children, and `<T>` from comparisons.
import type { Cell } from './cells.js'
import {
  ASSIGNS,
  BINARY,
  CLOSE,
  COLON,
  EQUALS,
  GREATER,
  INFIX,
  LESS,
  OPEN_SQUARE,
  POSTFIX,
  PREFIX,
  QUESTION,
} from './constants.js'
import { type Piece, endsOperand, isOperator, isPunctuation } from './pieces.js'

/** The role of a piece that is one token, or else -1. */
export function roleOf(cells: readonly Cell[], { first, last }: Piece): number {
  return first === last ? cells[first].role : -1
}

/** Changes the operators' roles. One that is neither of the three, as in `select * from`, keeps its own. */
export function placeOperators(
  cells: readonly Cell[],
  pieces: readonly Piece[],
  level: number,
  isUnary: boolean,
): void {
  if (!level) pairAngles(cells, pieces)
  let isConditional = false
  for (let at = 0; at < pieces.length; at++) {
    const { first, isNode } = pieces[at]
    const role = roleOf(cells, pieces[at])
    if (!isOperator(role) || (role === COLON && at > 0 && !isConditional)) continue
    const earlier = cells[first - 1]?.role
    // A grammar with no left recursion keeps `+ b` in a rule of its own, so there the token before the node tells.
    const hasLeft = at
      ? endsOperand(earlier) || (pieces[at - 1].isNode && (level > 0 || !(isNode || earlier >= PREFIX)))
      : !isUnary && role >= BINARY && role !== COLON && endsOperand(earlier)
    const hasRight = at + 1 < pieces.length && !isPunctuation(cells[pieces[at + 1].first].role)
    const isComparing = role === EQUALS || role >= LESS
    if (!hasRight) cells[first].role = hasLeft && at > 0 && role !== EQUALS ? POSTFIX : role
    else if (role === EQUALS || (hasLeft && isComparing)) cells[first].role = ASSIGNS
    else if (hasLeft || (earlier === INFIX && at > 0 && !isNode && role !== BINARY)) cells[first].role = INFIX
    else if (!isNode || !at) cells[first].role = role === COLON && !isUnary ? role : PREFIX
    isConditional ||= role === QUESTION && hasRight
  }
}

function pairAngles(cells: readonly Cell[], pieces: readonly Piece[]): void {
  let opener: Piece | undefined
  for (const piece of pieces) {
    const role = roleOf(cells, piece)
    if (role === LESS && !piece.run) opener = piece
    if (role !== GREATER || !opener) continue
    cells[opener.first].role = OPEN_SQUARE
    cells[piece.first].role = CLOSE
    opener = undefined
  }
}
