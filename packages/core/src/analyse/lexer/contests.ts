// Where an on-demand token that can start in the trivia may meet a rival, which it then beats by starting earlier.
import { EOF, INVALID } from '@aheadjs/runtime/format'
import { reachable } from '../../support/graph.js'
import { analyseFlow } from '../flow.js'
import type { Instruction, Network } from '../network.js'
import { type TokenSet, idsOf, setOf, unionOf } from '../token-set.js'
import type { Demands } from './demands.js'

/** What may be next at a place: ordinary tokens, and the end of a text that is read as one of some rules. */
export interface Company {
  readonly tokens: TokenSet
  readonly endOf: readonly number[]
}

/** A token that has been read, what may come next, and its rule if that may end there. */
interface Step {
  readonly read: TokenSet
  readonly next: TokenSet
  readonly ends: readonly number[]
}

const END = setOf([EOF])
const WRITTEN_END = setOf([INVALID])

export interface Contest {
  readonly kind: number
  /** The tokens that it may come after. `EOF` stands for the start of the text. */
  readonly after: TokenSet
  /** What is next where something else may be read in its place. */
  readonly rivals: Company
  /** What is next where what follows it may be read. */
  readonly followers: Company
}

export function contestsOf(network: Network, demands: Demands, typeCount: number): Contest[] {
  const early = [...demands].flatMap(([id, { entersTrivia }]) => (entersTrivia ? id : []))
  if (!early.length) return []
  // Here an on-demand token is itself, and not its shadow. Any rule may end the text, so a written EOF needs another bit.
  const code = network.code.map((each): Instruction =>
    each.kind === 'token' ? { ...each, seen: each.tokens === END ? WRITTEN_END : each.tokens } : each,
  )
  const { first, costs, follow } = analyseFlow({ ...network, code }, typeCount)
  const { owners, starts, firstGuard } = network
  const stepAt = (read: TokenSet, pc: number): Step => ({
    read,
    next: (first[pc] | (costs[pc] ? 0n : follow[owners[pc]])) & ~END,
    ends: costs[pc] ? [] : [owners[pc]],
  })
  const steps = [
    ...code.flatMap((each, pc) =>
      each.kind === 'token' && owners[pc] < firstGuard ? stepAt(each.tokens, pc + 1) : [],
    ),
    ...starts.slice(0, firstGuard).map((pc) => stepAt(END, pc)),
  ]
  const tailCallers = starts.map((): number[] => [])
  code.forEach((each, pc) => each.kind === 'call' && !costs[pc + 1] && tailCallers[each.rule].push(owners[pc]))

  /** What may come after any of some steps, but for one on-demand token. */
  function companyOf(some: readonly Step[], kind: number): Company {
    const next = unionOf(some.map((step) => step.next)) & ~setOf([kind])
    const shadows = [...demands].map(([id, { shadow }]) => (next & setOf([id]) ? shadow : 0n))
    return {
      tokens: unionOf([next & ~WRITTEN_END, next & WRITTEN_END ? END : 0n, ...shadows]),
      endOf: [
        ...reachable(
          some.flatMap(({ ends }) => ends),
          (rule) => tailCallers[rule],
        ),
      ].sort((a, b) => a - b),
    }
  }

  function contestsFor(kind: number): Contest[] {
    const own = setOf([kind])
    const followers = companyOf(
      steps.filter(({ read }) => read & own),
      kind,
    )
    const before = steps.filter(({ next }) => next & own)
    // The tokens after which it has the same rivals share a row.
    const rows = new Map<string, Contest>()
    for (const id of idsOf(unionOf(before.map(({ read }) => read)))) {
      const rivals = companyOf(
        before.filter(({ read }) => read & setOf([id])),
        kind,
      )
      const key = `${rivals.tokens} ${rivals.endOf}`
      rows.set(key, { kind, after: (rows.get(key)?.after ?? 0n) | setOf([id]), rivals, followers })
    }
    return [...rows.values()]
  }
  return early.flatMap(contestsFor)
}
