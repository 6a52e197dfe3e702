// `%anyorder` calls a copy of its rule, in which each production notes that it has been read.
import { op } from '@aheadjs/runtime/format'
import type { Grammar, Production } from '../compose/grammar.js'
import { type Diagnostic, error } from '../text/diagnostic.js'
import { type LoweredRule, type Step, type Steps, flatten, isTestStep, mapSteps } from './steps.js'

export function onceRules(rules: readonly LoweredRule[], grammar: Grammar, diagnostics: Diagnostic[]): LoweredRule[] {
  const wanted = new Set<string>()
  for (const { steps, stages } of rules)
    mapSteps(
      [...steps, ...stages.flat()],
      (step) => (step.kind === 'call' && step.copy === 'anyorder' && wanted.add(step.rule), step),
    )

  return rules.flatMap((rule) => {
    if (!wanted.has(rule.name)) return []
    const { productions, span } = grammar.rules.get(rule.name)!
    if (rule.stages.length) {
      const hint = 'Move the recursion to a rule of its own, and name that in one production.'
      diagnostics.push(
        error('misused-anyorder', `${rule.name} is left-recursive, so %anyorder cannot count its productions`, span, {
          hint,
        }),
      )
    }
    return { ...rule, copy: 'anyorder', steps: noted(mapSteps(rule.steps), productions) }
  })
}

/** A production is noted as soon as it is known, so that its second use is an error at its start. */
function noted(steps: Steps, productions: readonly Production[]): Steps {
  const [only, ...others] = new Set(flatten(steps).flatMap((step) => ('production' in step ? step.production : [])))
  const last = steps.at(-1)
  if (others.length && last?.kind === 'choice')
    return [...steps.slice(0, -1), { ...last, branches: last.branches.map((branch) => noted(branch, productions)) }]
  const note: Step = { kind: 'move', what: op.ONCE, value: productions.indexOf(only) }
  return steps.toSpliced(Number(isTestStep(steps[0])), 0, note)
}
