// `%single(List)` calls a copy of the list's rule, which stops after one item.
import type { Grammar } from '../compose/grammar.js'
import { type Diagnostic, error } from '../text/diagnostic.js'
import type { LoweredProductions } from './productions.js'
import { type LoweredRule, markImplied } from './steps.js'

export function singleRules(
  { singles }: LoweredProductions,
  leftRecursive: ReadonlySet<string>,
  { rules }: Grammar,
  diagnostics: Diagnostic[],
): LoweredRule[] {
  return [...singles].map(([name, steps]) => {
    if (leftRecursive.has(name)) {
      const message = `${name} is left-recursive, so it cannot be made single in one place`
      const hint = `Name the rule of its items there, or narrow ${name} itself.`
      diagnostics.push(error('misused-single', message, rules.get(name)!.span, { hint }))
    }
    return { name, copy: 'single', steps: markImplied(steps), stages: [], levelCount: 0 }
  })
}
