import { base, type Token } from './$layer.js'

/** No server has so high a version, so it skips the comment. MariaDB's dumps start with one. */
const NEVER = /9{5}$/

export class Lexer extends base.Lexer {
  static readonly $leavesTokensAlone = true
  #isInside = false

  /** The comment's two ends are dropped, which makes them trivia. */
  override next(): Token {
    for (;;) {
      const token = super.next()
      if (token.type === 'EXECUTABLE_COMMENT' && !this.#isInside) {
        const closing = this.input.indexOf('*/', token.end)
        if (closing < 0) {
          this.extend(token, this.input.length)
          return this.invalid('This comment is never closed')
        }
        if (NEVER.test(token.text)) this.extend(token, closing + 2)
        else this.#isInside = true
      } else if (this.#isInside && token.text === '*' && this.input[token.end] === '/') {
        this.extend(token, token.end + 1)
        this.#isInside = false
      } else return token
    }
  }
}
