import { type Gap, style } from '@aheadjs/runtime/format'
import { respelt } from '../text/suggest.js'
import { readSymbol } from './read-rule.js'
import type { Scanner } from './scanner.js'
import type { Hint, Layout } from './syntax.js'

export const LAYOUT_VERBS: readonly string[] = [...style.GAPS, 'indent', 'merge', 'verbatim']
export const LAYOUT_SIDES: readonly string[] = ['before', 'after', 'around', 'between']

export function isGap(word: string): word is Gap {
  return style.GAPS.includes(word as Gap)
}

/** What follows `%layout`. Its words are known by their place, so a part may be called the same. */
export function readLayout(scanner: Scanner): Layout {
  const classes = scanner.list(',', () => scanner.name('the class to lay out'))
  scanner.expect(':', `and the hints for ${classes.at(-1)!.text}`)
  return { kind: 'layout', classes, hints: scanner.list(',', () => readHint(scanner)) }
}

function readHint(scanner: Scanner): Hint {
  const start = scanner.offset
  const verb = readWord(
    scanner,
    LAYOUT_VERBS,
    'Each hint has its own word, as in %layout If : line before "else", indent body ;',
  )
  const gap = isGap(verb) ? verb : undefined
  const says = gap ? readWord(scanner, LAYOUT_SIDES, `Say where the gap is, as in: ${gap} before "("`) : verb
  const hasParts = !scanner.sees(',') && !scanner.sees(';') && !scanner.atEnd
  const parts = hasParts ? scanner.list('|', () => readSymbol(scanner)) : []
  return { gap, says: says as Hint['says'], parts, span: scanner.spanFrom(start) }
}

function readWord(scanner: Scanner, words: readonly string[], hint: string): string {
  const choices = `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`
  const word = scanner.name(choices)
  if (words.includes(word.text)) return word.text
  throw scanner.fault(`Expected ${choices}, but found "${word.text}"`, word.span.start, hint, respelt(word, words))
}
