// `format`: parse, make a document, print it, and read the result back.
import { type Parts, openReader } from '../parse/cursor.js'
import { errorAt } from '../parse/error-at.js'
import { asRoot } from '../parse/language.js'
import type { ReadOptions } from '../parse/options.js'
import { forgetLastMatch } from '../tree/source.js'
import { type Cell, hasLineEnd } from './cells.js'
import { LINE_END } from './constants.js'
import { documentOf } from './document.js'
import type { FormatOptions } from './hooks.js'
import { type Page, print } from './print.js'
import { keepOutside } from './range.js'
import { askLexer, firstChange, holdBack, keepTested, outlineOf } from './safety.js'
import { type StyleSource, stylesOf } from './style.js'

type FormatParts = Parts & { readonly tables?: { readonly context?: unknown } }

export function format(parts: FormatParts, style: StyleSource, text: string, options: FormatOptions = {}): string {
  const { start, fileName, range, keywordCase = 'preserve' } = options
  const hasContext = parts.tables?.context !== undefined
  const tested = hasContext ? new Map<number, number>() : undefined
  const reader = openReader(parts, text, { start, fileName, $testedGaps: tested } as ReadOptions)
  const built = reader.read()
  if (!built) throw errorAt(reader, reader.mistake())
  const tree = asRoot(built, reader)

  const document = documentOf(tree, text, stylesOf(style), options)
  const { cells } = document
  const page = pageFor(options, cells, text)
  if (range) keepOutside(document, range)
  if (keywordCase !== 'preserve') for (const cell of cells) if (cell.isKeyword) changeCase(cell, keywordCase)

  // Each round holds more gaps back. The first two go by the tokens alone, so the old layout has no say in them.
  const outline = hasContext ? outlineOf(tree) : undefined
  for (let round = 0; ; round++) {
    const printed = print(cells, page)
    const change = firstChange(parts, { start }, document, printed, outline)
    forgetLastMatch()
    if (change < 0) return printed.text
    if (round === 0) {
      askLexer(cells)
      if (tested) keepTested(cells, tested)
    } else if (!holdBack(cells, change, round)) return text
  }
}

function pageFor(options: FormatOptions, cells: readonly Cell[], text: string): Page {
  const { width = 80, indent = 2, tabWidth = 4, keywordCase = 'preserve', range } = options
  const check = (name: keyof FormatOptions, isRight: boolean, wanted: string): void => {
    if (!isRight) throw new RangeError(`The option ${name} must be ${wanted}`)
  }
  const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0
  check('width', width === Infinity || (isCount(width) && width > 0), 'a number of columns')
  check('indent', indent === '\t' || (isCount(indent) && indent <= 100), "a number of spaces, or '\\t'")
  check('tabWidth', isCount(tabWidth), 'a number of columns')
  check('keywordCase', ['upper', 'lower', 'preserve'].includes(keywordCase), "'upper', 'lower' or 'preserve'")
  check('range', !range || (range.start >= 0 && range.start <= range.end), '{ start, end }, two offsets in order')
  // A string may have line ends of another kind than its file.
  const sample = cells.find(({ trivia, role }) => hasLineEnd(trivia) || role === LINE_END)
  const lineEnd = (sample ? /\r\n?|\n/.exec(sample.trivia + sample.text) : /\r?\n/.exec(text))?.[0] ?? '\n'
  return { width, step: indent === '\t' ? indent : ' '.repeat(indent), tabWidth, lineEnd }
}

function changeCase(cell: Cell, to: 'upper' | 'lower'): void {
  const changed = to === 'upper' ? cell.text.toUpperCase() : cell.text.toLowerCase()
  // `ß` has no capital of one letter.
  if (changed.length === cell.text.length) cell.text = changed
}
