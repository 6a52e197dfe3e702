// What the generator tells the formatter of a grammar.
import type { Selector } from '../tree/select.js'
import type { Gap } from './hooks.js'

/** What may stand between two tokens. A row gives one by its index here. */
export const GAPS: readonly Gap[] = ['tight', 'space', 'soft', 'line', 'fill', 'break', 'blank', 'keep']

// The part that a token plays in a layout. A language has one letter for each of its token types: `FIRST_LETTER` plus this.
export const OPERAND = 0
export const KEYWORD = 1
/** A keyword that may be written in either case. The formatter turns this role into `KEYWORD`. */
export const CASELESS = 2
export const OPEN_ROUND = 3
export const OPEN_SQUARE = 4
export const OPEN_CURLY = 5
export const CLOSE = 6
export const COMMA = 7
export const SEMICOLON = 8
export const DOT = 9
/** From here to `GREATER`, the operators. This one is seldom infix: `!`, `@`. */
export const SIGIL = 10
export const BINARY = 11
/** `=`, `+=`, `<=`, `=>`: a line ends after it sooner than before it. */
export const EQUALS = 12
export const COLON = 13
export const QUESTION = 14
export const LESS = 15
export const GREATER = 16
// These roles come from a token's text or from its place in the tree.
export const LINE_END = 17
export const PREFIX = 18
export const INFIX = 19
export const POSTFIX = 20
export const ASSIGNS = 21

export const FIRST_LETTER = 65

// What a row says. The value of the first three is a gap.
export const BEFORE = 0
export const AFTER = 1
export const BETWEEN = 2
export const INDENT = 3
export const MERGE = 4
export const VERBATIM = 5
// The others are no hints, and are not inherited.
/** Its items are those of a whole text. */
export const TOP = 6
/** It is an infix form if the part is its second child. The value stands for its rule and its level. */
export const LEVEL = 7
/** It is a prefix form. */
export const UNARY = 8
/** A keyword in the part, or with no part any keyword that is its child, is used as a name. A value is the type of token that it must be soft for. */
export const NAME = 9
/** The value of a `NAME` row that is not about keywords: a sign that is a value by itself, as `?` is in SQL. */
export const SIGNS = -1

/** `[class, BEFORE, gap, ...part]`. With no selectors it is about the whole node. Of two rows, the later wins. */
export type Row = readonly [className: string, says: number, value: number, ...part: Selector[]]
