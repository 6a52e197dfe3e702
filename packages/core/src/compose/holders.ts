// The options and repeats that hold each child of a production.
import { childrenOf, isSymbol, unguarded } from '../read/expansions.js'
import type { Expansion, Rounded, SymbolUse } from '../read/syntax.js'

export interface Holder {
  readonly group: Rounded
  /** For the repeat of `x ("," x)*`, which of the two the child is. It holds the first `x` too. */
  readonly inList?: 'item' | 'separator'
}

export interface Child {
  readonly symbol: SymbolUse
  /** Innermost first. */
  readonly holders: readonly Holder[]
}

/** In source order. In the body of a list rule, the first item may differ from the others. */
export function heldChildren(body: Expansion, isList: boolean): Child[] {
  function within(expansion: Expansion, holders: readonly Holder[]): Child[] {
    if (isSymbol(expansion)) return [{ symbol: expansion, holders }]
    if (expansion.kind === 'choice') return expansion.items.flatMap((item) => within(item, holders))
    if (expansion.kind === 'option' || expansion.kind === 'repeat')
      return within(expansion.item, [{ group: expansion }, ...holders])
    if (expansion.kind !== 'sequence') return []

    const elements = unguarded(expansion)
    const children: Child[] = []
    for (let at = 0; at < elements.length; at++) {
      const [first, group] = [elements[at], elements[at + 1]]
      const round = group?.kind === 'repeat' && !group.min && !group.isAnyOrder ? unguarded(group.item) : []
      if (group?.kind !== 'repeat' || !round.length || !(isList || areAlike(first, round.at(-1)!))) {
        children.push(...within(first, holders))
        continue
      }
      for (const [index, element] of [first, ...round].entries()) {
        const inList = index > 0 && index < round.length ? 'separator' : 'item'
        children.push(...within(element, [{ group, inList }, ...holders]))
      }
      at++
    }
    return children
  }
  return within(body, [])
}

function areAlike(a: Expansion, b: Expansion): boolean {
  const keyOf = (item: Expansion): string =>
    JSON.stringify([item.kind, childrenOf(item).map(({ kind, text, label }) => [kind, text, label?.text])])
  return a.kind !== 'option' && a.kind !== 'repeat' && keyOf(a) === keyOf(b)
}
