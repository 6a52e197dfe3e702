import { classPartsOf } from '../compose/class-parts.js'
import type { Grammar } from '../compose/grammar.js'
import { statementsOf } from '../compose/statements.js'
import type { Name } from '../read/syntax.js'
import { type Diagnostic, error, warning } from '../text/diagnostic.js'
import { respelt } from '../text/suggest.js'

/** A `%declares` that puts a name in a class that is no scope, and a `%refers` to a misspelt kind. */
export function idleNames(grammar: Grammar): Diagnostic[] {
  const { layers, start } = grammar
  const declaring = statementsOf(layers, 'declares')
  if (declaring.length === 0) return []
  const { names, classesUnder } = classPartsOf(grammar)
  const scopes = [start, ...statementsOf(layers, 'scope').flatMap(({ classes }) => classes.map(({ text }) => text))]
  const holders = new Set(scopes.flatMap((name) => [...classesUnder(name)]))
  const isNoScope = ({ text }: Name): boolean =>
    names.includes(text) && ![...classesUnder(text)].some((name) => holders.has(name))
  const kinds = declaring.map(({ declared }) => declared.text)
  return [
    ...declaring
      .flatMap(({ target, isInside, within }) => (isInside ? [target] : within))
      .filter(isNoScope)
      .map(({ text, span }) =>
        error('not-a-scope', `${text} is no scope, so it cannot hold a name`, span, { hint: `Add: %scope ${text} ;` }),
      ),
    // A kind that is far from all others may be for a later layer, or for the globals.
    ...statementsOf(layers, 'refers')
      .flatMap((statement) => statement.kinds)
      .flatMap((kind) => {
        const near = !kinds.includes(kind.text) && respelt(kind, kinds)
        return near ? warning('unknown-kind', `Nothing is declared as ${kind.text}`, kind.span, near) : []
      }),
  ]
}
