// How the code of a rule picks a branch.
import { FAILS, HOLDS } from '@aheadjs/runtime/format'
import type { Analysis } from '../analyse/analyse.js'
import { type Instruction, isTest } from '../analyse/network.js'
import type { Ask, Outcome, Peek } from '../analyse/outcome.js'
import { type Step, stopOf } from '../analyse/steps.js'
import { type TokenSet, idsOf, unionOf } from '../analyse/token-set.js'
import type { Code } from './code.js'
import { type LookaheadFunctions, MOST_IN_A_CASE } from './lookahead.js'
import type { TokenSets } from './token-sets.js'
import { notePassed } from './wording.js'

export interface Emitter {
  readonly analysis: Analysis
  readonly sets: TokenSets
  readonly lookahead: LookaheadFunctions
}

export interface Arm {
  readonly branch: number
  /** The values of the subject that lead here, if they are few enough for a `switch`. */
  readonly cases?: readonly string[]
  matches(subject: string): string
  /** A further condition, on levels. */
  readonly only?: string
  /** What the next token is known to be one of. */
  readonly tokens?: TokenSet
  /** To run when it is taken. It notes a guess. */
  readonly onHit?: Code
}

export interface Dispatch {
  /** The next token's type, or a call that gives the branch's number. */
  readonly subject: string
  readonly arms: readonly Arm[]
  /** The branch for all other cases; without one, they fail. */
  readonly fallback?: number
  /** To run when no arm is taken. It notes a guess, or what was wanted, for an error at this token. */
  readonly onMiss: readonly Code[]
}

export function dispatchOf(step: Step & { kind: 'choice' | 'loop' }, emitter: Emitter): Dispatch {
  const { analysis, sets, lookahead } = emitter
  const { network, flow, decisions } = analysis
  const pc = network.places.get(step)!
  const { targets } = network.code[pc] as Instruction & { kind: 'fork' }
  const { edges } = decisions.forks.get(pc)!.outcome as Peek
  const starts = targets.map((target) => network.code[target])
  const free = [...targets.keys()].filter((branch) => !isTest(starts[branch]))
  const onMiss = !decisions.needsSearch && notePassed(pc, analysis, sets)
  const testOf = (branch: number): string => conditionOf(starts[branch], emitter)

  // A branch that can read nothing is never refused here: what may follow it depends on the caller.
  let fallback =
    step.kind === 'loop'
      ? stopOf(step)
      : free.find((branch) => !step.branches[branch].length || !flow.costs[targets[branch]])
  const isByToken = edges.every(
    ({ to }) =>
      to.kind === 'branch' ||
      (to.kind === 'test' &&
        starts[to.branch].kind === 'level' &&
        to.otherwise.kind === 'branch' &&
        to.otherwise.branch === fallback &&
        !to.otherwise.isGuess),
  )

  if (!isByToken) {
    fallback ??= free.at(-1)
    const extra = starts.some(({ kind }) => kind === 'level') ? ', window' : ''
    const subject = lookahead.call('choose', decisions.forks.get(pc)!.outcome, {
      extra,
      branch: (branch, isGuess) => (isGuess ? `p.guess(${branch})` : `${branch}`),
      test: testOf,
    })
    const arms = [...targets.keys()]
      .filter((branch) => branch !== fallback)
      .map((branch): Arm => ({ branch, cases: [`${branch}`], matches: (value) => `${value} === ${branch}` }))
    return { subject, arms, fallback, onMiss: onMiss ? [onMiss] : [] }
  }

  const leaves = edges.map(({ tokens, to }) => ({ tokens, ...(to as Exclude<Outcome, Peek | Ask>) }))
  const noteGuess = (branch: number | undefined, known?: TokenSet): Code => {
    const guessed = unionOf(leaves.flatMap((leaf) => (leaf.branch === branch && leaf.isGuess ? leaf.tokens : [])))
    return guessed !== 0n && `${guessed === known ? '' : `if (${sets.test('p.kind', guessed)}) `}p.guess();`
  }
  const arms = [...new Set(leaves.map(({ branch }) => branch))].map((branch): Arm => {
    const own = leaves.filter((leaf) => leaf.branch === branch)
    const tokens = unionOf(own.map((leaf) => leaf.tokens))
    const ids = idsOf(tokens)
    return {
      branch,
      tokens,
      cases: ids.length <= MOST_IN_A_CASE ? ids.map((id) => sets.id(id)) : undefined,
      matches: (value) => sets.test(value, tokens),
      only: own[0].kind === 'test' ? testOf(branch) : undefined,
      onHit: noteGuess(branch, tokens),
    }
  })
  // The search finds the place of an error, so a branch with many first tokens may as well fail by itself.
  if (decisions.needsSearch) fallback ??= arms.findLast(({ cases, only }) => !cases && !only)?.branch
  return {
    subject: 'p.kind',
    arms: arms.filter(({ branch }) => branch !== fallback).sort((a, b) => a.branch - b.branch),
    fallback,
    onMiss: [onMiss, noteGuess(fallback)].filter(Boolean),
  }
}

/** Whether a guard, a level or a move lets the parser go on. */
export function conditionOf(instruction: Instruction, { analysis, lookahead }: Emitter): string {
  if (instruction.kind === 'level') return `kernel.admits(window, ${instruction.level})`
  if (instruction.kind === 'move') return `p.passes(${instruction.what}, ${instruction.value})`
  const { rule, isNegated } = instruction as Instruction & { kind: 'guard' }
  const call = lookahead.call('guard', analysis.decisions.guards.get(rule)!, {
    extra: '',
    branch: (verdict) => (verdict === HOLDS ? 'true' : verdict === FAILS ? 'false' : `p.holds(${rule})`),
    test: String,
  })
  return isNegated ? `!${call}` : call
}
