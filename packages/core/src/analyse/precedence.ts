// Turns %left, %right and %nonassoc into steps. What those mean is in the runtime's `grammar/precedence.ts`.
import { MOST_LEVELS, type Operand, operandOf } from '@aheadjs/runtime/format'
import { type Diagnostic, appending, error, warning } from '../text/diagnostic.js'
import { type Form, canBeEmpty } from './left-corners.js'
import { type Step, type Steps, flatten } from './steps.js'

export const ANY_OPERAND: Operand = operandOf(undefined, 'left')

export interface Levels {
  readonly count: number
  /** For a call that takes only the operators above a level, which need not be one of the rule's own. */
  operandAbove(level: number): Operand
  /** The ways to read the form, with its operands marked and, if it has a left operand, its level tested. */
  apply(form: Form): Steps[]
}

/** `forms` are those of `head` that a level can apply to. */
export function levelsOf(
  head: string,
  forms: readonly Form[],
  nullable: ReadonlySet<string>,
  diagnostics: Diagnostic[],
): Levels {
  const withOperands = forms.filter(({ steps }) => endsWithOperand(steps, head, nullable))
  const levelOf = (form: Form): number | undefined => {
    if (form.production.precedence || !form.left) return form.production.precedence?.level
    return withOperands.includes(form) ? 0 : Infinity
  }
  const levels = [...new Set(forms.flatMap((form) => levelOf(form) ?? []))].sort((a, b) => a - b)

  for (const { left, production } of withOperands) {
    if (!left || production.precedence) continue
    const message = `${production.name?.text ?? production.rule} is an infix form with no level, so it is taken as %left 0`
    diagnostics.push(
      warning('no-level', message, production.span, {
        hint: 'End it with %left, %right or %nonassoc and a number.',
        repair: appending(' %left 0', production.span),
      }),
    )
  }

  if (levels.length > MOST_LEVELS)
    diagnostics.push(error('too-large', `${head} has more than ${MOST_LEVELS} levels`, forms[0].production.span))

  // Levels matter only where an operand can meet an operator.
  const count = withOperands.length && levels.length
  return {
    count,
    operandAbove: (level) =>
      operandOf(
        levels.findLastIndex((each) => each <= level),
        'left',
      ),
    apply(form) {
      if (!count || !forms.includes(form)) return [form.steps]
      const { associativity = 'left' } = form.production.precedence ?? {}
      const level = levels.indexOf(levelOf(form)!)
      const operand = operandOf(level < 0 ? undefined : level, associativity)
      const steps = markOperands(form.steps, head, operand, nullable)
      // In `a like b escape c`, b need not be the last operand after all. If all else fails it may be any expression.
      const openCalls = (way: Steps): Step[] =>
        flatten(way).filter(
          (step) => step.kind === 'call' && step.rule === head && !step.operand && step.above === undefined,
        )
      const isWider = (way: Steps): boolean => openCalls(way).some((call) => !openCalls(steps).includes(call))
      const others =
        level < 0 || associativity === 'postfix' ? [] : endings(form.steps, head, operand, nullable).filter(isWider)
      return [steps, ...others].map((way) => (form.left ? [{ kind: 'level', level }, ...way] : way))
    },
  }
}

/** Makes an operand of each call that names a level. In another rule than the callee, the ceiling that it leaves means nothing. */
export function withBounds(steps: Steps, rule: string, levelsByRule: ReadonlyMap<string, Levels>): Step[] {
  const inner = (some: Steps): Step[] => withBounds(some, rule, levelsByRule)
  return steps.flatMap((step): Step | Step[] => {
    if (step.kind === 'choice') return { ...step, branches: step.branches.map(inner) }
    if (step.kind === 'loop') return { ...step, body: inner(step.body) }
    if (step.kind === 'guard') return { ...step, body: withBounds(step.body, '', levelsByRule) }
    if (step.kind !== 'call' || step.above === undefined || !levelsByRule.get(step.rule)?.count) return step
    const operand = levelsByRule.get(step.rule)!.operandAbove(step.above)
    if (step.rule !== rule || !step.operand) return [{ ...step, operand }, { kind: 'lift' }]
    // A last operand keeps its operator's level and associativity, unless this is tighter.
    return operand.window > step.operand.window ? { ...step, operand } : step
  })
}

/** Puts a `lift` after each token or call that may follow an operand. Gives whether the ceiling may be down at the end. */
export function withLifts(steps: Steps, isLowered: boolean): [Step[], boolean] {
  const lifted: Step[] = []
  for (const step of steps) {
    if (step.kind === 'choice') {
      const branches = step.branches.map((branch) => withLifts(branch, isLowered))
      lifted.push({ ...step, branches: branches.map(([branch]) => branch) })
      isLowered = branches.some(([, after]) => after)
    } else if (step.kind === 'loop') {
      isLowered ||= flatten(step.body).some((each) => each.kind === 'call' && each.operand)
      lifted.push({ ...step, body: withLifts(step.body, isLowered)[0] })
    } else if (step.kind === 'call' && step.operand) isLowered = lifted.push(step) > 0
    else {
      const reads = step.kind === 'token' || step.kind === 'call'
      lifted.push(step, ...(reads && isLowered ? [{ kind: 'lift' as const }] : []))
      isLowered &&= !reads
    }
  }
  return [lifted, isLowered]
}

export function endsWithOperand(steps: Steps, head: string, nullable: ReadonlySet<string>): boolean {
  return flatten(markOperands(steps, head, ANY_OPERAND, nullable)).some((step) => step.kind === 'call' && step.operand)
}

/** An operand is a call of the head that can be the last thing read. */
export function markOperands(steps: Steps, head: string, operand: Operand, nullable: ReadonlySet<string>): Steps {
  const mark = (inner: Steps): Steps => markOperands(inner, head, operand, nullable)
  return steps.map((step, at): Step => {
    if (!canBeEmpty(steps.slice(at + 1), nullable)) return step
    if (step.kind === 'call' && step.rule === head) return { ...step, operand }
    if (step.kind === 'choice') return { ...step, branches: step.branches.map(mark) }
    return step.kind === 'loop' ? { ...step, body: mark(step.body) } : step
  })
}

/** The ways to read something with the steps, in each of which only the very last call of the head is an operand. */
function endings(steps: Steps, head: string, operand: Operand, nullable: ReadonlySet<string>): Steps[] {
  const at = steps.findLastIndex(({ kind }) => ['token', 'call', 'choice', 'loop'].includes(kind))
  if (at < 0) return []
  const [before, step, after] = [steps.slice(0, at), steps[at], steps.slice(at + 1)]
  const inner = (part: Steps): Steps[] => endings(part, head, operand, nullable)
  let lasts: Steps[] = [[step.kind === 'call' && step.rule === head ? { ...step, operand } : step]]
  if (step.kind === 'choice') lasts = step.branches.flatMap(inner)
  if (step.kind === 'loop') lasts = inner(step.body).map((last) => [{ ...step, min: 0 }, ...last])
  const ways = lasts.map((last) => [...before, ...last, ...after])
  if (!canBeEmpty([step], nullable)) return ways
  // A group is left out, but a rule that matches nothing still makes its node.
  const empty =
    step.kind === 'loop' || (step.kind === 'choice' && step.branches.some((branch) => !branch.length)) ? [] : [step]
  return [...ways, ...inner(before).map((way) => [...way, ...empty, ...after])]
}
