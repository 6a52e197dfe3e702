// What rules can match, for the checks on recursion and repeats.
import { isSymbol, roundsOf } from '../read/expansions.js'
import type { Expansion } from '../read/syntax.js'
import { onceEach } from '../support/recent-map.js'
import type { Grammar } from './grammar.js'
import { idsExcept } from './symbols.js'

/** Whether the expansion can match using only `rules` and, if `withTokens`, tokens. */
export function canMatch(
  expansion: Expansion,
  grammar: Grammar,
  rules: ReadonlySet<string>,
  withTokens: boolean,
): boolean {
  const can = (item: Expansion): boolean => canMatch(item, grammar, rules, withTokens)
  if (isSymbol(expansion) && expansion.isDropped) return false
  switch (expansion.kind) {
    case 'name':
      return grammar.rules.has(expansion.text) ? rules.has(expansion.text) : withTokens
    case 'literal':
      return withTokens
    case 'any':
      return withTokens && idsExcept(expansion.except ?? [], grammar).length > 0
    case 'sequence':
      return expansion.items.every(can)
    case 'choice':
      return expansion.items.some(can)
    case 'option':
    case 'repeat':
      return roundsOf(expansion).least === 0 || can(expansion.item)
    default:
      return true
  }
}

function rulesThatMatch(grammar: Grammar, withTokens: boolean, given: Iterable<string>): Set<string> {
  const found = new Set(given)
  // Rules mostly use those written after them, so going backwards takes fewer rounds.
  const rules = [...grammar.rules.values()].reverse()
  for (let size = -1; size < found.size;) {
    size = found.size
    for (const { name, productions } of rules)
      if (!found.has(name) && productions.some(({ body }) => canMatch(body, grammar, found, withTokens)))
        found.add(name)
  }
  return found
}

/** The rules that can match without reading a token. */
export const nullableRules: (grammar: Grammar) => ReadonlySet<string> = onceEach((grammar) =>
  rulesThatMatch(grammar, false, []),
)

/** The rules that match some text, supposing that the `given` ones do. */
export function productiveRules(grammar: Grammar, given: Iterable<string>): Set<string> {
  return rulesThatMatch(grammar, true, given)
}
