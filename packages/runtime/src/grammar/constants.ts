// Every operation, operand and packed number of the program. (A window's fields are private to `precedence.ts`.)
//
// An instruction is an array: an operation, and then its operands. Offsets count from the instruction, and `into…` are
// the registers that get the child.
//
//     operation       1         2          3       4
//     TOKEN           set       into…
//     DEMAND          set       type       into…
//     FORK            set       offset     set     offset …
//     any call        rule      into…
//     any operand     rule      window     drop    into…
//     GUARD           rule      negated
//     LEVEL           level
//     JUMP            offset
//     MOVE            what      value
//     OPEN_ARRAY      register  seed?
//     LEFT            into…
//     BUILD           class     register…

export const OPERATION_AT = 0
export const SET_AT = 1
export const TYPE_AT = 2
export const RULE_AT = 1
export const WINDOW_AT = 2
export const DROP_AT = 3
export const NEGATED_AT = 2
export const LEVEL_AT = 1
export const OFFSET_AT = 1
export const WHAT_AT = 1
export const VALUE_AT = 2
export const REGISTER_AT = 1
export const SEED_AT = 2
export const CLASS_AT = 1
export const ARGUMENTS_AT = 2

/** A fork's branches, most preferred first. Each is the set of its first tokens, or `~set` if it can match nothing. */
export const FIRST_BRANCH_AT = 1
export const BRANCH_SIZE = 2
/** Where a branch has its offset, counted from its set. */
export const BRANCH_OFFSET = 1

/** Reads a token. `EOF` matches without moving on. */
export const TOKEN = 0
export const FORK = 1
/** A call after which the caller needs more tokens. These count toward the nesting limit. */
export const NESTED_CALL = 2
/** A call after which the caller could end. */
export const CALL = 3
/** A call after which the caller must end. */
export const TAIL_CALL = 4
/** Calls the same rule for an operator's last operand. */
export const OPERAND = 5
/** The same, where only another operator can follow. */
export const TAIL_OPERAND = 6
/** Goes on, without moving, only if the rule matches here; or if negated, only if it does not. */
export const GUARD = 7
/** Goes on only if the window admits the level. */
export const LEVEL = 8
/** Lifts the window's ceiling. */
export const LIFT = 9
export const RETURN = 10
export const JUMP = 11
/** Reads an on-demand token, or a rule of an embedded language. */
export const DEMAND = 12
/** A test or a change of context, which reads nothing. */
export const MOVE = 13

// The rest only build the tree.

/** Starts an array, which is empty or holds the child in the seed register. */
export const OPEN_ARRAY = 20
/** Captures the result so far as a left operand. */
export const LEFT = 21
/** Makes the result. An array's register is written `~register`. */
export const BUILD = 22
/** Makes the child in register 0 the result. */
export const PASS = 23

// What a `MOVE` does. The first three are tests.

/** Holds if the gap before the next token is one of those in the value. */
export const GAP = 0
/** The value of these three is the number of a method of `Parser`. */
export const WHEN = 1
export const UNLESS = 2
export const THEN = 3
/** These enclose an `%anyorder`, in which `ONCE` holds the first time for each value. */
export const BEGIN_SET = 4
export const END_SET = 5
export const ONCE = 6

// The kinds of gap, one bit each.

export const ADJACENT = 1
export const SPACED = 2
export const NEWLINE = 4
export const ANY_GAP = 7

// A rule's row: its first instruction, and then for each window the set of the tokens that may follow it.

export const ENTRY_AT = 0
export const FOLLOWS_AT = 1

// A call is what results are remembered by. It packs three numbers:
//
//     | rule | window: 10 bits | purpose: 2 bits |

export const RULE_SHIFT = 12
export const WINDOW_SHIFT = 2
export const WINDOW_MASK = 1023
export const PURPOSE_MASK = 3

// Why a rule is read. The last two differ only where a guard inside the rule is still open: see `guards.ts`.

export const TO_PARSE = 0
/** Inside a guard, to learn whether it may hold. */
export const TO_ALLOW = 1
/** Inside a guard, to learn whether it holds whatever comes next. */
export const TO_PROVE = 2
