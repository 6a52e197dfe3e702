import { stoppingVerdict } from '@aheadjs/runtime/format'
import { cyclesOf, reachable } from '../support/graph.js'
import { onceEach } from '../support/recent-map.js'
import type { Diagnostic } from '../text/diagnostic.js'
import { type CallGraph, callGraphOf } from './call-graph.js'
import type { Flow } from './flow.js'
import type { Demands } from './lexer/demands.js'
import { type Decision, decide, decideGuard, tokensWithVerdict } from './lookahead.js'
import { type Guard, type Instruction, type Network, hasConditions, isTest } from './network.js'
import { type Outcome, nextOf } from './outcome.js'
import { Positions } from './positions.js'
import { neverMatches } from './share-starts.js'
import { flatten } from './steps.js'

export interface Decisions {
  /** By the instruction of the fork. Forks inside guards have none. */
  readonly forks: ReadonlyMap<number, Decision>
  /** By the guard's index among the network's rules. */
  readonly guards: ReadonlyMap<number, Outcome>
  readonly calls: CallGraph
  /** Whether the parser must carry the search, to be exact or to go deep enough. */
  readonly needsSearch: boolean
}

/** The JavaScript stack holds a thousand rounds of a recursion that is no longer than this. */
const LONGEST_DIRECT_CYCLE = 5
const LARGEST_DIRECT_GROUP = 10

export function analyseDecisions(
  network: Network,
  flow: Flow,
  demands: Demands,
  hasContext: boolean,
): { decisions: Decisions; diagnostics: Diagnostic[] } {
  const { code, rules, owners, starts, firstGuard } = network
  const inGuards = new Positions(network, flow)
  const guards = new Map<number, Outcome>()
  for (let guard = firstGuard; guard < rules.length; guard++) guards.set(guard, decideGuard(starts[guard], inGuards))

  const refused = onceEach(({ rule, isNegated }: Guard) =>
    tokensWithVerdict(guards.get(rule)!, stoppingVerdict(isNegated)),
  )
  const positions = new Positions(network, flow, refused)
  const forks = new Map<number, Decision>()
  code.forEach((instruction, pc) => {
    if (instruction.kind === 'fork' && owners[pc] < firstGuard)
      forks.set(pc, decide(instruction, network, positions, demands))
  })

  const guesses = (outcome: Outcome): boolean =>
    [...reachable([outcome], nextOf)].some((each) => 'isGuess' in each && each.isGuess)
  const calls = callGraphOf(
    network,
    new Set([...forks].flatMap(([pc, { outcome }]) => (guesses(outcome) ? owners[pc] : []))),
  )

  const needsSearch =
    hasContext ||
    code.some(isTest) ||
    rules.some(({ levelCount }) => levelCount) ||
    [...forks.values()].some(({ conflicts }) => conflicts) ||
    canOutgrowStack(network, flow, calls.callees)
  return { decisions: { forks, guards, calls, needsSearch }, diagnostics: shadowedAlternatives(network, forks) }
}

function canOutgrowStack(
  { code, owners, rules }: Network,
  { costs }: Flow,
  calls: readonly (readonly number[])[],
): boolean {
  // A rule that ends with itself is as deep as the input is long.
  const tailCalls = rules.map((): number[] => [])
  code.forEach((each, pc) => each.kind === 'call' && !costs[pc + 1] && tailCalls[owners[pc]].push(each.rule))
  if (cyclesOf(rules.keys(), (rule) => tailCalls[rule]).length) return true

  return cyclesOf(rules.keys(), (rule) => calls[rule]).some((group) => {
    const hasLongCycle = (path: readonly number[]): boolean =>
      calls[path.at(-1)!].some((next) =>
        next === path[0]
          ? path.length > LONGEST_DIRECT_CYCLE
          : group.includes(next) && !path.includes(next) && hasLongCycle([...path, next]),
      )
    return group.length > LARGEST_DIRECT_GROUP || group.some((rule) => hasLongCycle([rule]))
  })
}

function shadowedAlternatives(network: Network, forks: Decisions['forks']): Diagnostic[] {
  // A guard that lookahead passed through may fail, and give the later branch its turn.
  if (hasConditions(network)) return []
  return [...forks].flatMap(([pc, { shadowed }]) => {
    const { step } = network.code[pc] as Instruction & { kind: 'fork' }
    if (step.kind !== 'choice' || network.rules[network.owners[pc]].stages.length) return []
    return shadowed
      .flatMap((branch) => flatten(step.branches[branch]))
      .flatMap((each) => ('production' in each ? neverMatches(each.production) : []))
  })
}
