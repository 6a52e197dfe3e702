// The forms of production that Bali gives a meaning of their own.
import { elementsOf, isSymbol, roundsOf, unguarded } from '../read/expansions.js'
import type { Expansion, SymbolUse } from '../read/syntax.js'
import type { Grammar, Production, Rule } from './grammar.js'

export interface ListShape {
  /** The first item, and the one that repeats. */
  readonly items: readonly SymbolUse[]
  readonly separator?: SymbolUse
  readonly min: 0 | 1
}

/** Recognises `(Item)+`, `(Item)*` and `Item (Separator Item)*`. */
export function listShape(elements: readonly Expansion[]): ListShape | undefined {
  const repeat = elements[elements.length - 1]
  if (repeat?.kind !== 'repeat') return undefined
  const body = unguarded(repeat.item)
  if (!body.every(isSymbol)) return undefined
  if (elements.length === 1 && body.length === 1) return { items: body, min: repeat.min }
  const [first] = elements
  if (elements.length !== 2 || body.length !== 2 || repeat.min || !isSymbol(first)) return undefined
  return { items: [first, body[1]], separator: body[0], min: 1 }
}

/** A list that `%remove` has emptied is still a list. */
export function productionOfList({ productions, removed }: Rule): Production {
  return productions[0] ?? removed!.at(-1)!
}

export function shapeOfList(rule: Rule): ListShape {
  return listShape(unguarded(productionOfList(rule).body))!
}

/** The body of a list, narrowed to at most one item. */
export function withOneItem(body: Expansion): Expansion {
  const most = listShape(unguarded(body))!.separator ? 0 : 1
  const items = elementsOf(body).map((element) =>
    element.kind === 'repeat' ? { ...element, rounds: { ...roundsOf(element), most } } : element,
  )
  return { kind: 'sequence', items, span: body.span }
}

/** The rule that a sub-production names. */
export function subProductionOf(
  { name, body, isFlat }: Production,
  rules: Pick<Grammar['rules'], 'has'>,
): string | undefined {
  const [only, ...others] = unguarded(body)
  return !name && !isFlat && !others.length && only?.kind === 'name' && !only.label && rules.has(only.text)
    ? only.text
    : undefined
}
