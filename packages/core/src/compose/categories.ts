import type { Pattern, TokenDeclaration } from '../read/syntax.js'
import { isBlank } from './blanks.js'
import type { Grammar } from './grammar.js'

const BY_NAME: readonly [RegExp, string][] = [
  [/COMMENT/i, 'comment'],
  [/STRING|CHAR|QUOTED|BLOB/i, 'string'],
  [/NUM|(^|_)INT|FLOAT|DECIMAL|HEX|DIGIT/i, 'number'],
  [/IDENT|(^|_)ID$|NAME|WORD|VAR/i, 'identifier'],
]

/** The highlighting category of a token that no `%category` names. */
export function guessCategory(
  { name, pattern, role, states }: TokenDeclaration,
  { declarations, patterns }: Pick<Grammar, 'declarations' | 'patterns'>,
): string {
  if (!pattern) return 'text'
  if (role !== 'TOKEN')
    return isBlank(pattern, patterns, true) && !isInsideComment(states, declarations) ? 'whitespace' : 'comment'
  if (isBlank(pattern, patterns, false)) return 'whitespace'
  const named = BY_NAME.find(([words]) => words.test(name?.text ?? ''))?.[1]
  const [literal, ...others] = pattern.kind === 'choice' ? pattern.items : [pattern]
  if (literal.kind === 'text' && others.every(({ kind }) => kind === 'text'))
    return (!/\p{L}/u.test(literal.text) && !states.includes('DEFAULT') && named) || categoryOfLiteral(literal.text)
  const first = firstCharacter(pattern)
  if (named) return named
  if (/["'`]/.test(first)) return 'string'
  if (/\d/.test(first)) return 'number'
  return /[\p{L}_]/u.test(first) ? 'identifier' : 'text'
}

/** A state with no tokens of its own is the inside of a comment, so the line end that leaves it is part of that. */
function isInsideComment(states: TokenDeclaration['states'], declarations: Grammar['declarations']): boolean {
  const hasTokens = (state: string): boolean =>
    state === 'DEFAULT' ||
    declarations.some(
      (each) => each.role === 'TOKEN' && !each.isPrivate && each.states !== '*' && each.states.includes(state),
    )
  return states !== '*' && !states.some(hasTokens)
}

function categoryOfLiteral(text: string): string {
  if (/\p{L}/u.test(text)) return 'keyword'
  if (/^\d+$/.test(text)) return 'number'
  return /^[()[\]{},;.:]$/.test(text) ? 'punctuation' : 'operator'
}

/** One character that the pattern can start with, leaving out what is optional. */
function firstCharacter(pattern: Pattern): string {
  switch (pattern.kind) {
    case 'text':
      return pattern.text.charAt(0)
    case 'set': {
      const [member] = pattern.members
      if (!member || pattern.negated) return ''
      return 'property' in member ? (member.property.startsWith('N') ? '0' : 'a') : String.fromCodePoint(member[0])
    }
    case 'reference':
      return /DIGIT/.test(pattern.name.text) ? '0' : /LETTER|IDENT/.test(pattern.name.text) ? 'a' : ''
    case 'repeat':
      return pattern.min ? firstCharacter(pattern.item) : ''
    default:
      return pattern.items.map(firstCharacter).find(Boolean) ?? ''
  }
}
