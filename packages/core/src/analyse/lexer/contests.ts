// Where an on-demand token that can start in the trivia may meet a rival, which it then beats by starting earlier.
import { EOF } from '@aheadjs/runtime/format'
import { analyseFlow } from '../flow.js'
import type { Instruction, Network } from '../network.js'
import { type TokenSet, setOf } from '../token-set.js'
import type { Demands } from './demands.js'

export interface Contest {
  /** The tokens that it may come after. `EOF` stands for the start of the text. */
  readonly after: TokenSet
  /** The ordinary tokens that are next where something else may be read in its place. */
  readonly rivals: TokenSet
  /** Those that are next where what follows it may be read. */
  readonly followers: TokenSet
}

/** By token type. */
export function contestsOf(network: Network, demands: Demands, typeCount: number): Map<number, Contest> {
  const early = [...demands].flatMap(([id, { entersTrivia }]) => (entersTrivia ? id : []))
  if (!early.length) return new Map()
  // Here an on-demand token is itself, and not its shadow.
  const code = network.code.map((each): Instruction => (each.kind === 'token' ? { ...each, seen: each.tokens } : each))
  const { first, costs, follow } = analyseFlow({ ...network, code }, typeCount)
  const { owners, starts, firstGuard } = network
  const nextAt = (pc: number): TokenSet => first[pc] | (costs[pc] ? 0n : follow[owners[pc]])
  const steps = code.flatMap((each, pc) =>
    each.kind === 'token' && owners[pc] < firstGuard ? { read: each.tokens, next: nextAt(pc + 1) } : [],
  )
  const openings = starts.slice(0, firstGuard).map((pc) => ({ read: setOf([EOF]), next: nextAt(pc) }))

  function contestOf(id: number): Contest {
    const own = setOf([id])
    const seen = (tokens: TokenSet): TokenSet =>
      [...demands].reduce(
        (all, [other, { shadow }]) => (other !== id && tokens & setOf([other]) ? all | shadow : all),
        tokens,
      )
    let [after, rivals, followers] = [0n, 0n, 0n]
    for (const { read, next } of [...steps, ...openings]) {
      if (next & own) [after, rivals] = [after | read, rivals | next]
      if (read & own) followers |= next
    }
    return { after, rivals: seen(rivals & ~own), followers: seen(followers & ~own) }
  }
  return new Map(early.map((id) => [id, contestOf(id)]))
}
