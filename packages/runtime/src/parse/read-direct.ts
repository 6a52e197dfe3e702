import type { AstNode } from '../tree/node.js'
import { EOF } from '../tree/token.js'
import type { Cursor } from './cursor.js'
import { TOO_DEEP, errorAt, isStackOverflow } from './parse-error.js'
import { membersOf } from './token-sets.js'

/** Reads a text in a grammar whose every choice one token settles. Tokens are lexed as they are needed. */
export function readDirect(cursor: Cursor): AstNode {
  const { parts } = cursor
  try {
    cursor.token = parts.scan(cursor)
    const tree = parts.rules[cursor.rule](cursor, 0)
    if (cursor.kind === EOF) return tree
    cursor.wanted = EOF
  } catch (thrown) {
    if (isStackOverflow(thrown)) throw errorAt(cursor, cursor.token, [], TOO_DEEP)
    if (thrown !== cursor) throw thrown
  }
  const expected = cursor.passed.flatMap((token, set) => (token === cursor.token ? membersOf(parts, set) : []))
  throw errorAt(cursor, cursor.token, cursor.wanted < 0 ? expected : [...expected, cursor.wanted])
}
