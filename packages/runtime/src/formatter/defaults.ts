// The layout of a grammar with no hints: what goes between two neighbours.
import { ALIGNED, type Cell, HANGING, INDENTED } from './cells.js'
import {
  ASSIGNS,
  CLOSE,
  COLON,
  COMMA,
  DOT,
  INFIX,
  KEYWORD,
  OPEN_CURLY,
  POSTFIX,
  PREFIX,
  SEMICOLON,
} from './constants.js'
import type { Gap } from './hooks.js'
import { BLOCK, CHAIN, LIST, PLAIN, type Piece, endsOperand, isOpener, isTerminator } from './pieces.js'

/** A gap, how the next line is indented, and the shape that this gap gives to the row that it is in. */
export type Choice = readonly [gap: Gap, depth: number, shape: number]

const TIGHT: Choice = ['tight', HANGING, PLAIN]
const SPACED: Choice = ['space', INDENTED, PLAIN]
const WORD: Choice = ['fill', INDENTED, PLAIN]
const OPERATOR: Choice = ['line', HANGING, CHAIN]
const ITEM: Choice = ['line', HANGING, LIST]
const STATEMENT: Choice = ['break', ALIGNED, BLOCK]
const INTO_BLOCK: Choice = ['break', INDENTED, PLAIN]
const OUT_OF_BLOCK: Choice = ['break', ALIGNED, PLAIN]

/** Some neighbours whose gaps are decided together: a node's children, those inside brackets, or those of a repeat. */
export interface Row {
  readonly pieces: readonly Piece[]
  readonly isRepeat: boolean
  /** Whether it is a repeat whose items each start a line. */
  readonly isBlock: boolean
  /** Whether it is all that a pair of brackets holds. */
  readonly isEnclosed: boolean
  /** Whether it is the outermost part of a text. */
  readonly isTop: boolean
  readonly isInfix: boolean
}

export function defaultBefore(at: number, row: Row, cells: readonly Cell[]): Choice {
  const { pieces, isRepeat, isInfix } = row
  const left = pieces[at - 1]
  const right = pieces[at]
  const ending = cells[left.last].role
  const { role: opening, token } = cells[right.first]
  const areItems = isRepeat && left.isNode && right.isNode && left.run === right.run

  if (opening === COMMA || opening === SEMICOLON) return TIGHT
  if (right.shape === BLOCK && !areItems)
    return left.shape === BLOCK ? STATEMENT : row.isTop || isTerminator(ending) ? OUT_OF_BLOCK : INTO_BLOCK
  if (isTerminator(ending) || left.shape === BLOCK) return isRepeat || row.isTop ? STATEMENT : OUT_OF_BLOCK
  if (ending === COMMA) return ITEM
  if (row.isBlock && areItems) return STATEMENT

  if (isOpener(ending) || opening === CLOSE || ending === DOT || ending === PREFIX) return TIGHT
  if (opening === POSTFIX || opening === COLON || (opening === DOT && (!right.isNode || endsOperand(ending))))
    return TIGHT
  if (ending === ASSIGNS || ending === COLON) return isOpener(opening) ? SPACED : WORD
  // `>` `>` is one operator, in a grammar that has `A<B<C>>` too.
  if (ending === INFIX) return opening === INFIX ? TIGHT : SPACED
  if (opening === ASSIGNS) return SPACED
  if (opening === INFIX || (isInfix && at === 1)) return OPERATOR
  if (isInfix && at === pieces.length - 1) return SPACED

  // Side by side in brackets, they are a list. Elsewhere `(x)` is a call.
  if (isOpener(opening) && !(areItems && row.isEnclosed))
    return opening !== OPEN_CURLY && endsOperand(ending) ? TIGHT : SPACED
  if (areItems && (left.first < left.last || right.first < right.last)) return ITEM
  const isConnective = isRepeat && left.isNode && !right.isNode && opening === KEYWORD
  if (isConnective && token.$id === cells[pieces[pieces[0].isNode ? 1 : 0].first].token.$id) return OPERATOR
  return opening === KEYWORD && left.brace ? SPACED : WORD
}
