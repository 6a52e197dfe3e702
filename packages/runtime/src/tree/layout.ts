/**
 * A property of a node, as a mark and then its name. Those that hold children are listed in source order. Names that
 * start with `$` are not fields.
 *
 * | Mark | Holds |
 * | --- | --- |
 * | `.` | a node or a token |
 * | `?` | an optional node that is all of its option, so it can be removed |
 * | `!` | an optional node that comes and goes with other children |
 * | `^`, `~` | the same two for a token |
 * | `/` | a node of one branch of a choice |
 * | `*`, `+` | an array of items, of any length or at least one; with its separators, if `$separators` names it |
 * | `%`, `#` | an array of the children of a repeat that is no plain list, of any number of rounds or at least one |
 * | `=` | a field (one child, null or an array) whose children another property holds too |
 */
export type Slot = string

export type Mark = '.' | '?' | '!' | '^' | '~' | '/' | '*' | '+' | '%' | '#' | '='
