import type { Selector } from '@aheadjs/runtime/format'
import { classPartsOf } from '../compose/class-parts.js'
import type { Grammar } from '../compose/grammar.js'
import { partMatcher } from '../compose/parts.js'
import { tokenOf } from '../compose/symbols.js'
import type { SymbolUse } from '../read/syntax.js'
import { fieldOf } from './lower.js'

/** How the runtime finds the children that a symbol makes. A literal that no rule uses any more has none. */
export function selectorsOf(symbol: SymbolUse, grammar: Grammar): Selector[] {
  const rule = symbol.kind === 'name' ? grammar.rules.get(symbol.text) : undefined
  if (rule) return [[rule.mark?.name?.text ?? rule.name]]
  const type = tokenOf(symbol, grammar)
  // A soft keyword in the place of a token has a type of its own.
  const field = type?.text === undefined ? fieldOf(symbol) : undefined
  return [type?.id, field].filter((each) => each !== undefined)
}

export function distinct(selectors: readonly Selector[]): Selector[] {
  return [...new Map(selectors.map((each) => [JSON.stringify(each), each])).values()]
}

/** Gives the selectors for the parts that a statement names in a class. */
export function partSelector(grammar: Grammar): (className: string, parts: readonly SymbolUse[]) => Selector[] {
  const match = partMatcher(grammar.layers)
  const forSymbol = (part: SymbolUse, symbol: SymbolUse): Selector[] => {
    const place = match(part, symbol)
    if (!place) return classPartsOf(grammar).means(part, symbol) ? [[part.text]] : []
    return place === symbol.label?.span ? [part.text] : selectorsOf(symbol, grammar)
  }
  return (className, parts) => {
    const symbols = parts.length > 0 ? classPartsOf(grammar).symbolsOf(className) : []
    return distinct(parts.flatMap((part) => symbols.flatMap((symbol) => forSymbol(part, symbol))))
  }
}
