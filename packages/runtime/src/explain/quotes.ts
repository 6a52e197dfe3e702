// A quote that ends its string too soon, and the quotes of another language.
import type { Parts } from '../parse/cursor.js'
import { OTHER, type Token } from '../tree/token.js'
import { unicode } from './characters.js'
import type { ErrorFacts } from './facts.js'
import { type Scene, soleTokenOf } from './scene.js'
import { vocabularyOf } from './vocabulary.js'

export const QUOTES: Readonly<Record<string, string>> = {
  '""': 'double quotes',
  '``': 'backticks',
  "''": 'single quotes',
  '[]': 'square brackets',
}

const LONGEST_QUOTED = 200
const MOST_INNER_QUOTES = 6

/** A text in the quotes that make it one token of a category, if the language has such. */
export function quoted(parts: Parts, category: 'identifier' | 'string', text: string): string | undefined {
  const { quotes } = vocabularyOf(parts)
  quotes[category] ??=
    Object.keys(QUOTES).find(
      (pair) => parts.types[soleTokenOf(parts, `${pair[0]}a b${pair[1]}`) ?? 0][1] === category,
    ) ?? ''
  const [open, close] = quotes[category]
  return open && open + text + close
}

/** As in `'O'Brien'`. */
export function innerQuote(scene: Scene): ErrorFacts['innerQuote'] {
  for (const token of scene.near.slice(1).reverse()) {
    const mark = scene.text[token.end - 1]
    const isQuoted = token.$id > OTHER && token.end - token.start > 1 && (mark === "'" || mark === '"' || mark === '`')
    const found = isQuoted && escapeIn(scene, token, mark)
    if (found) return found
  }
  return undefined
}

function escapeIn(scene: Scene, { $id, start, end, type }: Token, mark: string): ErrorFacts['innerQuote'] {
  const { parts, text } = scene
  const isLetter = (at: number): boolean => unicode('[\\p{L}\\d]').test(text.charAt(at))
  const first = end - 1
  const [line] = /^[^\r\n]*/.exec(text.slice(end, end + LONGEST_QUOTED))!
  const runs = line.split(mark)
  // A quote that has a space on each side, or that ends a word and has its partner, is where it should be.
  if (!isLetter(end) && !(isLetter(first - 1) && runs.length % 2 === 0)) return undefined

  for (let count = 1; count < runs.length && count <= MOST_INNER_QUOTES; count++) {
    // One that starts a word must have a partner. If not, it is rather the closing quote before it that is lost.
    if (count % 2 && !isLetter(first - 1) && text[first - 1] !== '\\') continue
    const inner = runs.slice(0, count)
    const to = end + inner.join(mark).length + 1
    for (const escape of [mark + mark, `\\${mark}`]) {
      const mended = text.slice(start, first) + escape + inner.join(escape) + mark
      if (soleTokenOf(parts, mended) === $id && !isLetter(to) && scene.isCuredBy([start, to, mended]))
        return { ...scene.spot(first, end), token: type, escape }
    }
  }
  return undefined
}

/** As in ``SELECT `id` `` where names take double quotes. A sign that is no quote here may have been read as an operator. */
export function foreignQuotes(scene: Scene): ErrorFacts['quotes'] {
  const { parts, text, near, mistake } = scene
  const [found] = near
  const from = /["'[]/.test(text.charAt(found.start))
    ? found.start
    : backtickBefore(text, near[1]?.start ?? found.start, found.end)
  const [written] =
    (from >= 0 && /^(?:(["'`])[^"'`\r\n]+\1|\[[^[\]\r\n]+\])/.exec(text.slice(from, from + LONGEST_QUOTED))) || []
  if (!written) return undefined
  const content = written.slice(1, -1)
  const own = parts.types[soleTokenOf(parts, written) ?? 0][1]
  if (from !== found.start && (own === 'string' || own === 'identifier')) return undefined

  const isName = unicode('^[\\p{L}_][\\p{L}\\d_ $#-]*$').test(content)
  const wants = (category: string): boolean => mistake.expected.some((id) => parts.types[id][1] === category)
  for (const category of ['identifier', 'string'] as const) {
    // Where a name is optional, as an alias is, a string is more likely to lack a separator.
    const isPlausible =
      category === 'string' ? written[0] !== '[' && wants(category) : isName && (from < found.start || wants(category))
    const isOptional =
      (own === 'string' || own === 'identifier') && mistake.expected.some((id) => parts.types[id][2] === ',')
    const mended = isPlausible && !isOptional && category !== own && quoted(parts, category, content)
    if (mended && scene.isCuredBy([from, from + written.length, mended], 1))
      return { ...scene.spot(from, from + written.length), category, mended }
  }
  return undefined
}

/** Where a pair of backticks opens that has a part between two offsets, or -1. */
function backtickBefore(text: string, from: number, to: number): number {
  if (!text.slice(Math.max(from - 1, 0), to).includes('`') && !text.slice(Math.max(from - 64, 0), from).includes('`'))
    return -1
  const start = Math.max(from - LONGEST_QUOTED, 0)
  const pairs = [...text.slice(start, to + LONGEST_QUOTED).matchAll(unicode('`[\\p{L}_][^`\\r\\n]*`', 'gu'))]
  const pair = pairs.findLast(({ index }) => start + index < to)
  return pair && start + pair.index + pair[0].length > from ? start + pair.index : -1
}
