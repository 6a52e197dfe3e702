// Ways to go through an expansion.
import type { Expansion, SymbolUse } from './syntax.js'

export function isSymbol(expansion: Expansion): expansion is SymbolUse {
  return expansion.kind === 'name' || expansion.kind === 'literal'
}

/** Every symbol, in source order, those in guards too. */
export function symbolsOf(expansion: Expansion): SymbolUse[] {
  if (isSymbol(expansion)) return [expansion]
  if ('items' in expansion) return expansion.items.flatMap(symbolsOf)
  return 'item' in expansion ? symbolsOf(expansion.item) : []
}

export function mapSymbols(expansion: Expansion, change: (symbol: SymbolUse) => Expansion): Expansion {
  if (isSymbol(expansion)) return change(expansion)
  if ('items' in expansion) return { ...expansion, items: expansion.items.map((item) => mapSymbols(item, change)) }
  return 'item' in expansion ? { ...expansion, item: mapSymbols(expansion.item, change) } : expansion
}

/** What comes one after another, without the brackets that only group. */
export function elementsOf(expansion: Expansion): Expansion[] {
  return expansion.kind === 'sequence' ? expansion.items.flatMap(elementsOf) : [expansion]
}

/** The elements that make children. */
export function unguarded(expansion: Expansion): Expansion[] {
  return elementsOf(expansion).filter(({ kind }) => kind !== 'guard')
}
