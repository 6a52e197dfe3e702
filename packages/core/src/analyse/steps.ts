// Rules, lowered to the steps that a parser takes. The rule functions and the search program are both made from these.
import { type Operand, op } from '@aheadjs/runtime/format'
import type { Production } from '../compose/grammar.js'
import type { Span } from '../text/source.js'

/** Children are captured `into` numbered registers: one that has been opened is an array, and is added to. */
export type Step =
  /** Any of these token types. `EOF` matches without moving on. An implied one need not be captured. */
  | {
      readonly kind: 'token'
      readonly tokens: readonly number[]
      readonly into: readonly number[]
      readonly isImplied?: boolean
      readonly isDemand?: boolean
      readonly tags?: Tags
    }
  | {
      readonly kind: 'call'
      readonly rule: string
      readonly into: readonly number[]
      readonly operand?: Operand
      /** The callee takes only the operators above this level. It becomes an `operand` once the levels are numbered. */
      readonly above?: number
      readonly copy?: Copy
      readonly tags?: Tags
    }
  | { readonly kind: 'guard'; readonly body: Steps; readonly isNegated: boolean; readonly span: Span }
  /** A test or a change of state: `what` is one of the program's moves. */
  | { readonly kind: 'move'; readonly what: number; readonly value: number }
  /** Most preferred first. An option has an empty branch. */
  | { readonly kind: 'choice'; readonly branches: readonly Steps[]; readonly span: Span }
  | { readonly kind: 'loop'; readonly body: Steps; readonly min: 0 | 1; readonly isLazy?: boolean; readonly span: Span }
  /** Makes a register an array: an empty one, or one of the child in `seed`. */
  | { readonly kind: 'open'; readonly register: number; readonly seed?: number }
  /** The result is a new node. */
  | {
      readonly kind: 'build'
      readonly className: string
      readonly args: readonly Argument[]
      readonly production: Production
    }
  /** The result is the node in register 0. */
  | { readonly kind: 'pass'; readonly production: Production }
  // The rest are for left recursion.
  /** Goes on only if the rule's window admits the level. */
  | { readonly kind: 'level'; readonly level: number }
  /** Lifts the window's ceiling. */
  | { readonly kind: 'lift' }
  /** Captures the result so far. */
  | { readonly kind: 'left'; readonly into: readonly number[] }
  | { readonly kind: 'goto'; readonly stage: number }

export type Steps = readonly Step[]

/** Those of the step's symbol. They are gone once its production is untied. */
type Tags = readonly number[]

/** `%anyorder(Rule)` and `%single(Rule)` each call a copy of the rule. */
export type Copy = 'anyorder' | 'single'

/** No way leads through this step. */
export const NEVER: Step = { kind: 'token', tokens: [], into: [] }

/** A register that nothing was captured into gives null, or an empty array. */
export interface Argument {
  readonly register: number
  readonly isArray: boolean
  /** The node's span tells which token this is, so the constructor does not take it. */
  readonly isImplied: boolean
}

/** One production, ending in its `build` or `pass`. */
export interface LoweredProduction {
  readonly production: Production
  readonly steps: Steps
}

export interface LoweredRule {
  /** A copy has the name of its rule. */
  readonly name: string
  readonly copy?: Copy
  readonly steps: Steps
  /** In a left-recursive rule, `steps` reads what comes first, and each stage is a choice of ways to grow it. */
  readonly stages: readonly Steps[]
  /** Its precedence levels are numbered from 0 up to this, which is 0 if it has no operands. */
  readonly levelCount: number
}

/** A copy that shares no step with the original, with `change` applied to each step, innermost first. */
export function mapSteps(steps: Steps, change: (step: Step) => Step = (step) => step): Step[] {
  return steps.map((step) => {
    if (step.kind === 'choice')
      return change({ ...step, branches: step.branches.map((each) => mapSteps(each, change)) })
    return change('body' in step ? { ...step, body: mapSteps(step.body, change) } : { ...step })
  })
}

/** Every step, at any depth, but not those inside guards. */
export function flatten(steps: Steps): Step[] {
  return steps.flatMap((step) => [
    step,
    ...(step.kind === 'choice' ? step.branches.flatMap(flatten) : step.kind === 'loop' ? flatten(step.body) : []),
  ])
}

/** Marks the tokens that no node ahead of them takes. The steps go on to the end of a rule or of a stage. */
export function markImplied(steps: Steps): Step[] {
  const taken = new Set(flatten(steps).flatMap(registersTaken))
  const last = steps.at(-1)
  const branches = last?.kind === 'choice' && last.branches.map(markImplied)
  const marked = mapSteps(branches ? steps.slice(0, -1) : steps, (step) =>
    step.kind === 'token' && step.into.length && !step.into.some((register) => taken.has(register))
      ? { ...step, isImplied: true }
      : step,
  )
  return branches ? [...marked, { ...last, branches }] : marked
}

function registersTaken(step: Step): number[] {
  if (step.kind === 'build') return step.args.flatMap(({ register, isImplied }) => (isImplied ? [] : register))
  if (step.kind === 'open') return step.seed === undefined ? [] : [step.seed]
  return step.kind === 'pass' ? [0] : []
}

/** The registers that a step fills. */
export function capturesOf(step: Step): readonly number[] {
  if (step.kind === 'open') return [step.register]
  return 'into' in step && !(step.kind === 'token' && step.isImplied) ? step.into : []
}

/** The branch of a fork that reads nothing, or -1. A lazy loop would rather stop than go on. */
export function stopOf(step: Step & { kind: 'choice' | 'loop' }): number {
  return step.kind === 'loop' ? Number(!step.isLazy) : step.branches.findIndex((branch) => !branch.length)
}

/** Whether a branch that starts with this step is taken only if the step allows it. */
export function isTestStep(step: Step | undefined): boolean {
  return step?.kind === 'guard' || step?.kind === 'level' || (step?.kind === 'move' && step.what <= op.UNLESS)
}

export function stepsOf({ steps, stages }: LoweredRule): Step[] {
  return [steps, ...stages].flatMap(flatten)
}

/** Equal for steps that do the same, wherever they were written. */
export function keyOf(steps: Steps): string {
  return JSON.stringify(steps, (key, value) => (key === 'span' || key === 'production' ? undefined : value))
}
