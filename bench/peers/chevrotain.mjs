// Tuned as Chevrotain's authors advise: offsets only, the first-character lexer optimisation, a cached array of
// alternatives, no validation at start-up, and one parser instance for all inputs.
import { Lexer, createToken } from 'chevrotain'

const token = (name, pattern, more) => createToken({ name, pattern, ...more })

const Space = token('Space', /[ \t\n\r]+/, { group: Lexer.SKIPPED })
// oxlint-disable-next-line no-control-regex
const Text = token('Text', /"[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})[^"\\\x00-\x1f]*)*"/)
const Numeral = token('Numeral', /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/)
const [Comma, Colon] = [token('Comma', ','), token('Colon', ':')]
const [OpenBrace, CloseBrace] = [token('OpenBrace', '{'), token('CloseBrace', '}')]
const [OpenBracket, CloseBracket] = [token('OpenBracket', '['), token('CloseBracket', ']')]
const [True, False, Null] = [token('True', /true/), token('False', /false/), token('Null', /null/)]
const tokens = [Space, Text, Numeral, Comma, Colon, OpenBrace, CloseBrace, OpenBracket, CloseBracket, True, False, Null]

/** `Base` is CstParser, which builds a tree, or EmbeddedActionsParser, which here has no actions. */
export function createParse(Base) {
  class JsonParser extends Base {
    constructor() {
      super(tokens, { skipValidations: true })
      const alternatives = [
        { ALT: () => this.CONSUME(Text) },
        { ALT: () => this.CONSUME(Numeral) },
        { ALT: () => this.SUBRULE(this.object) },
        { ALT: () => this.SUBRULE(this.array) },
        { ALT: () => this.CONSUME(True) },
        { ALT: () => this.CONSUME(False) },
        { ALT: () => this.CONSUME(Null) },
      ]
      const members = { SEP: Comma, DEF: () => this.SUBRULE(this.member) }
      const elements = { SEP: Comma, DEF: () => this.SUBRULE(this.value) }

      this.RULE('value', () => {
        this.OR(alternatives)
      })
      this.RULE('object', () => {
        this.CONSUME(OpenBrace)
        this.MANY_SEP(members)
        this.CONSUME(CloseBrace)
      })
      this.RULE('member', () => {
        this.CONSUME(Text)
        this.CONSUME(Colon)
        this.SUBRULE(this.value)
      })
      this.RULE('array', () => {
        this.CONSUME(OpenBracket)
        this.MANY_SEP(elements)
        this.CONSUME(CloseBracket)
      })
      this.performSelfAnalysis()
    }
  }

  const lexer = new Lexer(tokens, { positionTracking: 'onlyOffset', ensureOptimizations: true, skipValidations: true })
  const parser = new JsonParser()
  return (text) => {
    const lexed = lexer.tokenize(text)
    parser.input = lexed.tokens
    const tree = parser.value()
    const error = lexed.errors[0] ?? parser.errors[0]
    if (error) throw new SyntaxError(error.message)
    return tree
  }
}
