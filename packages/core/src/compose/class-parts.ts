// How a statement such as `%layout` names a class, and the parts of that class and of those beneath it.
import { childrenOf } from '../read/expansions.js'
import type { Expansion, SymbolUse } from '../read/syntax.js'
import { reachable } from '../support/graph.js'
import { onceEach } from '../support/recent-map.js'
import { productionsOf } from './compose.js'
import type { Grammar, Production } from './grammar.js'
import { partMatcher } from './parts.js'
import { subProductionOf } from './shapes.js'
import { statementsOf } from './statements.js'
import { superclassesOf, syntaxClassesOf } from './superclasses.js'

export interface ClassParts {
  /** Each class that a statement may name. */
  readonly names: readonly string[]
  /**
   * The symbols of a class and of those beneath it. Those of a production that a later layer has replaced or removed are
   * among them, so that a layer can do that without making a mistake of what an earlier one says. `isExact`
   * leaves them out.
   */
  symbolsOf(className: string, isExact?: boolean): SymbolUse[]
  /** A class, and all that are beneath it. */
  classesUnder(className: string): ReadonlySet<string>
  /** Whether a name means a symbol: as `%extend` names it, or as a class that the symbol's nodes may have. */
  means(name: SymbolUse, symbol: SymbolUse): boolean
  /** False for a class whose productions have all been removed. */
  isInUse(className: string): boolean
}

export const classPartsOf: (grammar: Grammar) => ClassParts = onceEach((grammar) => {
  const { layers, rules } = grammar
  const bodies = new Map<string, Expansion[]>()
  const beneath = new Map<string, string[]>()
  const add = <Item>(map: Map<string, Item[]>, key: string, item: Item): unknown =>
    map.get(key)?.push(item) ?? map.set(key, [item])

  const written = statementsOf(layers, 'rule').flatMap(({ name, alternatives }) =>
    alternatives.map((each): Production => ({ ...each, rule: name.text })),
  )
  for (const production of [...productionsOf(grammar), ...written]) {
    const { rule, name, body } = production
    const heir = subProductionOf(production, rules)
    add(beneath, rule, heir ?? name?.text ?? rule)
    if (!heir) add(bodies, name?.text ?? rule, body)
  }
  for (const { target, body } of statementsOf(layers, 'extend')) add(bodies, target.text, body)
  for (const { name, mark } of rules.values()) if (mark?.name) add(beneath, mark.name.text, name)
  for (const { name, members } of superclassesOf(grammar)) for (const { text } of members) add(beneath, name.text, text)

  const own = [...syntaxClassesOf(grammar).keys(), ...superclassesOf(grammar).map(({ name }) => name.text)]
  beneath.set('AstNode', own)
  beneath.set(
    'AstList',
    own.filter((name) => rules.get(name)?.isList),
  )
  const final = new Set(productionsOf(grammar).map(({ body }) => body))
  const inUse = new Set([...rules.keys(), ...productionsOf(grammar).flatMap(({ name }) => name?.text ?? [])])
  const removed = new Set([...rules.values()].flatMap((rule) => rule.removed ?? []).map(({ name }) => name?.text))
  const match = partMatcher(layers)
  const known = new Map<string, Set<string>>()
  function classesUnder(className: string): Set<string> {
    if (!known.has(className))
      known.set(
        className,
        reachable([className], (name) => beneath.get(name) ?? []),
      )
    return known.get(className)!
  }
  return {
    names: [...own, 'AstNode', 'AstList'],
    classesUnder,
    means: (name, symbol) =>
      match(name, symbol) !== undefined ||
      (name.kind === 'name' && beneath.has(symbol.text) && classesUnder(symbol.text).has(name.text)),
    isInUse: (className) => inUse.has(className) || !removed.has(className),
    symbolsOf: (className, isExact) =>
      [...classesUnder(className)]
        .flatMap((name) => bodies.get(name) ?? [])
        .filter((body) => !isExact || final.has(body))
        .flatMap(childrenOf),
  }
})
