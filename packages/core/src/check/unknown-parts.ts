import { classPartsOf } from '../compose/class-parts.js'
import type { Grammar } from '../compose/grammar.js'
import { nameOfPart } from '../compose/parts.js'
import { statementsOf } from '../compose/statements.js'
import type { Name, SymbolUse } from '../read/syntax.js'
import { type Diagnostic, error } from '../text/diagnostic.js'
import { textOf } from '../text/source.js'
import { respelt } from '../text/suggest.js'
import { notDefined } from './undefined-symbols.js'

const MOST_LISTED = 20

/** A `%layout`, `%scope`, `%declares` or `%refers` that names no class, or a part that none of its classes has. */
export function unknownParts(grammar: Grammar): Diagnostic[] {
  const { layers } = grammar
  return [
    ...statementsOf(layers, 'layout').map(({ classes, hints }) =>
      check(
        grammar,
        classes,
        hints.flatMap(({ parts }) => parts),
      ),
    ),
    ...statementsOf(layers, 'scope').map(({ classes }) => check(grammar, classes, [])),
    ...statementsOf(layers, 'declares').flatMap(({ target, part, within }) => [
      check(grammar, [target], [part]),
      check(grammar, within, []),
    ]),
    ...statementsOf(layers, 'refers').map(({ target, part, owner }) =>
      check(grammar, [target], [part, owner ?? []].flat()),
    ),
  ].flat()
}

function check(grammar: Grammar, classes: readonly Name[], parts: readonly SymbolUse[]): Diagnostic[] {
  const { names, symbolsOf, means } = classPartsOf(grammar)
  const unknown = classes.filter(({ text }) => !names.includes(text))
  if (unknown.length > 0) return unknown.map((name) => notDefined(name, 'a class', names))
  const symbols = parts.length > 0 ? classes.flatMap(({ text }) => symbolsOf(text)) : []
  return parts
    .filter((part) => !symbols.some((symbol) => means(part, symbol)))
    .map(({ span }) => {
      const usable = [...new Set(symbols.map(nameOfPart))]
      const owners = classes.map(({ text }) => text).join(', ')
      const message = `${classes.length > 1 ? `None of ${owners} has a` : `${owners} has no`} part ${textOf(span)}`
      const hint = usable.length > 0 && usable.length <= MOST_LISTED ? `The parts are ${usable.join(', ')}.` : undefined
      return error('unknown-part', message, span, { hint, ...respelt({ text: textOf(span), span }, usable) })
    })
}
