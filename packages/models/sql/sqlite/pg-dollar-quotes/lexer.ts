import { base, type Token } from './$layer.js'

export class Lexer extends base.Lexer {
  static readonly $leavesTokensAlone = true
  override next(): Token {
    const token = super.next()
    if (token.type !== 'DOLLAR_STRING') return token
    const tag = token.text
    const closing = this.input.indexOf(tag, token.end)
    if (closing >= 0) return this.extend(token, closing + tag.length)
    this.extend(token, this.input.length)
    return this.invalid(`This string has no closing ${tag}`)
  }
}
