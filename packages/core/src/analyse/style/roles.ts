// The part that each type of token plays in the default layout. It is a guess at style, and no tree depends on it.
import { style } from '@aheadjs/runtime/format'
import type { Grammar, TokenType } from '../../compose/grammar.js'
import type { Pattern } from '../../read/syntax.js'
import { balanceOf } from '../pairs.js'

const OPENERS = { '()': style.OPEN_ROUND, '[]': style.OPEN_SQUARE, '{}': style.OPEN_CURLY }

const BY_TEXT: readonly (readonly [RegExp, number])[] = [
  [/^,$/, style.COMMA],
  [/^;+$/, style.SEMICOLON],
  [/^(?:[?!]?\.|\.\.|::)$/, style.DOT],
  [/^:$/, style.COLON],
  [/^\?$/, style.QUESTION],
  [/^<$/, style.LESS],
  [/^>$/, style.GREATER],
  [/=$|^(?:=>|<>|<-|:-)$/, style.EQUALS],
  [/^(?:\+\+|--|\.\.\.|[!~@#$\\'`]+)$/, style.SIGIL],
  [/^[^\p{L}\p{N}\s_"]+$/u, style.BINARY],
]

export function rolesOf(grammar: Grammar): number[] {
  const caseless = new Set(grammar.lexemes.flatMap(({ type, ignoreCase }) => (ignoreCase && type) || []))
  const semicolon = grammar.literalTokens.get(';')?.id ?? -1
  return grammar.tokenTypes.map((type) =>
    type.softFor.includes(semicolon) ? style.SEMICOLON : roleOf(type, caseless.has(type)),
  )
}

function roleOf({ text: literal, category, declaration }: TokenType, isCaseless: boolean): number {
  const text = literal ?? firstText(declaration?.pattern)
  for (const [pair, opener] of Object.entries(OPENERS)) {
    const balance = balanceOf(text ?? '', pair)
    if (balance !== 0) return balance > 0 ? opener : style.CLOSE
  }
  if (category === 'keyword') return isCaseless ? style.CASELESS : style.KEYWORD
  if (text === undefined) return category === 'operator' ? style.BINARY : style.OPERAND
  return BY_TEXT.find(([pattern]) => pattern.test(text))?.[1] ?? style.OPERAND
}

/** A token that is one of several texts, such as `<>` and `!=`, goes by the first. */
function firstText(pattern: Pattern | undefined): string | undefined {
  const items = pattern?.kind === 'choice' ? pattern.items : [pattern]
  return items.every((item) => item?.kind === 'text') ? items[0]?.text : undefined
}
