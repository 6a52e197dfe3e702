// Most statements can have no semicolon inside them. Every way to read one then ends at the same token, so after a
// mistake later in the script, the choices left open inside it are not worth going back to.
import { HOLDS, UNDECIDED, op } from '@aheadjs/runtime/format'
import type { Analysis } from './analyse.js'
import { type Policy, explore } from './lookahead.js'
import { type Instruction, successors } from './network.js'
import type { Outcome } from './outcome.js'
import { type Position, Positions } from './positions.js'
import { type TokenSet, idsOf, setOf } from './token-set.js'

export interface Seal {
  /** The tokens that can come after the item, and the punctuation among them. */
  readonly followers: TokenSet
  readonly separators: TokenSet
  /** Looks at the item's first tokens, and holds if no item that starts so has a separator inside. */
  readonly test: Outcome
}

/** For the call of an item. Nothing if there is no guess to close, or no separator. */
export function sealAt({ grammar, network, flow, decisions }: Analysis, pc: number): Seal | undefined {
  const { rule } = network.code[pc] as Instruction & { kind: 'call' }
  const followers = flow.first[pc + 1] | (flow.costs[pc + 1] ? 0n : flow.follow[network.owners[pc]])
  const separators = setOf(idsOf(followers).filter((id) => grammar.tokenTypes[id].category === 'punctuation'))
  if (!separators || !decisions.calls.uncertain.has(rule)) return undefined

  const reaches = reachingOf(network, separators)
  // The position that has no caller is the one after the item.
  const mayReach = ({ pc: at, caller }: Position): boolean => caller !== undefined && (reaches[at] || mayReach(caller))
  const [sealed, unsealed] = [HOLDS, UNDECIDED].map((branch): Outcome => ({ kind: 'branch', branch }))
  const policy: Policy = {
    conclude: ({ branches: [own] }) =>
      own.length ? (own.some(({ demanded }) => demanded) ? unsealed : undefined) : sealed,
    giveUp: () => unsealed,
    undecided: ([first]) => first & ~separators,
    thin: (threads) => ({ ...threads, branches: [threads.branches[0].filter(mayReach)] }),
    stuck: sealed,
    mostWaysOn: Infinity,
  }
  const positions = new Positions(network, flow)
  const start = policy.thin({
    branches: [[positions.at(network.starts[rule], positions.at(pc + 1))]],
    isDoubtful: false,
  })
  return { followers, separators, test: policy.conclude(start, policy.giveUp) ?? explore(start, policy, positions) }
}

/** By instruction, whether one of some tokens can be read from there to the end of its rule. */
function reachingOf({ code, starts }: Analysis['network'], tokens: TokenSet): boolean[] {
  const reaches = code.map((each) =>
    // An on-demand token may hide one, and after a `%then`, readings that end at one token are still not alike.
    each.kind === 'token'
      ? Boolean(each.step.isDemand || each.tokens & tokens)
      : each.kind === 'move' && each.what === op.THEN,
  )
  for (let changed = true; changed;) {
    changed = false
    for (let pc = code.length - 1; pc >= 0; pc--) {
      const instruction = code[pc]
      if (reaches[pc]) continue
      reaches[pc] =
        (instruction.kind === 'call' && reaches[starts[instruction.rule]]) ||
        successors(instruction, pc).some((next) => reaches[next])
      changed ||= reaches[pc]
    }
  }
  return reaches
}
