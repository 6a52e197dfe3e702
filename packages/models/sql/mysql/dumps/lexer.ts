import { base, type Token } from './$layer.js'
import { commandFor } from './commands.js'

const SEMICOLON = '";"'
const DELIMITER = '"delimiter"'

/** One word or quoted text, and then at most a comment. */
const ONE_ARGUMENT = /^(`(?:[^`]|``)*`|'[^']*'|"[^"]*"|[^\s#]+)\s*(?:#.*|--(?:\s.*)?|\/\*(?![!m]).*\*\/)?$/i
const NAME = /^(?:`|[\w$\u0080-\uffff]+$)/

export class Lexer extends base.Lexer {
  static readonly $leavesTokensAlone = true
  #delimiter = ';'
  /** Whether the client has no statement under way. */
  #isAtStart = true
  /** With another delimiter, a semicolon may be inside a stored program. Only DELIMITER is looked for after it. */
  #isAfterSemicolon = false
  /** How many tokens are left of a statement that ends with its line, with the semicolon that it is given. */
  #leftInLine = 0
  #lastEnd = 0

  override next(): Token {
    const token =
      this.#leftInLine && !--this.#leftInLine ? this.make(SEMICOLON, this.#lastEnd) : this.#read(super.next())
    const { type } = token
    this.#lastEnd = token.end
    this.#isAfterSemicolon = type === SEMICOLON
    if (this.#isAfterSemicolon) this.#isAtStart = this.#delimiter === ';' || token.start === token.end
    else if (type !== DELIMITER && type !== 'CLIENT_COMMAND') this.#isAtStart = false
    return token
  }

  #read(token: Token): Token {
    const { input } = this
    if ((this.#isAtStart || this.#isAfterSemicolon) && token.type === DELIMITER)
      return this.#setDelimiter(token, token.end)
    const length = this.#terminatorAt(input, token.start)
    const isPlain = length === 1 && token.type === SEMICOLON
    if (length && !isPlain && token.end <= token.start + length) return this.#terminate(token, length)
    return this.#isAtStart ? this.#withCommand(token) : token
  }

  /** The length of the delimiter, `\g` or `\G` that is there, or 0. */
  #terminatorAt(input: string, at: number): number {
    if (input.startsWith(this.#delimiter, at)) return this.#delimiter.length
    return input[at] === '\\' && (input[at + 1] === 'g' || input[at + 1] === 'G') ? 2 : 0
  }

  /** The terminator becomes trivia, and the parser gets an empty semicolon. */
  #terminate(token: Token, length: number): Token {
    this.extend(token, token.start + length)
    return this.make(SEMICOLON)
  }

  #setDelimiter(token: Token, from: number): Token {
    const { input } = this
    let end = from
    while (!endsLine(input, end)) end++
    const [word] = input.slice(from, end).trim().split(/\s/)
    if (!word) return this.invalid('DELIMITER needs the text that is to end statements')
    this.#delimiter = word.replace(/^(['"`])(.+)\1$/, '$2')
    this.#isAtStart = true
    return this.#lengthen(token, end, DELIMITER)
  }

  #withCommand(token: Token): Token {
    const { input } = this
    const isShort = token.text === '\\'
    const word = isShort ? input.slice(token.start, token.start + 2) : token.text
    const command = commandFor(word)
    if (!command) return token
    const from = token.start + word.length
    if (command.name === 'delimiter') return this.#setDelimiter(token, from)
    if (isShort && !command.takesArgument) return this.#lengthen(token, from, 'CLIENT_COMMAND')

    const end = this.#argumentEnd(input, from, isShort)
    const rest = input.slice(from, end)
    const argument = rest.trim()
    if (!isShort) {
      // A stored program may have a label of this name.
      if (/^\S/.test(rest) || argument.startsWith(':')) return token
      if (!command.takesArgument)
        return /^(?:$|#|--|\/\*)/.test(argument) ? this.#lengthen(token, from, 'CLIENT_COMMAND') : token
      if (isStatement(word.toLowerCase(), argument)) {
        // The keyword is this token. The argument and the semicolon are left.
        if (ONE_ARGUMENT.test(argument) && this.#lacksTerminator(input, end)) this.#leftInLine = 2
        return token
      }
    }
    return this.#lengthen(token, from + rest.trimEnd().length, 'CLIENT_COMMAND')
  }

  /** An argument ends with its line, or at a terminator. The client heeds quotes only after a long name. */
  #argumentEnd(input: string, from: number, isShort: boolean): number {
    let quote = ''
    let at = from
    for (; !endsLine(input, at); at++) {
      if (quote) quote = input[at] === quote ? '' : quote
      else if (isShort ? input.startsWith(this.#delimiter, at) : this.#terminatorAt(input, at)) break
      else if (!isShort && '\'"`'.includes(input[at])) quote = input[at]
      else if (!isShort && /^\s(?:#|--\s)/.test(input.slice(at - 1, at + 3))) quote = '\n'
    }
    return at
  }

  #lacksTerminator(input: string, from: number): boolean {
    let at = from
    while (at < input.length && input[at] <= ' ') at++
    return at < input.length && !this.#terminatorAt(input, at)
  }

  #lengthen(token: Token, end: number, type: string): Token {
    return Object.assign(this.extend(token, end), { $id: (this.make(type) as unknown as { $id: number }).$id })
  }
}

const endsLine = (input: string, at: number): boolean => at >= input.length || input[at] === '\n' || input[at] === '\r'

/** USE and HELP are statements too, and have their usual tree unless only the client would take the argument. */
function isStatement(word: string, argument: string): boolean {
  const only = ONE_ARGUMENT.exec(argument)?.[1]
  if (word === 'use') return !only || NAME.test(only)
  return word === 'help' && only !== undefined && (NAME.test(only) || /^['"]/.test(only))
}
