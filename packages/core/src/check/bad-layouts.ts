import { classPartsOf } from '../compose/class-parts.js'
import type { Grammar } from '../compose/grammar.js'
import { nameOfPart } from '../compose/parts.js'
import { statementsOf } from '../compose/statements.js'
import { type Diagnostic, error } from '../text/diagnostic.js'
import { textOf } from '../text/source.js'
import { respelt } from '../text/suggest.js'
import { notDefined } from './undefined-symbols.js'

const MOST_LISTED = 20

/** A `%layout` that names no class, or a part that none of its classes has. */
export function badLayouts(grammar: Grammar): Diagnostic[] {
  const statements = statementsOf(grammar.layers, 'layout')
  if (statements.length === 0) return []
  const { names, symbolsOf, means } = classPartsOf(grammar)
  const known = new Set(names)
  return statements.flatMap(({ classes, hints }) => {
    const unknown = classes.filter(({ text }) => !known.has(text))
    if (unknown.length > 0) return unknown.map((name) => notDefined(name, 'a class', names))
    const parts = hints.flatMap((hint) => hint.parts)
    const symbols = parts.length > 0 ? classes.flatMap(({ text }) => symbolsOf(text)) : []
    return parts
      .filter((part) => !symbols.some((symbol) => means(part, symbol)))
      .map(({ span }) => {
        const usable = [...new Set(symbols.map(nameOfPart))]
        const owners = classes.map(({ text }) => text).join(', ')
        const message = `${classes.length > 1 ? `None of ${owners} has a` : `${owners} has no`} part ${textOf(span)}`
        const hint =
          usable.length > 0 && usable.length <= MOST_LISTED ? `The parts are ${usable.join(', ')}.` : undefined
        return error('unknown-part', message, span, { hint, ...respelt({ text: textOf(span), span }, usable) })
      })
  })
}
