import { productionsOf } from '../compose/compose.js'
import { nullableRules } from '../compose/derivations.js'
import type { Grammar } from '../compose/grammar.js'
import { statementsOf } from '../compose/statements.js'
import { type Diagnostic, advice, error, hasErrors, warning } from '../text/diagnostic.js'
import { onceRules } from './any-order.js'
import { type Cycle, findCycles } from './left-corners.js'
import { type Surroundings, headsOf, lowerHead } from './left-recursion.js'
import { merged } from './merges.js'
import { withBounds } from './precedence.js'
import type { LoweredProductions } from './productions.js'
import { shareStarts } from './share-starts.js'
import { singleRules } from './single-lists.js'
import { type LoweredRule, type Steps, markImplied } from './steps.js'

const MOST_COPIED_FORMS = 5000

/** Joins each rule's productions into one body that is not left-recursive. No step appears twice in the result. */
export function lowerRules(
  grammar: Grammar,
  productions: LoweredProductions,
): { rules: LoweredRule[]; diagnostics: Diagnostic[] } {
  const nullable = nullableRules(grammar)
  const rules = statementsOf(grammar.layers, 'merge').reduce(
    (all, merge) => merged(all, merge, nullable),
    productions.byRule,
  )
  const { cycles, diagnostics } = findCycles(rules, nullable)
  const headed = cycles.map((cycle) => ({ cycle, heads: headsOf(cycle) }))
  diagnostics.push(...headed.flatMap(({ cycle, heads }) => tangle(cycle, heads, grammar)))
  const leftRecursive = new Set(cycles.flatMap((cycle) => [...cycle.keys()]))
  const singles = singleRules(productions, leftRecursive, grammar, diagnostics)
  if (hasErrors(diagnostics)) return { rules: [], diagnostics }

  const surroundings: Surroundings = {
    grammar,
    rules,
    nullable,
    leftRecursive,
    diagnostics,
    levelled: new Set(),
    levelsByRule: new Map(),
  }
  const loweredHeads = new Map(
    headed.flatMap(({ cycle, heads }) => heads.map((head) => [head, lowerHead(head, cycle, surroundings)])),
  )
  const lowered = [...grammar.rules.values()].map(({ name, span }): LoweredRule => {
    const rule = loweredHeads.get(name) ?? {
      name,
      steps: shareStarts(rules.get(name)!, span, surroundings),
      stages: [],
      levelCount: 0,
    }
    const finished = (steps: Steps): Steps => markImplied(withBounds(steps, name, surroundings.levelsByRule))
    return { ...rule, steps: finished(rule.steps), stages: rule.stages.map(finished) }
  })

  const growths = new Set(
    cycles.flatMap((cycle) => [...cycle.values()].flat()).flatMap((form) => (form.left ? form.production : [])),
  )
  for (const production of productionsOf(grammar)) {
    if (!production.precedence || surroundings.levelled.has(production)) continue
    // Without left recursion the level only waits for a layer that adds some.
    const report = growths.has(production) ? warning : advice
    const hint = 'Levels order the operators of one left-recursive rule, whose operands are that rule.'
    diagnostics.push(report('unused-level', 'This level has no effect', production.precedence.span, { hint }))
  }
  return { rules: [...lowered, ...singles, ...onceRules(lowered, grammar, diagnostics)], diagnostics }
}

/** Each head has its own copy of all the forms of its cycle. */
function tangle(cycle: Cycle, heads: readonly string[], { rules }: Grammar): Diagnostic[] {
  if (heads.length * [...cycle.values()].flat().length <= MOST_COPIED_FORMS) return []
  const message = `${heads[0]} is left-recursive through ${cycle.size} rules in too many ways to write a parser for`
  const hint = 'Let the recursion go through one rule, and make the others its sub-productions.'
  return [error('too-large', message, rules.get(heads[0])!.span, { hint })]
}
