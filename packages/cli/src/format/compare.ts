// Whether a formatted text says what the original did. It shares no code with the formatter, whose result it checks.
import type { LanguageModule } from '@aheadjs/configure'
import type { AstNode, FormatOptions, Token } from '@aheadjs/runtime/kernel'

export type Format = (text: string, options?: FormatOptions) => string

/** What formatting has changed besides the layout, if anything, as in "changes the tree at 3:7". */
export function damageOf(
  { default: language, ParseError }: LanguageModule,
  text: string,
  formatted: string,
  { start, keywordCase = 'preserve' }: FormatOptions,
): string | undefined {
  if (formatted === text) return undefined
  const olds: (AstNode | Token)[] = [language.parse(text, { start })]
  const news: (AstNode | Token)[] = []
  try {
    news.push(language.parse(formatted, { start }))
  } catch (thrown) {
    if (thrown instanceof ParseError) return `makes a syntax error, at ${thrown.line}:${thrown.column} of the result`
    throw thrown
  }

  const isSameWord = (before: Token, after: Token): boolean =>
    before.text === after.text ||
    (keywordCase !== 'preserve' &&
      !['identifier', 'string'].includes(before.category) &&
      before.text.toLowerCase() === after.text.toLowerCase())
  let [oldEnd, newEnd] = [0, 0]
  let place = { line: 1, column: 1 }
  const near = (): string => `near ${place.line}:${place.column}`
  for (let before; (before = olds.pop());) {
    const after = news.pop()!
    if ('children' in before || 'children' in after) {
      for (const child of (before as AstNode).children?.toReversed() ?? []) olds.push(child)
      for (const child of (after as AstNode).children?.toReversed() ?? []) news.push(child)
      if (before.type !== after.type || olds.length !== news.length) return `changes the tree ${near()}`
      continue
    }
    place = before
    if (before.type !== after.type || !isSameWord(before, after)) return `changes the tree ${near()}`
    // One such as `INDENT` may stand anywhere in its gap.
    if (before.start === before.end) continue
    if (commentsIn(text.slice(oldEnd, before.start)) !== commentsIn(formatted.slice(newEnd, after.start)))
      return `changes a comment ${near()}`
    oldEnd = before.end
    newEnd = after.end
  }
  return commentsIn(text.slice(oldEnd)) === commentsIn(formatted.slice(newEnd))
    ? undefined
    : 'changes a comment at the end'
}

/** The line ends between comments count, since one comment could take in the next. */
function commentsIn(trivia: string): string {
  return trivia.trim().replace(/\s+/g, (blanks) => (/[\r\n]/.test(blanks) ? '\n' : ' '))
}
