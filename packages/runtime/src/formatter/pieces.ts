// What a node knows of each of its children while it decides the gaps between them.
import type { Child } from '../tree/node.js'
import type { Group } from './cells.js'
import {
  CLOSE,
  COMMA,
  GREATER,
  LINE_END,
  OPEN_CURLY,
  OPEN_ROUND,
  OPERAND,
  POSTFIX,
  SEMICOLON,
  SIGIL,
} from './constants.js'
import type { Hint } from './style.js'

// The shapes of a piece.
export const PLAIN = 0
/** Operands with infix operators between them. */
export const CHAIN = 1
/** Items that are all on one line, or each on its own. */
export const LIST = 2
/** Items that each start a line. */
export const BLOCK = 3

/** A child with at least one token, or several children that are laid out as one. */
export class Piece {
  declare first: number
  declare last: number
  declare child: Child
  declare lastChild: Child
  isNode = false
  /** The number of the repeat that it is in, or 0. */
  run = 0
  shape: number = PLAIN
  group: Group | undefined
  /** For an infix form, the number of its level. */
  level = 0
  /** For a list or a block, the first cell of each item but the first. */
  items: number[] | undefined
  /** If it ends with a pair of braces, the cell of the opening one. */
  brace = 0

  /** What its own class says of the gaps around it. */
  before: Hint | undefined
  after: Hint | undefined
  /** What its parent's class says of them. */
  partBefore: Hint | undefined
  partAfter: Hint | undefined
  isIndented = false
  isMerged = false

  constructor(child: Child, first: number) {
    this.child = this.lastChild = child
    this.first = this.last = first
  }
}

export function isOpener(role: number): boolean {
  return role >= OPEN_ROUND && role <= OPEN_CURLY
}

export function isOperator(role: number): boolean {
  return role >= SIGIL && role <= GREATER
}

/** What has no space before it. */
export function isPunctuation(role: number): boolean {
  return role === CLOSE || role === COMMA || role === SEMICOLON || role === LINE_END
}

export function isTerminator(role: number): boolean {
  return role === SEMICOLON || role === LINE_END
}

export function endsOperand(role: number): boolean {
  return role === OPERAND || role === CLOSE || role === POSTFIX
}
