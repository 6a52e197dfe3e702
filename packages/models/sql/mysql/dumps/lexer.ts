import { base, type Token } from './$layer.js'

export class Lexer extends base.Lexer {
  static readonly $leavesTokensAlone = true
  #delimiter = ';'
  #isAtStart = true

  override next(): Token {
    const token = this.#withDelimiters(super.next())
    this.#isAtStart = token.type === '";"' || (this.#isAtStart && token.type === '"delimiter"')
    return token
  }

  #withDelimiters(token: Token): Token {
    const { input } = this
    if (this.#isAtStart && token.type === '"delimiter"') {
      let end = token.end
      while (end < input.length && input[end] !== '\n' && input[end] !== '\r') end++
      const [delimiter] = input.slice(token.end, end).trim().split(/\s/)
      if (!delimiter) return this.invalid('DELIMITER needs the text that is to end statements')
      this.#delimiter = delimiter
      return this.extend(token, end)
    }
    const end = token.start + this.#delimiter.length
    if (this.#delimiter === ';' || token.end > end || !input.startsWith(this.#delimiter, token.start)) return token
    // The delimiter becomes trivia, and the parser gets an empty semicolon.
    this.extend(token, end)
    return this.make('";"')
  }
}
