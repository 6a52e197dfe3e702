// `%layout` statements as the formatter's rows.
import { style } from '@aheadjs/runtime/format'
import { classPartsOf } from '../../compose/class-parts.js'
import type { Grammar } from '../../compose/grammar.js'
import { partMatcher } from '../../compose/parts.js'
import { statementsOf } from '../../compose/statements.js'
import type { Hint } from '../../read/syntax.js'
import { distinct, selectorsOf } from './selectors.js'

const SAYS: Readonly<Record<Hint['says'], readonly number[]>> = {
  before: [style.BEFORE],
  after: [style.AFTER],
  around: [style.BEFORE, style.AFTER],
  between: [style.BETWEEN],
  indent: [style.INDENT],
  merge: [style.MERGE],
  verbatim: [style.VERBATIM],
}

export function hintRows(grammar: Grammar): style.Row[] {
  const match = partMatcher(grammar.layers)
  function rowsOf(className: string, { gap, says, parts }: Hint): style.Row[] {
    const symbols = parts.length > 0 ? classPartsOf(grammar).symbolsOf(className) : []
    const selectors = parts.flatMap((part) =>
      symbols.flatMap((symbol): style.Selector[] => {
        const place = match(part, symbol)
        if (!place) return classPartsOf(grammar).means(part, symbol) ? [[part.text]] : []
        return place === symbol.label?.span ? [part.text] : selectorsOf(symbol, grammar)
      }),
    )
    if (parts.length > 0 && selectors.length === 0) return []
    return SAYS[says].map((what) => [className, what, gap ? style.GAPS.indexOf(gap) : 0, ...distinct(selectors)])
  }
  return statementsOf(grammar.layers, 'layout').flatMap(({ classes, hints }) =>
    hints.flatMap((hint) => classes.flatMap(({ text }) => rowsOf(text, hint))),
  )
}
