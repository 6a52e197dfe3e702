// Tells `LIMIT :n` from `x[a :n]`, and `a = %s` from `a %s`: a placeholder stands only where a value could.
import type { Lexeme, Site } from '../../shared/site.js'

const words = (list: string): Set<string> => new Set(list.split(' '))

/** A value follows each of these. */
const LEADING = words(
  'all and any array as case distinct else from having in interval into is join lambda limit not on or returning ' +
    'select set table then to update using values when where',
)
/** So it does after these, unless they are names. */
const JOINING = words('between by glob ilike like match offset regexp rlike')
/** After one of these, such a word is a name. */
const BEFORE_NAMES = words('and distinct else lambda on or select then when where')
/** These end a value, though they follow one. */
const TRAILING = words('asc desc end isnull notnull precision varying')

const isSymbol = ({ category, text }: Lexeme): boolean =>
  (category === 'operator' || category === 'punctuation') && !/^[)\]}]$/.test(text)

const endsCommand = ({ type }: Lexeme): boolean => /^(";"|COPY_ROWS|PSQL_(SEND|COPY_.*)|.*_COMMAND)$/.test(type)

export function leadsToValue(word: string): boolean {
  return LEADING.has(word.toLowerCase())
}

/** Whether a value could come after `last`, which the tokens of `earlier` lead up to, nearest first. */
function wantsValue(last: Lexeme | undefined, earlier: Iterator<Lexeme, undefined>): boolean {
  // Any other keyword is a value where one could come, and leads to one elsewhere. So is a question mark.
  for (let isTurned = false; ; isTurned = !isTurned, last = earlier.next().value) {
    // MySQL has it before a value, and DuckDB after one.
    while (last?.text === '!') last = earlier.next().value
    if (!last || endsCommand(last)) return !isTurned
    if (last.category !== 'keyword' && last.text !== '?') return isSymbol(last) !== isTurned
    const word = last.text.toLowerCase()
    if (LEADING.has(word) || TRAILING.has(word)) return LEADING.has(word) !== isTurned
    if (!JOINING.has(word)) continue
    const before = earlier.next().value
    const isName = !before || isSymbol(before) || BEFORE_NAMES.has(before.text.toLowerCase())
    return isName === isTurned
  }
}

/** Whether a value could start at a place. */
export function startsValue(site: Site): boolean {
  const earlier = site.$before()
  const last = earlier.next().value
  const isGluedToWord = last?.category === 'keyword' && last.end === site.start
  return isGluedToWord ? leadsToValue(last.text) : wantsValue(last, earlier)
}

/** Whether a place is directly inside a subscript's brackets, at the start of one of its bounds. */
export function startsBound(site: Site): boolean {
  const earlier = site.$before()
  let token = earlier.next().value
  // DuckDB has a third bound, as in x[1: :2] and x[1:-:2].
  if (token?.text === '-' && (token = earlier.next().value)?.text !== ':') return false
  if (token?.text === ':') token = limitIn(earlier, ({ text }) => text === ',')
  if (token?.text !== '[') return false
  const subject = earlier.next().value
  return subject ? !wantsValue(subject, earlier) : /Subscript|Selector/.test(site.$rule)
}

/**
 * Whether a place is directly inside brackets in which a colon has a meaning: `x[a:b]`, `{a:b}` or `json_object(a:b)`.
 * `isOutside` knows earlier tokens that show that it is not, so that a long list is not gone through again and again.
 */
export function isAmongPairs(site: Site, isOutside: (token: Lexeme) => boolean): boolean {
  const earlier = site.$before()
  const limit = limitIn(earlier, (token) => token.text === ':' || isOutside(token))
  if (limit?.text === '(') return earlier.next().value?.type.startsWith('"json_object') ?? false
  return limit !== undefined && /^[[{:]$/.test(limit.text)
}

/** The innermost bracket that is still open, or else a token directly inside it for which `isLimit` holds. */
function limitIn(earlier: Iterator<Lexeme, undefined>, isLimit: (token: Lexeme) => boolean): Lexeme | undefined {
  for (let depth = 0, token; (token = earlier.next().value) && !endsCommand(token);) {
    if (depth === 0 && isLimit(token)) return token
    if (/^[)\]}]$/.test(token.text)) depth++
    else if (/^[([{]$/.test(token.text) && depth-- === 0) return token
  }
  return undefined
}

export function isNamePart(character: string | undefined): boolean {
  return /[\w$\x80-\uffff]/.test(character ?? '')
}
