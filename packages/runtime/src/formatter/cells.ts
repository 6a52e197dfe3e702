// The document that the formatter prints: the text's tokens in order, each with the gap before it.
import type { Token } from '../tree/token.js'
import type { Gap } from './hooks.js'

// The forms that a gap can be printed in.
export const NOTHING = 0
export const SPACE = 1
export const NEW_LINE = 2
export const EMPTY_LINE = 3

/** For each kind of gap, its form if its group fits on the line, and if not. */
const FORMS: Readonly<Record<Exclude<Gap, 'keep'>, readonly [flat: number, broken: number]>> = {
  tight: [NOTHING, NOTHING],
  space: [SPACE, SPACE],
  soft: [NOTHING, NEW_LINE],
  line: [SPACE, NEW_LINE],
  fill: [SPACE, NEW_LINE],
  break: [NEW_LINE, NEW_LINE],
  blank: [EMPTY_LINE, EMPTY_LINE],
}

// How a line that starts at a gap is indented, beside the line on which the gap's anchor stands.
export const ALIGNED = 0
export const INDENTED = 1
/** Aligned if the anchor starts its line, and otherwise indented. */
export const HANGING = 2

/** Gaps that break together, if the cells from `first` to `last` do not fit on the line. */
export interface Group {
  first: number
  last: number
  /** The group that it has been merged with, which is decided in its place. */
  into: Group | undefined
  /** A chain among other things hangs even at the start of a line, or its operators would look like theirs. */
  isNested: boolean
}

export interface Comments {
  /** Those that stay on the line of the token before. */
  readonly trailing: string
  /** How much of that counts toward the width: nothing is broken to make room for a line comment. */
  readonly counted: string
  /** Lines with only comments on them. An empty one is a blank line. */
  readonly lines: readonly string[]
  /** Those that stay on the line of the token after, with the space that follows them. */
  readonly leading: string
  readonly endLine: boolean
}

export class Cell {
  declare readonly token: Token
  declare text: string
  declare role: number
  /** Whether `keywordCase` applies. */
  isKeyword = false

  // The rest is about the gap before the token.

  /** Its trivia in the original text. */
  declare readonly trivia: string
  comments: Comments | undefined
  /** Whether it is to keep that trivia. */
  isVerbatim = false
  /** Whether it has been held to the form of that trivia. */
  isHeld = false
  /** The class of the node that it is directly in. */
  owner = ''
  flat: number = NOTHING
  broken: number = NOTHING
  /** For a `fill`, the last cell of the item that comes next. */
  fillsTo = 0
  group: Group | undefined
  anchor = 0
  depth: number = ALIGNED

  constructor(token: Token, text: string, role: number, trivia: string) {
    this.token = token
    this.text = text
    this.role = role
    this.trivia = trivia
  }
}

export function setKind(cell: Cell, gap: Gap, itemEnd: number): void {
  cell.flat = gap === 'keep' ? formOf(cell.trivia) : FORMS[gap][0]
  cell.broken = gap === 'keep' ? cell.flat : FORMS[gap][1]
  cell.fillsTo = gap === 'fill' ? itemEnd : 0
}

/** The form that some trivia has. */
export function formOf(trivia: string): number {
  return hasLineEnd(trivia) ? NEW_LINE : trivia ? SPACE : NOTHING
}

export function hasLineEnd(text: string): boolean {
  return text.includes('\n') || text.includes('\r')
}

export function endsLine(text: string): boolean {
  return text.endsWith('\n') || text.endsWith('\r')
}
