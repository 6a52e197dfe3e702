// `%merge Operand into Expr above 30`. Levels order the operators of one rule, so Expr gets Operand's productions, and a call of
// Operand becomes one of Expr that takes only what is above 30.
import type { Merge } from '../read/syntax.js'
import { reachable } from '../support/graph.js'
import { ANY_OPERAND, markOperands } from './precedence.js'
import type { LoweredProductions } from './productions.js'
import { type LoweredProduction, type Step, mapSteps } from './steps.js'

type Rules = LoweredProductions['byRule']

export function merged(rules: Rules, merge: Merge, nullable: ReadonlySet<string>): Rules {
  const [lower, upper] = [merge.lower.text, merge.upper.text]
  const unit = rules.get(upper)!.find((each) => passedBy(each) === lower)
  // The lower rule can match nothing at all.
  if (!unit) return rules
  const ofLower = reachable([lower], (rule) => rules.get(rule)!.flatMap((each) => passedBy(each) ?? []))

  function redirected({ production, steps }: LoweredProduction): LoweredProduction {
    const { rule, precedence } = production
    // An operator's own level bounds its last operand, unless that would let looser operators in.
    const hasBound =
      ofLower.has(rule) && precedence && precedence.associativity !== 'postfix' && precedence.level >= merge.above
    const redirect = (step: Step): Step => {
      if (step.kind !== 'call' || step.rule !== lower) return step
      return { ...step, rule: upper, operand: undefined, above: step.above ?? (step.operand ? undefined : merge.above) }
    }
    return {
      production,
      steps: mapSteps(hasBound ? markOperands(steps, lower, ANY_OPERAND, nullable) : steps, redirect),
    }
  }

  const moved = new Map(rules)
  moved.set(
    upper,
    rules.get(upper)!.flatMap((each) => (each === unit ? rules.get(lower)! : each)),
  )
  // What is left of the lower rule serves as a start rule.
  moved.set(lower, [unit])
  return new Map([...moved].map(([name, productions]) => [name, productions.map(redirected)]))
}

/** The rule of a sub-production. */
function passedBy({ steps }: LoweredProduction): string | undefined {
  const [call, pass] = steps.slice(-2)
  return pass?.kind === 'pass' && call.kind === 'call' ? call.rule : undefined
}
