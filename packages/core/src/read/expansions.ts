// Ways to go through an expansion.
import type { Span } from '../text/source.js'
import type { Expansion, Label, Rounded, Rounds, SymbolUse } from './syntax.js'

export function isSymbol(expansion: Expansion): expansion is SymbolUse {
  return expansion.kind === 'name' || expansion.kind === 'literal' || expansion.kind === 'any'
}

/** Every symbol, in source order, those in guards and after `~` too. */
export function symbolsOf(expansion: Expansion): SymbolUse[] {
  if (isSymbol(expansion)) return [expansion, ...(expansion.except ?? [])]
  if ('items' in expansion) return expansion.items.flatMap(symbolsOf)
  return 'item' in expansion ? symbolsOf(expansion.item) : []
}

export function mapSymbols(expansion: Expansion, change: (symbol: SymbolUse) => Expansion): Expansion {
  if (isSymbol(expansion)) return change(expansion)
  if ('items' in expansion) return { ...expansion, items: expansion.items.map((item) => mapSymbols(item, change)) }
  return 'item' in expansion ? { ...expansion, item: mapSymbols(expansion.item, change) } : expansion
}

export function roundsOf(group: Rounded): Rounds {
  return group.rounds ?? (group.kind === 'option' ? { least: 0, most: 1 } : { least: group.min, most: Infinity })
}

/** What comes one after another, without the brackets that only group. */
export function elementsOf(expansion: Expansion): Expansion[] {
  return expansion.kind === 'sequence' ? expansion.items.flatMap(elementsOf) : [expansion]
}

/** A guard, a test or a change of state. It matches nothing. */
export function isCondition({ kind }: Expansion): boolean {
  return kind === 'guard' || kind === 'when' || kind === 'unless' || kind === 'then'
}

/** The expansion and all that is inside it, in source order. */
export function partsOf(expansion: Expansion): Expansion[] {
  const inner = 'items' in expansion ? expansion.items : 'item' in expansion ? [expansion.item] : []
  return [expansion, ...inner.flatMap(partsOf)]
}

/** The symbols that make children. */
export function childrenOf(expansion: Expansion): SymbolUse[] {
  if (expansion.kind === 'guard') return []
  if ('items' in expansion) return expansion.items.flatMap(childrenOf)
  return 'item' in expansion ? childrenOf(expansion.item) : isSymbol(expansion) ? [expansion] : []
}

/** The elements that make children. */
export function unguarded(expansion: Expansion): Expansion[] {
  return elementsOf(expansion).filter((element) => !isCondition(element))
}

/** Any one token but these. */
export function anyToken(except: readonly SymbolUse[], span: Span): SymbolUse {
  const names = except.map(({ kind, text }) => (kind === 'literal' ? JSON.stringify(text) : text))
  return { kind: 'any', text: `~(${names.join(' | ')})`, except, span }
}

/** Gives the label to each symbol that has none. */
export function labelled(expansion: Expansion, label: Label | undefined): Expansion {
  return label ? mapSymbols(expansion, (symbol) => ({ ...symbol, label: symbol.label ?? label })) : expansion
}

export function sequenceOf(items: readonly Expansion[], span: Span): Expansion {
  return items.length === 1 ? items[0] : { kind: 'sequence', items, span }
}

export function choiceOf(items: readonly Expansion[], span: Span): Expansion {
  return items.length === 1 ? items[0] : { kind: 'choice', items, span }
}
