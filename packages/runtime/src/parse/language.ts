import type { AstNode } from '../tree/node.js'
import { EOF, type Token } from '../tree/token.js'
import { type Cursor, type ParseOptions, type Parts, openCursor } from './cursor.js'

export interface Language {
  readonly name: string
  readonly tokenTypes: readonly { readonly id: number; readonly name: string; readonly category: string }[]
  parse(text: string, options?: ParseOptions): AstNode
  tokenize(text: string): Token[]
}

export function createLanguage(parts: Parts): Language {
  parts.Token.prototype.$types = parts.types
  return {
    name: parts.name,
    tokenTypes: parts.types.map(([name, category], id) => ({ id, name, category })),
    parse(text, options) {
      const cursor = openCursor(parts, text, options)
      return asRoot(parts.read(cursor), cursor)
    },
    tokenize(text) {
      const cursor = openCursor(parts, text)
      const tokens: Token[] = (cursor.trivia = [])
      for (let token; (token = parts.scan(cursor)).$id !== EOF;) tokens.push(token)
      return tokens
    },
  }
}

export function asRoot(tree: AstNode, cursor: Cursor): AstNode {
  tree.$end = cursor.token
  return tree
}

/** The tokens that are not trivia, up to and including the end, or the first whose id is at most `lastStop`. */
export function scanAll(cursor: Cursor, lastStop: number = EOF): Token[] {
  const { scan } = cursor.parts
  const tokens: Token[] = []
  do tokens.push(scan(cursor))
  while (cursor.kind > lastStop)
  return tokens
}
