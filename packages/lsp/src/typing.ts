// What is being typed at the cursor, as the readers of grammars and equations see it.
import { Scanner, type Span, SyntaxFault, readEquation, readEquations } from '@aheadjs/core'

/** It is read as if typed at the cursor. Then there is a word there, unless the cursor is in a comment or in quotes. */
const LETTER = 'x'
/** Stands for any text in quotes among the tokens. */
export const TEXT = '""'
/** The signs of more than one character that completion tells apart. */
const LONG_SIGNS = ['::+', '::']

export interface Typing {
  /** The tokens of the statement before what is being typed. A directive is one token, with its `%`. */
  readonly lead: readonly string[]
  readonly kind: 'name' | 'directive' | 'text'
  /** What has been typed of it, without an opening quote. */
  readonly typed: Span
}

function upTo({ file, start }: Span): Span['file'] {
  return { path: file.path, text: file.text.slice(0, start) + LETTER }
}

/** Gives nothing inside a comment. */
export function typingInGrammar(cursor: Span): Typing | undefined {
  const file = upTo(cursor)
  const scanner = new Scanner(file)
  let lead: string[] = []
  // The scanner passes over every comment that is closed.
  while (!scanner.atEnd && !scanner.sees('/*')) {
    const start = scanner.offset
    const token = readToken(scanner)
    if (scanner.lastEnd === file.text.length) {
      const kind = token === TEXT ? 'text' : token.startsWith('%') ? 'directive' : 'name'
      return { lead, kind, typed: { ...cursor, start: kind === 'text' ? start + 1 : start } }
    }
    if (token === ';' || token === '}') lead = []
    else lead.push(token)
  }
  return undefined
}

function readToken(scanner: Scanner): string {
  if (scanner.sees('"')) {
    try {
      scanner.string()
    } catch (thrown) {
      if (!(thrown instanceof SyntaxFault)) throw thrown
      // A text with a mistake takes the rest of its line.
      scanner.acceptMatch(/.*/y)
    }
    return TEXT
  }
  if (scanner.accept('%')) return `%${scanner.acceptName()?.text ?? ''}`
  return LONG_SIGNS.find((sign) => scanner.accept(sign)) ?? (scanner.acceptName() ?? scanner.acceptMatch(/[^]/uy)!).text
}

/** The operand so far, without an opening quote. Gives nothing in a comment, or in the name of a definition. */
export function typingInEquation(cursor: Span): { typed: Span; isQuoted: boolean } | undefined {
  const file = upTo(cursor)
  const isLast = ({ span }: { span: Span }): boolean => span.end === file.text.length
  const list = file.path.endsWith('.equations') ? readEquations(file) : readEquation(file)
  const operands = 'operands' in list ? list.operands : [...list.definitions.values()].flatMap((each) => each.operands)
  const unclosed = list.diagnostics.find((each) => each.code === 'unclosed-quote' && isLast(each))
  const start = (unclosed ?? operands.find(isLast))?.span.start
  if (start === undefined) return undefined
  if (!unclosed) return { typed: { ...cursor, start }, isQuoted: false }
  const quote = file.text[start] === "'" ? "'" : '"'
  return { typed: { ...cursor, start: file.text.lastIndexOf(quote) + 1 }, isQuoted: true }
}
