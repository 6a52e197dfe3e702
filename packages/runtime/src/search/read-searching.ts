// The rule functions guess where lookahead cannot settle a choice, and always guess the most preferred branch that
// could fit. So a parse that reaches the end is the right one, and search is needed only after a failure.
import type { Cursor } from '../parse/cursor.js'
import { scanAll } from '../parse/language.js'
import { TOO_DEEP, errorAt, isStackOverflow } from '../parse/parse-error.js'
import { plainMembersOf } from '../parse/token-sets.js'
import type { AstNode } from '../tree/node.js'
import { EOF, INVALID, OTHER } from '../tree/token.js'
import { build, moveTo } from './build.js'
import type { Program } from './program.js'
import { Search } from './search.js'

const MOST_REREADS = 2

export function readSearching(cursor: Cursor, program: Program): AstNode {
  // Nothing gets past a token that no rule takes, and lexing on after a quote with no end can take quadratic time.
  cursor.tokens ??= scanAll(cursor, program.takesOther ? INVALID : OTHER)
  const tree = readGuessing(cursor)
  if (tree) return tree

  const { tokens } = cursor
  const rule = startRuleOf(cursor)
  const search = cursor.search?.tooDeepAt === -1 ? cursor.search : searchFrom(cursor, program)
  const match = search.whole(rule)
  if (match) return build(cursor, program, rule, 0, match)
  if (search.tooDeepAt >= 0) throw errorAt(cursor, tokens[search.tooDeepAt], [], TOO_DEEP)

  // A guard may look past the tokens that can really be there.
  const at = program.hasGuards ? survey(cursor, program, search.farthest, true).farthest : search.farthest
  throw errorAt(cursor, tokens[at], expectedAt(cursor, program, at, plainMembersOf, search))
}

/** Runs the rule functions over the cursor's tokens. */
export function readGuessing(cursor: Cursor): AstNode | undefined {
  moveTo(cursor, 0)
  try {
    const tree = cursor.parts.rules[cursor.rule](cursor, 0)
    if (cursor.kind === EOF) return tree
  } catch (thrown) {
    if (thrown !== cursor && !isStackOverflow(thrown)) throw thrown
  }
  return undefined
}

/** Reads a rule again from token `from`, by search, after its function failed. */
export function retry(
  cursor: Cursor,
  program: Program,
  thrown: unknown,
  rule: number,
  from: number,
  minimum = 0,
): AstNode {
  if (thrown !== cursor || cursor.index - from > cursor.patience!) throw thrown
  const search = (cursor.search ??= searchFrom(cursor, program))
  const match = search.tooDeepAt < 0 && search.first(rule, minimum, from)
  // After a failure the search is kept: the rules around this one will ask it about the same tokens.
  if (!match) throw cursor
  cursor.search = undefined
  // Retries inside retries read the same tokens over and over. Then one search of the whole text costs less.
  cursor.retried = (cursor.retried ?? 0) + match.end - from
  if (cursor.retried > MOST_REREADS * cursor.tokens.length) cursor.patience = -1
  return build(cursor, program, rule, from, match)
}

/** For a guard that no lookahead automaton settles. */
export function guardHolds(cursor: Cursor, program: Program, guard: number): boolean {
  const search = (cursor.guardSearch ??= new Search(cursor.parts, program, cursor.tokens))
  const holds = search.holds(guard, cursor.index)
  if (search.tooDeepAt < 0) return holds
  cursor.search = search
  throw cursor
}

export function startRuleOf({ parts, rule }: Cursor): number {
  return Object.keys(parts.rules).indexOf(rule)
}

/** The ids of the tokens that can come at token `at`. An `earlier` search is used if it noted them. */
export function expectedAt(
  cursor: Cursor,
  program: Program,
  at: number,
  members: typeof plainMembersOf,
  earlier?: Search,
): number[] {
  const idsOf = ({ wanted }: Search): number[] =>
    [...wanted].flatMap((set) => (set < 0 ? EOF : members(cursor.parts, set)))
  const ids = idsOf(earlier?.probe === at ? earlier : survey(cursor, program, at, false))
  if (!program.hasGuards) return ids
  const unguarded = idsOf(survey(cursor, program, at, true))
  return ids.filter((id) => unguarded.includes(id))
}

/** An error is most often at the token where the rule functions failed, so the search notes what is wanted there. */
function searchFrom({ parts, tokens, index }: Cursor, program: Program): Search {
  return new Search(parts, program, tokens, index)
}

/** Tries every way to read the tokens before `at`. */
function survey(cursor: Cursor, program: Program, at: number, ignoresGuards: boolean): Search {
  const search = new Search(cursor.parts, program, [...cursor.tokens.slice(0, at), { $id: INVALID }], at)
  search.ignoresGuards = ignoresGuards
  search.limit = Infinity
  search.whole(startRuleOf(cursor))
  return search
}
