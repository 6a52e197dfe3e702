// What a language makes of an example, and whether that is what the example expects.
import { describeThrown } from '@aheadjs/configure'
import { type Example, layoutLines } from '@aheadjs/core'
import { damageOf } from '../format/compare.js'
import { piecesOf } from '../formats.js'
import type { Language } from './products.js'

export interface Formatting {
  readonly text: string
  /** How it is unsafe, as in "changes the tree near 1:3". */
  readonly fault?: string
  /** What a second formatting gives, if that is another text. */
  readonly again?: string
}

export type Outcome =
  | { readonly kind: 'tree'; readonly pieces: readonly string[]; readonly formatting: Formatting }
  | { readonly kind: 'error'; readonly place: string; readonly message: string }
  | { readonly kind: 'thrown'; readonly message: string }

export function outcomeOf(language: Language, example: Example): Outcome {
  try {
    const pieces = piecesOf(language.default.parse(example.input, { start: example.start?.text }))
    return { kind: 'tree', pieces, formatting: formattingOf(language, example) }
  } catch (thrown) {
    if (!(thrown instanceof language.ParseError))
      return { kind: 'thrown', message: describeThrown(thrown, import.meta.url) }
    return { kind: 'error', place: `${thrown.line}:${thrown.column}`, message: thrown.message }
  }
}

function formattingOf(language: Language, { input, start, layout }: Example): Formatting {
  const options = { start: start?.text, width: layout?.width }
  try {
    const text = language.format(input, options)
    const fault = damageOf(language, input, text, options)
    if (fault) return { text, fault }
    const again = language.format(text, options)
    return again === text ? { text } : { text, again, fault: 'does not settle: a second time changes the result' }
  } catch (thrown) {
    return { text: '', fault: `throws ${describeThrown(thrown, import.meta.url)}` }
  }
}

export function isExpected(outcome: Outcome, example: Example): boolean {
  return (
    isParsedAsExpected(outcome, example) &&
    (outcome.kind !== 'tree' || isFormattedAsExpected(outcome.formatting, example))
  )
}

export function isFormattedAsExpected({ text, fault }: Formatting, { layout }: Example): boolean {
  return !fault && (!layout || layoutLines(text).join('\n') === layout.lines.join('\n'))
}

export function isParsedAsExpected(outcome: Outcome, { expected }: Example): boolean {
  if (expected?.kind === 'error')
    return (
      outcome.kind === 'error' &&
      (expected.place?.text ?? outcome.place) === outcome.place &&
      outcome.message.replace(/\s+/g, ' ').includes(expected.words)
    )
  if (outcome.kind !== 'tree' || !expected) return outcome.kind === 'tree'
  const { pieces } = expected
  return pieces.length === outcome.pieces.length && pieces.every(({ text }, at) => text === outcome.pieces[at])
}

export function isUnfilled(example: Example): boolean {
  return lacksTree(example) || lacksLayout(example)
}

export function lacksTree({ expected }: Example): boolean {
  return expected?.kind === 'tree' && expected.pieces.length === 0
}

export function lacksLayout({ layout, input }: Example): boolean {
  return layout?.lines.length === 0 && input.trim() !== ''
}
