// The classes that layers refine to change how a text is read. A language uses them only if a layer refines them.
import { previous } from '../explain/earlier.js'
import type { Start } from '../tree/grammar-types.js'
import { append, appendToken, passingToken } from '../tree/tape.js'
import { EOF, INVALID, OTHER, type Token } from '../tree/token.js'
import { Cursor, type Parts } from './cursor.js'
import type { ParseError } from './parse-error.js'
import { Site } from './site.js'

type Scan = Parts['scan']

/** One is made for each text. */
export class Lexer {
  /** The rule that the text is read as. Tokens that end a line or a file may not belong in a piece of one. */
  declare startRule: string
  /** A cursor of its own, over the tokens as the text has them. */
  declare $cursor: Cursor
  declare $scan: Scan
  /** The last token read from the text. */
  declare $last?: Token
  /** Where the last token handed to the parser ends. */
  declare $delivered: number
  /** Written into each refinement that has private fields. It gives this lexer copies of another's. */
  declare $copyPrivate?: (from: Lexer, copy: <Value>(value: Value) => Value) => void

  constructor(cursor: Cursor, scan: Scan) {
    this.startRule = cursor.rule
    this.$cursor = cursor
    this.$scan = scan
    this.$delivered = cursor.offset
  }

  /** The next token that is not trivia; at the end, and ever after, one of type `EOF`. */
  next(): Token {
    const { tape, parts } = this.$cursor
    this.$scan(this.$cursor)
    this.$cursor.options.$trim?.(this.$cursor as never)
    const token = (this.$last = passingToken(tape, tape.length - 1, parts.Token))
    if (token.$id !== EOF) this.$cursor.trivia?.push(token)
    return token
  }

  /** The whole text. In a stream, it is the part that is held. */
  get input(): string {
    this.$cursor.options.$window?.readInput(this.$cursor.offset)
    return this.$cursor.tape.text
  }

  /** Lengthens the token that `super.next()` just gave, and goes on reading after it: for heredocs and the like. */
  extend(token: Token, end: number): Token {
    if (token !== this.$last || !Number.isInteger(end) || end < token.end || end > this.input.length)
      throw new RangeError('Lexer.extend() takes the last token read, and a later offset within the input')
    token.end = this.$cursor.offset = end
    if (end === this.input.length) this.$cursor.ranOut()
    return token
  }

  /** Makes an empty token, by default at the start of the last token read. */
  make(type: string, offset: number = this.$last?.start ?? 0): Token {
    const { parts, tape } = this.$cursor
    const id = parts.types.findIndex(([name]) => name === type)
    if (id < 0) throw new TypeError(`${parts.name} has no token named ${type}`)
    return new parts.Token(tape.source, id, offset, offset, offset)
  }

  /** Makes a token that the parser reports as an error with this message. */
  invalid(message: string, offset?: number): Token {
    const token = this.make(this.$cursor.parts.types[INVALID][0], offset)
    token.$problem = message
    return token
  }

  describe(error: ParseError): string {
    return error.message
  }
}

export class Parser {
  /** The shipped layers word errors here, which needs no `ParseError` to be made. `describe` sees the result. */
  $reword?(problem: string, site: Site, found: Token, expected: readonly number[]): string

  describe(error: ParseError): string {
    return error.message
  }
}

export class Main {
  run(tree: Start): unknown {
    console.log(tree.print())
    console.log(tree.dump())
    return undefined
  }
}

/** Reads through a refined lexer. A token that it drops becomes trivia, so the tree still prints the input. */
export function scanThrough(RefinedLexer: typeof Lexer, scan: Scan): Scan {
  const mayDrop = leavesTokensAlone(RefinedLexer)
  return (cursor: Cursor) => {
    const { tape, trivia } = cursor
    const lexer = lexerOf(cursor) ?? openLexer(RefinedLexer, scan, cursor)
    const token = lexer.next()
    if (token?.$source !== lexer.$cursor.tape.source)
      throw new TypeError('Lexer.next() must return a token from super.next(), this.make() or this.invalid()')
    if (token.start === token.end) token.start = token.end = Math.max(token.start, lexer.$delivered)
    token.$from = Math.min(lexer.$delivered, token.start)
    lexer.$delivered = Math.max(lexer.$delivered, token.end)
    if (token.$id === EOF && trivia) putInOrder(trivia)
    // Only the token itself leads to what the lexer knows of its damage.
    const isDamaged = token.$problem !== undefined || token.$source.overruns?.[token.start] !== undefined
    if (!mayDrop || trivia || isDamaged) return appendToken(tape, token)
    return append(tape, token.$id, token.$from, token.start, token.end)
  }
}

/**
 * A lexer may add members to a token or remember it, so the tree must have that very object, which triples its size. The
 * shipped lexers do neither, and say so with a static `$leavesTokensAlone`.
 */
function leavesTokensAlone(RefinedLexer: typeof Lexer): boolean {
  for (let each = RefinedLexer; each !== Lexer; each = Object.getPrototypeOf(each))
    if (Reflect.ownKeys(each.prototype).length > 1 && !Object.hasOwn(each, '$leavesTokensAlone')) return false
  return true
}

export function lexerOf({ lexer }: Cursor): Lexer | undefined {
  return lexer as Lexer | undefined
}

function openLexer(RefinedLexer: typeof Lexer, scan: Scan, cursor: Cursor): Lexer {
  const { parts, tape, options, trivia, offset, state, stateStack } = cursor
  const own = Object.assign(new Cursor(parts, tape.text, options), { trivia, offset, state, stateStack })
  const lexer = (cursor.lexer = new RefinedLexer(own, scan))
  options.$window?.madeLexer(lexer)
  return lexer
}

/** Merges the tokens that the text has with those that the lexer gave. */
function putInOrder(tokens: Token[]): void {
  const ordered = [...new Set(tokens)].sort((a, b) => a.start - b.start || a.end - b.end)
  tokens.length = 0
  for (const token of ordered) tokens.push(token)
}

/** The parser words every error, and the lexer has the last word on text that is no token of the grammar. */
export function describeThrough(RefinedParser: typeof Parser): Parts['describe'] {
  return (cursor, makeError, found, { token, index, expected }, problem) => {
    const lexer = lexerOf(cursor)
    const parser = new RefinedParser()
    const isPlain = found === token && found.$types === cursor.parts.types
    const site = isPlain && parser.$reword && new Site(cursor, previous(cursor.tape, index), found.start, found.end)
    const reworded = site ? parser.$reword!(problem, site, found, expected) : problem
    const asksLexer = lexer && (found.$id === INVALID || found.$id === OTHER)
    // Taking an error's stack costs as much as wording it.
    if (!asksLexer && parser.describe === Parser.prototype.describe) return reworded
    const error = makeError()
    error.message = reworded
    error.message = parser.describe(error)
    return asksLexer ? lexer.describe(error) : error.message
  }
}
