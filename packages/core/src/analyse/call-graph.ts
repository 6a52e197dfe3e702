// Which rules call which, and so which of their functions must look after the memo and the stack.
import { cyclesOf, reachable } from '../support/graph.js'
import type { Network } from './network.js'
import { flatten, stepsOf } from './steps.js'

export interface CallGraph {
  readonly callees: readonly (readonly number[])[]
  /** The rules that guess, themselves or in a rule that they call. */
  readonly uncertain: ReadonlySet<number>
  /** Every recursion goes through one of these. */
  readonly recursive: ReadonlySet<number>
  /** The rules whose long matches are remembered, and which turn to the search when they fail with a guess open. */
  readonly remembering: ReadonlySet<number>
  /** By rule, the stack that it needs, in small frames, with all that it calls on the way to the next remembering rule. */
  readonly heights: readonly number[]
  /** How many such frames the stack is sure to hold. */
  readonly mostDepth: number
}

/** Under half of the stack that Node and the browsers give. */
const STACK_BYTES = 400_000
const FRAME_BYTES = 128
const BYTES_FOR_A_VARIABLE = 8

export function callGraphOf(
  { code, rules, owners, calleeOf, firstGuard }: Network,
  guessing: ReadonlySet<number>,
): CallGraph {
  const callees = rules.map(() => new Set<number>())
  const callers = rules.map(() => new Set<number>())
  code.forEach((each, pc) => {
    if (each.kind !== 'call' || owners[pc] >= firstGuard) return
    callees[owners[pc]].add(each.rule)
    callers[each.rule].add(owners[pc])
  })
  const lists = callees.map((own) => [...own])

  const recursive = new Set<number>()
  const uncut = (rule: number): number[] => lists[rule].filter((callee) => !recursive.has(callee))
  const busiest = (group: readonly number[]): number => {
    const members = new Set(group)
    const inside = (others: Iterable<number>): number => [...others].filter((other) => members.has(other)).length
    const ways = group.map((rule) => inside(callers[rule]) * inside(callees[rule]))
    return group[ways.indexOf(Math.max(...ways))]
  }
  for (let groups; (groups = cyclesOf(rules.keys(), uncut)).length;)
    for (const group of groups) recursive.add(busiest(group))

  // A mistake or a wrong guess may show only after its rule has ended. Then the items of a list are not read again.
  const loops = rules.map((rule) => stepsOf(rule).filter((step) => step.kind === 'loop'))
  const uncertain = reachable(guessing, (rule) => callers[rule])
  const long = reachable(
    [...recursive, ...[...rules.keys()].filter((rule) => loops[rule].length)],
    (rule) => callers[rule],
  )
  const items = loops
    .slice(0, firstGuard)
    .flat()
    .flatMap(({ body }) => flatten(body))
    .flatMap((step) => (step.kind === 'call' ? calleeOf(step) : []))
  // Every operand goes down through each rung of a ladder, and the rule that cuts its recursion remembers for them all.
  const inCycles = new Set(cyclesOf(rules.keys(), (rule) => lists[rule]).flat())
  const others = [...guessing, ...items.filter((rule) => long.has(rule) || uncertain.has(rule))]
  const remembering = new Set([...recursive, ...others.filter((rule) => !(inCycles.has(rule) && isRung(rules[rule])))])

  const bytes = rules.map((rule) => FRAME_BYTES + BYTES_FOR_A_VARIABLE * variablesOf(rule))
  const heights: number[] = []
  const heightOf = (rule: number): number =>
    (heights[rule] ??=
      bytes[rule] + Math.max(0, ...lists[rule].filter((callee) => !remembering.has(callee)).map(heightOf)))
  // Callees are mostly written later, so going backwards keeps this recursion shallow.
  for (const rule of [...rules.keys()].reverse()) heightOf(rule)
  return {
    callees: lists,
    uncertain,
    recursive,
    remembering,
    // A remembering rule has a function around its own.
    heights: heights.map((height, rule) => (remembering.has(rule) ? Math.ceil(height / FRAME_BYTES) + 1 : 0)),
    mostDepth: STACK_BYTES / FRAME_BYTES,
  }
}

/** Whether it calls a rule, and passes that one's node on unless more follows: `Sum : Product [ "+" Sum ]`. */
function isRung({ steps: [first, choice, ...rest], stages }: Network['rules'][number]): boolean {
  const passes = choice?.kind === 'choice' && choice.branches.some(([step]) => step?.kind === 'pass')
  return first?.kind === 'call' && passes && !rest.length && !stages.length
}

/** Each branch has variables of its own. */
function variablesOf(rule: Network['rules'][number]): number {
  return stepsOf(rule).filter((step) => 'into' in step || step.kind === 'open').length
}
