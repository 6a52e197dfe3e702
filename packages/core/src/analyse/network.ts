// All rules as one graph of instructions, on which lookahead is worked out and from which the search program is written.
import { op } from '@aheadjs/runtime/format'
import type { Demands } from './lexer/demands.js'
import { type LoweredRule, type Step, type Steps, isTestStep, keyOf } from './steps.js'
import { type TokenSet, setOf } from './token-set.js'

/** Each goes on to the next one, but for a fork, a jump and a return. */
export type Instruction =
  /** `seen` is what the next ordinary token may be. For an on-demand token, that is more than `tokens`. */
  | {
      readonly kind: 'token'
      readonly tokens: TokenSet
      readonly seen: TokenSet
      readonly step: Step & { kind: 'token' }
    }
  | { readonly kind: 'call'; readonly rule: number; readonly step: Step & { kind: 'call' } }
  | { readonly kind: 'guard'; readonly rule: number; readonly isNegated: boolean }
  | (Step & { kind: 'move' })
  | { readonly kind: 'level'; readonly level: number }
  | { readonly kind: 'action'; readonly step: Step & { kind: 'open' | 'left' | 'lift' | 'build' | 'pass' } }
  | { readonly kind: 'fork'; readonly targets: number[]; readonly step: Step & { kind: 'choice' | 'loop' } }
  | { readonly kind: 'jump'; target: number }
  | { readonly kind: 'return' }

export type Guard = Instruction & { kind: 'guard' }

export interface Network {
  readonly code: readonly Instruction[]
  /** The rules, and after them a body for each distinct guard. */
  readonly rules: readonly LoweredRule[]
  readonly firstGuard: number
  /** The index of a call's rule. */
  calleeOf(call: Step & { kind: 'call' }): number
  /** By rule, its first instruction. */
  readonly starts: readonly number[]
  /** By instruction, its rule. */
  readonly owners: readonly number[]
  /** The instruction of each guard, and the fork of each choice and loop. A loop's branches are "again" and "leave", in order of preference. */
  readonly places: ReadonlyMap<Step, number>
}

export function buildNetwork(lowered: readonly LoweredRule[], demands: Demands): Network {
  const rules = [...lowered]
  const indexes = new Map(rules.map(({ name, copy }, index) => [`${copy} ${name}`, index]))
  const calleeOf: Network['calleeOf'] = ({ rule, copy }) => indexes.get(`${copy} ${rule}`)!
  const guards = new Map<string, number>()
  const code: Instruction[] = []
  const starts: number[] = []
  const owners: number[] = []
  const places = new Map<Step, number>()
  let gotos: { jump: { target: number }; stage: number }[] = []

  function addJump(target = -1): { target: number } {
    const jump = { kind: 'jump' as const, target }
    code.push(jump)
    return jump
  }

  function addFork(step: Step & { kind: 'choice' | 'loop' }): number[] {
    const targets: number[] = []
    places.set(step, code.push({ kind: 'fork', targets, step }) - 1)
    return targets
  }

  function add(steps: Steps): void {
    for (const step of steps) {
      if (step.kind === 'token') addToken(step)
      else if (step.kind === 'move') code.push(step)
      else if (step.kind === 'call') code.push({ kind: 'call', rule: calleeOf(step), step })
      else if (step.kind === 'level') code.push({ kind: 'level', level: step.level })
      else if (step.kind === 'goto') gotos.push({ jump: addJump(), stage: step.stage })
      else if (step.kind === 'guard') addGuard(step)
      else if (step.kind === 'choice') addChoice(step)
      else if (step.kind === 'loop') addLoop(step)
      else code.push({ kind: 'action', step })
    }
  }

  function addToken(step: Step & { kind: 'token' }): void {
    const tokens = setOf(step.tokens)
    code.push({ kind: 'token', tokens, seen: tokens | (demands.get(step.tokens[0])?.shadow ?? 0n), step })
  }

  function addGuard(step: Step & { kind: 'guard' }): void {
    const key = keyOf(step.body)
    if (!guards.has(key)) guards.set(key, rules.push({ name: '', steps: step.body, stages: [], levelCount: 0 }) - 1)
    places.set(step, code.push({ kind: 'guard', rule: guards.get(key)!, isNegated: step.isNegated }) - 1)
  }

  function addChoice(step: Step & { kind: 'choice' }): void {
    const targets = addFork(step)
    const exits = step.branches.flatMap((branch, index) => {
      targets.push(code.length)
      add(branch)
      const isLast = step.branches.slice(index + 1).every((later) => !later.length)
      // An empty branch must not seem to start with the guard that follows the choice.
      const needsJump = branch.length ? !isLast && branch.at(-1)!.kind !== 'goto' : true
      return needsJump ? addJump() : []
    })
    for (const exit of exits) exit.target = code.length
  }

  function addLoop(step: Step & { kind: 'loop' }): void {
    const entry = addJump()
    const body = code.length
    add(step.body)
    entry.target = step.min ? body : code.length
    const targets = addFork(step)
    targets.push(...(step.isLazy ? [code.length, body] : [body, code.length]))
    addJump(code.length + 1)
  }

  // Guards are added to `rules` on the way.
  for (const [index, { steps, stages }] of rules.entries()) {
    starts.push(code.length)
    gotos = []
    add(steps)
    const exits: { target: number }[] = []
    const stageStarts = stages.map((stage) => {
      const start = code.length
      add(stage)
      exits.push(addJump())
      return start
    })
    for (const { jump, stage } of gotos) jump.target = stageStarts[stage]
    for (const exit of exits) exit.target = code.length
    code.push({ kind: 'return' })
    while (owners.length < code.length) owners.push(index)
  }
  return { code, rules, firstGuard: lowered.length, calleeOf, starts, owners, places }
}

/** Where an instruction that reads nothing leads, taking every test to pass. */
export function successors(instruction: Instruction, pc: number): readonly number[] {
  if (instruction.kind === 'fork') return instruction.targets
  if (instruction.kind === 'jump') return [instruction.target]
  return instruction.kind === 'return' ? [] : [pc + 1]
}

/** Whether a branch that starts here is taken only if a guard, a level or a test allows it. */
export function isTest(instruction: Instruction): boolean {
  return instruction.kind === 'move'
    ? isTestStep(instruction)
    : instruction.kind === 'guard' || instruction.kind === 'level'
}

/** Whether it reads nothing, and yet may fail. */
export function canRefuse(instruction: Instruction): boolean {
  return isTest(instruction) || (instruction.kind === 'move' && instruction.what === op.ONCE)
}

export function hasConditions({ code }: Network): boolean {
  return code.some(({ kind }) => kind === 'guard' || kind === 'move')
}
