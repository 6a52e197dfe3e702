import { base, type Token } from './$layer.js'
import { isForMariadb, maySkip, skippedEnd } from './versions.js'

const NEVER_CLOSED = 'This comment is never closed'

export class Lexer extends base.Lexer {
  static readonly $leavesTokensAlone = true
  /** The start of the comment that is being read as code. */
  #opener = ''

  /** Whether all of a comment is trivia. No server has a version that ends in 99999. MariaDB's dumps start with one. */
  $skips(opener: string): boolean {
    return /9{5}\s?$/.test(opener)
  }

  /** The comment's two ends are dropped, which makes them trivia. */
  override next(): Token {
    for (;;) {
      const token = super.next()
      const opener = this.#opener
      if (opener) {
        const isEnd = token.text === '*' && this.input[token.end] === '/'
        const problem = token.type === 'EOF' ? NEVER_CLOSED : maySkip(opener) && doubtAbout(token, opener)
        if (!problem && !isEnd) return token
        this.#opener = ''
        if (problem) return this.invalid(problem)
        this.extend(token, token.end + 1)
      } else if (token.type === 'EXECUTABLE_COMMENT') {
        const isSkipped = this.$skips(token.text)
        const end = isSkipped ? skippedEnd(this.input, token.text, token.end) : this.input.indexOf('*/', token.end)
        if (end < 0) {
          this.extend(token, this.input.length)
          return this.invalid(NEVER_CLOSED)
        }
        if (isSkipped) this.extend(token, end)
        else this.#opener = token.text
      } else return token
    }
  }
}

/** A server that skips a comment finds its end without reading strings. If that is another place, code could hide there. */
function doubtAbout({ leading, text }: Token, opener: string): string | undefined {
  const hasMark = (piece: string): boolean => piece.includes('*/') || (!isForMariadb(opener) && piece.includes('/*'))
  const comments = leading.match(/\/\*[^]*?\*\/|(?:#|--)[^\n]*/g) ?? []
  const unread = isForMariadb(opener) ? comments : comments.filter((comment) => comment[0] !== '/')
  if (![text, ...unread].some(hasMark)) return undefined
  return `MySQL 8.4 skips the ${opener.trim()} comment, and would find its end in another place. Take the /* or */ out of it`
}
