// `%layout` statements as the formatter's rows.
import { style } from '@aheadjs/runtime/format'
import type { Grammar } from '../../compose/grammar.js'
import { statementsOf } from '../../compose/statements.js'
import type { Hint } from '../../read/syntax.js'
import { partSelector } from '../selectors.js'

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
  const select = partSelector(grammar)
  function rowsOf(className: string, { gap, says, parts }: Hint): style.Row[] {
    const selectors = select(className, parts)
    if (parts.length > 0 && selectors.length === 0) return []
    return SAYS[says].map((what) => [className, what, gap ? style.GAPS.indexOf(gap) : 0, ...selectors])
  }
  return statementsOf(grammar.layers, 'layout').flatMap(({ classes, hints }) =>
    hints.flatMap((hint) => classes.flatMap(({ text }) => rowsOf(text, hint))),
  )
}
