import type { AstNode } from '../tree/node.js'
import { forgetLastMatch } from '../tree/source.js'
import { trim } from '../tree/tape.js'
import { EOF, type Token } from '../tree/token.js'
import { Cursor, type Parts, openReader } from './cursor.js'
import { errorAt } from './error-at.js'
import type { ParseOptions } from './options.js'
import { checkLength } from './too-long.js'

export interface Language<Rules = Record<string, AstNode>, Start extends keyof Rules = keyof Rules> {
  readonly name: string
  readonly tokenTypes: readonly { readonly id: number; readonly name: string; readonly category: string }[]
  /** Throws a `ParseError` on bad text. */
  parse<Rule extends keyof Rules = Start>(text: string, options?: ParseOptions<Rule>): Rules[Rule]
  /** Every token, trivia too. It never throws. */
  tokenize(text: string): Token[]
  /** For the command, which must know beforehand whether a tree will fit in memory. */
  $hasMoreTokens(text: string, count: number): boolean
}

export function createLanguage(parts: Parts, Node: typeof AstNode): Language {
  parts.Token.prototype.$types = parts.types
  Node.prototype.$Token = parts.Token
  Node.prototype.$parts = parts.Token.prototype.$parts = parts
  const language: Omit<Language, '$hasMoreTokens'> = {
    name: parts.name,
    tokenTypes: parts.types.map(([name, category], id) => ({ id, name, category })),
    parse(text, options) {
      checkLength(parts, text, options)
      const reader = openReader(parts, text, options)
      const tree = reader.read()
      if (!tree) throw errorAt(reader, reader.mistake())
      return asRoot(tree, reader)
    },
    tokenize: (text) => tokensOf(new Cursor(parts, text)),
  }
  const hasMoreTokens = (text: string, count: number): boolean => {
    const cursor = new Cursor(parts, text)
    while (cursor.tape.length <= count) if (parts.scan(cursor) === EOF) return false
    return true
  }
  return Object.defineProperty(language, '$hasMoreTokens', { value: hasMoreTokens }) as Language
}

/** Every token, trivia too. */
export function tokensOf(cursor: Cursor): Token[] {
  const tokens: Token[] = (cursor.trivia = [])
  while (cursor.parts.scan(cursor) !== EOF) tokens.push(cursor.tokenAt(cursor.tape.length - 1))
  return tokens
}

export function asRoot(built: AstNode, cursor: Cursor): AstNode {
  const tree = cursor.parts.reshape?.(built) ?? built
  tree.$end = cursor.tokenAt(cursor.index)
  tree.$rule = cursor.rule
  trim(cursor.tape)
  // A refinement may have matched a token's text.
  forgetLastMatch()
  return tree
}
