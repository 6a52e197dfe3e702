// The ways through a narrowed body, whatever its rules can match.
import { childrenOf, isSymbol, roundsOf } from '../read/expansions.js'
import type { Expansion, SymbolUse } from '../read/syntax.js'
import type { Tie } from './grammar.js'

/** The parser has a branch for each way through the parts that are tied together. */
export const MOST_TIED_WAYS = 1024

/** Whether a way that passes symbols with these tags, and no others, is allowed. */
export function obeys(tags: readonly number[], ties: readonly Tie[]): boolean {
  return ties.every(({ part, witness, isWith }) => !tags.includes(part) || tags.includes(witness) !== isWith)
}

export function hasWay(expansion: Expansion, ties: readonly Tie[] = []): boolean {
  return tagsOfWays(expansion, ties.length > 0).some((tags) => obeys(tags, ties))
}

/** Ways that differ only in what has no tag count as one. */
function tagsOfWays(expansion: Expansion, withTags: boolean): (readonly number[])[] {
  const inner = (item: Expansion): (readonly number[])[] => tagsOfWays(item, withTags)
  const distinct = (ways: (readonly number[])[]): (readonly number[])[] => [
    ...new Map(ways.map((tags) => [tags.join(), tags])).values(),
  ]
  if (isSymbol(expansion)) return expansion.isDropped ? [] : [(withTags && expansion.tags) || []]
  switch (expansion.kind) {
    case 'sequence':
      return expansion.items
        .map(inner)
        .reduce((ways, next) => distinct(ways.flatMap((tags) => next.map((more) => [...tags, ...more]))), [[]])
    case 'choice':
      return distinct(expansion.items.flatMap(inner))
    case 'option':
    case 'repeat': {
      const { least, most } = roundsOf(expansion)
      return distinct([...(most ? inner(expansion.item) : []), ...(least ? [] : [[]])])
    }
    default:
      return [[]]
  }
}

/** How many branches the parser needs at most, to tell which tagged symbols it has passed. */
export function tiedWayCount(expansion: Expansion): number {
  if (!childrenOf(expansion).some(({ tags }) => tags)) return 1
  if (expansion.kind === 'option') return tiedWayCount(expansion.item) + 1
  if (!('items' in expansion)) return 1
  const counts = expansion.items.map(tiedWayCount)
  return counts.reduce((a, b) => (expansion.kind === 'choice' ? a + b : a * b))
}

/** Whether the body, as it was written, has a way that passes none of the symbols. */
export function canDoWithout(expansion: Expansion, symbols: ReadonlySet<SymbolUse>): boolean {
  const can = (item: Expansion): boolean => canDoWithout(item, symbols)
  if (isSymbol(expansion)) return !symbols.has(expansion)
  if ('items' in expansion) return expansion.kind === 'choice' ? expansion.items.some(can) : expansion.items.every(can)
  return expansion.kind !== 'repeat' || !expansion.min || can(expansion.item)
}
