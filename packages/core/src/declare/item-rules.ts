import type { Grammar } from '../compose/grammar.js'
import { childrenOf, partsOf, roundsOf } from '../read/expansions.js'
import type { Expansion } from '../read/syntax.js'
import { reachable } from '../support/graph.js'

/**
 * The rules whose nodes `stream` may give. Types are declared for grammars that are not whole, which have no program to
 * ask, so this goes by the productions and errs toward too many.
 */
export function itemRulesOf({ rules }: Grammar, start: string): string[] {
  const bodiesOf = (rule: string): Expansion[] => rules.get(rule)?.productions.map(({ body }) => body) ?? []
  const namesIn = (parts: Expansion[]): string[] =>
    parts
      .flatMap(childrenOf)
      .flatMap(({ kind, text }) => (kind === 'name' && (rules.has(text) || text.includes('.')) ? text : []))
  const repeatedIn = (rule: string): string[] =>
    namesIn(
      bodiesOf(rule)
        .flatMap(partsOf)
        .filter((part) => part.kind === 'repeat' && roundsOf(part).most > 1),
    )
  const beside = (rule: string): string[] => namesIn(bodiesOf(rule)).filter((name) => !repeatedIn(rule).includes(name))
  return [...new Set([...reachable([start], beside)].flatMap(repeatedIn))]
}
