// A left-recursive rule reads something that does not start with its cycle, and then grows it. Only enough rules to
// break every cycle (the heads) are read that way. The others call a head like any rule.
import type { Production } from '../compose/grammar.js'
import { cyclesOf, reachable } from '../support/graph.js'
import type { Cycle, Form } from './left-corners.js'
import { type Levels, endsWithOperand, levelsOf, withLifts } from './precedence.js'
import type { LoweredProductions } from './productions.js'
import { type Candidate, type Surroundings as SharingSurroundings, shareStarts } from './share-starts.js'
import type { LoweredRule, Step, Steps } from './steps.js'

export interface Surroundings extends SharingSurroundings {
  readonly rules: LoweredProductions['byRule']
  readonly nullable: ReadonlySet<string>
  readonly leftRecursive: ReadonlySet<string>
  /** Gets the productions whose level has been put to use. */
  readonly levelled: Set<Production>
  /** Gets the levels of each head. */
  readonly levelsByRule: Map<string, Levels>
}

/** Prefers the rules that are most often a left operand, since those are what levels speak of. */
export function headsOf(cycle: Cycle): string[] {
  const heads: string[] = []
  const next = (name: string): string[] =>
    cycle.get(name)!.flatMap(({ left }) => (left && !heads.includes(left) ? left : []))
  const operands = [...cycle.values()].flat().flatMap((form) => (isUnit(form) ? [] : form.left))
  const counts = new Map([...cycle.keys()].map((name) => [name, operands.filter((left) => left === name).length]))
  const uses = (name: string): number => counts.get(name)!
  for (let groups; (groups = cyclesOf(cycle.keys(), next)).length;)
    for (const group of groups) heads.push(group.reduce((best, name) => (uses(name) > uses(best) ? name : best)))
  return heads
}

export function lowerHead(head: string, cycle: Cycle, surroundings: Surroundings): LoweredRule {
  const { grammar, nullable, diagnostics, levelled } = surroundings
  const { span } = grammar.rules.get(head)!
  /** The rules that a node of rule `name` already is, through sub-productions. */
  const countsAs = (name: string): Set<string> =>
    reachable([name], (lower) =>
      [...cycle.keys()].filter((rule) => cycle.get(rule)!.some((form) => isUnit(form) && form.left === lower)),
    )

  const { seeds, growths, ruleOf } = collectForms(head, cycle, surroundings)
  const operators = [...ruleOf.keys()].filter(
    (form) => (form.left ?? head) === head && countsAs(ruleOf.get(form)!).has(head),
  )
  const levels = levelsOf(head, operators, nullable, diagnostics)
  surroundings.levelsByRule.set(head, levels)
  for (const { production } of operators) levelled.add(production)

  const stageKeys: string[] = []
  const stageForms: { forms: Form[]; canStop: boolean }[] = []
  function stageOf(forms: Form[], canStop: boolean): Step {
    const key = [canStop, ...forms.map((each) => growths.indexOf(each))].join()
    if (!stageKeys.includes(key)) stageForms[stageKeys.push(key) - 1] = { forms, canStop }
    return { kind: 'goto', stage: stageKeys.indexOf(key) }
  }
  const growthsOf = (form: Form): Form[] => {
    const rules = countsAs(ruleOf.get(form)!)
    return growths.filter(({ left }) => rules.has(left!))
  }
  function candidatesOf(form: Form): Candidate[] {
    const goto = stageOf(growthsOf(form), countsAs(ruleOf.get(form)!).has(head))
    return levels.apply(form).map((way) => ({ production: form.production, steps: [...way, goto] }))
  }
  /** A form may ask for one operator's own rule as its left. If all else fails, that operator heeds no level. */
  function lastResortsOf(forms: readonly Form[]): Steps[] {
    const ofHead = countsAs(head)
    return forms.flatMap((form) => {
      const isBound =
        levels.count > 0 && operators.includes(form) && form.production.precedence?.associativity !== 'nonassoc'
      const particular = isBound ? growthsOf(form).filter(({ left }) => !ofHead.has(left!)) : []
      return particular.length ? [[...form.steps, stageOf(particular, false)]] : []
    })
  }
  const choose = (nested: readonly Seed[]): Steps =>
    shareStarts(
      nested.flatMap((seed) => (Array.isArray(seed) ? { steps: choose(seed) } : candidatesOf(seed))),
      span,
      surroundings,
    )

  const first = choose(seeds)
  const otherwise = lastResortsOf(operators.filter(({ left }) => !left))
  const steps: Steps = otherwise.length ? [{ kind: 'choice', branches: [first, ...otherwise], span }] : first
  const stages: Steps[] = []
  for (const { forms, canStop } of stageForms) {
    const growing = shareStarts(forms.flatMap(candidatesOf), span, surroundings)
    const branches = growing[0].kind === 'choice' ? growing[0].branches : [growing]
    stages.push([{ kind: 'choice', branches: [...branches, ...(canStop ? [[]] : []), ...lastResortsOf(forms)], span }])
  }
  const { count } = levels
  return {
    name: head,
    steps: withLifts(steps, false)[0],
    stages: stages.map((stage) => withLifts(stage, count > 0)[0]),
    levelCount: count,
  }
}

/** A form that starts the rule, or those of another rule that stands in its place. */
type Seed = Form | Seed[]

interface Forms {
  readonly seeds: Seed[]
  readonly growths: Form[]
  /** The rule of the cycle that each form makes. */
  readonly ruleOf: Map<Form, string>
}

/** Goes through the cycle from the head, so that both kinds of form come in order of preference. */
function collectForms(head: string, cycle: Cycle, { rules, nullable, leftRecursive }: Surroundings): Forms {
  const growths: Form[] = []
  const ruleOf = new Map<Form, string>()
  const visited = new Set<string>()

  // A prefix operator may live in a rule of its own, outside the cycle. It must be read here for its level to count.
  const hasPrefixForm = (name: string): boolean =>
    [...reachable([name], (rule) => rules.get(rule)!.flatMap((form) => passedRule(form) ?? []))].some(
      (rule) =>
        !leftRecursive.has(rule) &&
        rules.get(rule)!.some((form) => !isUnit(form) && endsWithOperand(form.steps, head, nullable)),
    )

  function seedsOf(name: string, maker: string): Seed[] {
    visited.add(name)
    const forms: readonly Form[] = cycle.get(name) ?? rules.get(name)!
    return forms.flatMap((form): Seed[] => {
      const passed = passedRule(form)
      const isShared = forms.some(
        (other) => other !== form && other.steps[0].kind === 'call' && other.steps[0].rule === passed,
      )
      if (passed && !isShared && !visited.has(passed) && !leftRecursive.has(passed) && hasPrefixForm(passed))
        return [seedsOf(passed, maker)]
      if (!form.left || !isUnit(form)) ruleOf.set(form, maker)
      if (!form.left) return [form]
      if (!isUnit(form)) growths.push(form)
      const inner = visited.has(form.left) ? [] : seedsOf(form.left, form.left)
      return inner.length ? [inner] : []
    })
  }
  return { seeds: seedsOf(head, head), growths, ruleOf }
}

function isUnit({ steps }: Form): boolean {
  return steps.at(-1)!.kind === 'pass'
}

/** The rule of an unguarded sub-production that is outside the cycle. */
function passedRule(form: Form): string | undefined {
  return isUnit(form) && form.steps[0].kind === 'call' && !form.steps[0].copy ? form.steps[0].rule : undefined
}
