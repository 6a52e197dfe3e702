// Two ways to let a parser with context go back over what a refined lexer has read.
import { Cursor, type Parts } from '../parse/cursor.js'
import { lexerOf } from '../parse/hooks.js'
import { appendToken } from '../tree/tape.js'
import type { Token } from '../tree/token.js'

type Scan = Parts['scan']

/** For a lexer that keeps no state: it is put wherever the parser's cursor is. */
export function movable(scan: Scan): Scan {
  return (cursor: Cursor) => {
    const lexer = lexerOf(cursor)
    const { offset, state, stateStack } = cursor
    if (lexer && lexer.$cursor.offset !== offset) Object.assign(lexer.$cursor, { offset, vainTo: 0, trodden: [] })
    if (lexer) Object.assign(lexer.$cursor, { state, stateStack })
    if (lexer) lexer.$delivered = offset
    const kind = scan(cursor)
    const { $cursor: own } = lexerOf(cursor)!
    Object.assign(cursor, { offset: own.offset, state: own.state, stateStack: own.stateStack })
    return kind
  }
}

/** For any other: it reads the text once, and the cursor's offset counts its tokens. */
export function listed(scan: Scan): Scan {
  return (cursor: Cursor & { list?: { origin: number; tokens: Token[]; reader: Cursor } }) => {
    const { parts, tape, options, trivia, offset } = cursor
    cursor.list ??= {
      origin: offset,
      tokens: [],
      reader: Object.assign(new Cursor(parts, tape.text, options), { trivia, offset }),
    }
    const { origin, tokens, reader } = cursor.list
    if (offset - origin === tokens.length) {
      scan(reader)
      tokens.push(reader.tokenAt(tokens.length))
    }
    cursor.lexer = reader.lexer
    return appendToken(tape, tokens[cursor.offset++ - origin])
  }
}
