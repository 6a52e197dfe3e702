import type { style } from '@aheadjs/runtime/format'
import type { Grammar } from '../../compose/grammar.js'
import { tokenOf } from '../../compose/symbols.js'
import type { SymbolUse } from '../../read/syntax.js'
import { fieldOf } from '../lower.js'

/** How the formatter finds the children that a symbol makes. A literal that no rule uses any more has none. */
export function selectorsOf(symbol: SymbolUse, grammar: Grammar): style.Selector[] {
  const rule = symbol.kind === 'name' ? grammar.rules.get(symbol.text) : undefined
  if (rule) return [[rule.mark?.name?.text ?? rule.name]]
  const type = tokenOf(symbol, grammar)
  // A soft keyword in the place of a token has a type of its own.
  const field = type?.text === undefined ? fieldOf(symbol) : undefined
  return [type?.id, field].filter((each) => each !== undefined)
}

export function distinct(selectors: readonly style.Selector[]): style.Selector[] {
  return [...new Map(selectors.map((each) => [JSON.stringify(each), each])).values()]
}
