// An automaton over the coming tokens picks the branch at each fork. It never passes over a branch that could match,
// and where it cannot tell, it guesses the most preferred one that is left.
import { EOF, FAILS, HOLDS, UNDECIDED, op } from '@aheadjs/runtime/format'
import type { Demands } from './lexer/demands.js'
import { type Instruction, type Network, isTest } from './network.js'
import { NO_BRANCH, type Outcome, type Peek, simplify } from './outcome.js'
import type { Moves, Position, Positions } from './positions.js'
import { stopOf } from './steps.js'
import { type TokenSet, setOf, unionOf } from './token-set.js'

export interface Decision {
  readonly outcome: Outcome
  /** The tokens that can start more than one branch. */
  readonly conflicts: TokenSet
  /** Whether the branch that it picks is always the only one that could match. */
  readonly isSettled: boolean
  /** The branches that earlier ones leave nothing to. */
  readonly shadowed: readonly number[]
}

export interface Threads {
  /** By branch, where it may be after the tokens so far. */
  readonly branches: readonly (readonly Position[])[]
  /** Whether a way has been dropped that no token ruled out. */
  readonly isDoubtful: boolean
}

interface Pending {
  readonly peek: Peek
  readonly threads: Threads
  /** Grows with depth and with breadth, so that a narrow path is followed far and a wide one is not. */
  readonly cost: number
}

const MOST_PEEKS = 80
const MOST_COST = 7
const COST_OF_A_TOKEN = 0.2
/** A place with more ways on than this, such as the start of an expression, ends the look. */
const MOST_WAYS_ON = 20
/** Past this much work on a grammar, the forks that are left look at one token only. */
const MOST_WORK = 1_000_000
const MOST_WORK_ON_A_FORK = 3000
const END = setOf([EOF])

export interface Policy {
  /** The outcome, if no further token is needed. */
  conclude(threads: Threads, look: (threads: Threads) => Outcome): Outcome | undefined
  giveUp(threads: Threads): Outcome
  /** The tokens that must be followed further. */
  undecided(firsts: readonly TokenSet[]): TokenSet
  /** Drops threads that need not be followed. */
  thin(threads: Threads): Threads
  /** For a token that no thread can read; absent if any outcome will do. */
  readonly stuck?: Outcome
  readonly mostWaysOn?: number
}

export function decide(
  { targets, step }: Instruction & { kind: 'fork' },
  { code }: Network,
  positions: Positions,
  demands: Demands,
): Decision {
  const tested = targets.map((pc) => isTest(code[pc]))
  const alive = ({ branches }: Threads): number[] => [...branches.keys()].filter((branch) => branches[branch].length)
  // An operator that is too loose for this call may be for the one around it, so stopping stays possible.
  const without = ({ branches, isDoubtful }: Threads, branch: number): Threads => ({
    branches: branches.with(branch, []),
    isDoubtful: isDoubtful || code[targets[branch]].kind === 'level',
  })
  const stop = stopOf(step)
  // After an embedded text any token may come, and it must end the rule as the end of the input would.
  const ending = targets.findIndex((pc, branch) => !tested[branch] && positions.at(pc).canEnd)
  const fallback = [ending, stop, tested.lastIndexOf(false)].find((branch) => branch >= 0) ?? -1
  const offered = new Set<number>()
  let guessed = false
  let merged = false

  function pick(threads: Threads, look: (threads: Threads) => Outcome): Outcome {
    const [branch, ...rivals] = alive(threads)
    // If no branch can match, any will fail; but an operator loop must be left, since an outer one may go on.
    if (branch === undefined) return fallback < 0 ? NO_BRANCH : { kind: 'branch', branch: fallback }
    if (threads.isDoubtful && stop >= 0 && stop < branch) return { kind: 'branch', branch: stop, isGuess: true }
    offered.add(branch)
    const isGuess = rivals.length > 0 || (threads.isDoubtful && branch < targets.length - 1)
    return tested[branch]
      ? { kind: 'test', branch, isGuess, otherwise: look(without(threads, branch)) }
      : { kind: 'branch', branch, isGuess }
  }

  /** The type of the token just read may not say all: its gap may matter, or an on-demand token may match in its place. */
  function ask(threads: Threads, look: (threads: Threads) => Outcome): Outcome | undefined {
    const all = threads.branches.flat()
    const keeping = (change: (position: Position) => Position | []): Threads => ({
      ...threads,
      branches: threads.branches.map((own) => [...new Set(own.flatMap(change))]),
    })
    const barred = all.find(({ barredGaps }) => barredGaps)?.barredGaps
    if (barred) {
      const given = (gaps: number): Outcome =>
        look(keeping((each) => (gaps & ~each.barredGaps ? positions.withGaps(each, each.barredGaps & gaps) : [])))
      const value = op.ANY_GAP - barred
      return { kind: 'ask', about: 'gap', value, ifSo: given(value), otherwise: given(barred) }
    }
    const value = all.find(({ demanded }) => demanded)?.demanded
    if (!value) return undefined
    const ifSo = policy.giveUp(threads)
    if (!demands.get(value)!.matcher) return ifSo
    return {
      kind: 'ask',
      about: 'demand',
      value,
      ifSo,
      otherwise: look(keeping((each) => (each.demanded === value ? [] : each))),
    }
  }

  const policy: Policy = {
    conclude(threads, look) {
      const branches = alive(threads)
      if (branches.length < 2) return pick(threads, look)
      const asked = ask(threads, look)
      if (asked) return asked
      // A guard is there to tell branches apart, so it is asked before more tokens are looked at.
      const start = code[targets[branches[0]]]
      const asksGuard = start.kind === 'guard' || (start.kind === 'move' && isTest(start) && start.what !== op.GAP)
      guessed ||= asksGuard
      return asksGuard ? pick(threads, look) : undefined
    },
    giveUp(threads) {
      guessed ||= alive(threads).length > 1
      return pick(threads, policy.giveUp)
    },
    undecided: sharedTokens,
    thin({ branches, isDoubtful }) {
      const taken = new Set<Position>()
      const thinned = branches.map((own, branch) => {
        const kept = own.filter((position) => !taken.has(position) || position.demanded || position.barredGaps)
        isDoubtful ||= kept.length < own.length
        if (!tested[branch]) for (const position of kept) taken.add(position)
        return kept
      })
      merged ||= isDoubtful
      return { branches: thinned, isDoubtful }
    },
  }

  const threads = { branches: targets.map((pc) => [positions.at(pc)]), isDoubtful: false }
  positions.leftRule = false
  const outcome = explore(threads, policy, positions)
  const isCertain = !guessed && !positions.leftRule
  return {
    outcome,
    conflicts: sharedTokens(threads.branches.map(([{ first }]) => first)),
    isSettled: !guessed && !merged,
    shadowed: isCertain ? [...targets.keys()].filter((branch) => !offered.has(branch)) : [],
  }
}

/** `positions` must be of the kind for guards, which notes the tests that it passes over. */
export function decideGuard(start: number, positions: Positions): Outcome {
  const [holds, fails, unknown] = [HOLDS, FAILS, UNDECIDED].map((branch): Outcome => ({ kind: 'branch', branch }))
  const policy: Policy = {
    conclude({ branches: [own] }) {
      const ends = own.filter(({ canEnd, demanded }) => canEnd || demanded)
      return ends.length ? (ends.some((end) => positions.surelyEnds(end)) ? holds : unknown) : undefined
    },
    giveUp: () => unknown,
    undecided: ([first]) => first,
    thin: (threads) => threads,
    stuck: fails,
  }
  const threads = { branches: [[positions.at(start)]], isDoubtful: false }
  return policy.conclude(threads, policy.giveUp) ?? explore(threads, policy, positions)
}

/** The next tokens on which a guard's automaton gives a verdict at once. */
export function tokensWithVerdict(guard: Outcome, verdict: number): TokenSet {
  const isVerdict = (outcome?: Outcome): boolean => outcome?.kind === 'branch' && outcome.branch === verdict
  if (guard.kind !== 'peek') return isVerdict(guard) ? ~0n : 0n
  const listed = unionOf(guard.edges.map(({ tokens }) => tokens))
  return (
    unionOf(guard.edges.map(({ tokens, to }) => (isVerdict(to) ? tokens : 0n))) |
    (isVerdict(guard.otherwise) ? ~listed : 0n)
  )
}

function sharedTokens(sets: readonly TokenSet[]): TokenSet {
  let seen = 0n
  let shared = 0n
  for (const set of sets) {
    shared |= seen & set
    seen |= set
  }
  return shared
}

export function explore(start: Threads, policy: Policy, positions: Positions): Outcome {
  const known = new Map<string, Outcome>()
  const pending: Pending[] = []

  function lookAt(threads: Threads, cost: number): Outcome {
    const peek: Peek = { kind: 'peek', edges: [], otherwise: policy.stuck }
    pending.push({ peek, threads, cost })
    return peek
  }

  function outcomeOf(threads: Threads, cost: number): Outcome {
    const key = keyOf(threads)
    if (!known.has(key))
      known.set(key, policy.conclude(threads, (rest) => outcomeOf(rest, cost)) ?? lookAt(threads, cost))
    return known.get(key)!
  }

  const root = lookAt(start, 0)
  const workLimit = positions.work + MOST_WORK_ON_A_FORK
  for (let count = 0; pending.length; count++) {
    const cheapest = pending.reduce((best, each) => (each.cost < best.cost ? each : best))
    const { peek, threads, cost } = pending.splice(pending.indexOf(cheapest), 1)[0]
    const isWorthIt =
      count < MOST_PEEKS &&
      positions.work < workLimit &&
      cost < MOST_COST &&
      !threads.branches.find((own) => own.length)?.some((each) => each.isRecursive)
    if (peek !== root && !isWorthIt) {
      peek.otherwise = policy.giveUp(threads)
      continue
    }

    const firsts = threads.branches.map((own) => unionOf(own.map(({ first }) => first)))
    const undecided = policy.undecided(firsts)
    const most = peek === root ? Infinity : (policy.mostWaysOn ?? MOST_WAYS_ON)
    const followed = positions.work < MOST_WORK ? split(threads, undecided & ~END, most, policy, positions) : undefined
    if (peek !== root && followed && hasDeadEnd(threads, firsts, followed)) {
      peek.otherwise = policy.giveUp(threads)
      continue
    }
    const stepCost = cost + COST_OF_A_TOKEN + (peek === root || !followed ? 0 : Math.log2(followed.length))
    for (const [tokens, next] of followed ?? []) peek.edges.push({ tokens, to: outcomeOf(next, stepCost) })

    const rest = unionOf(firsts) & ~unionOf(peek.edges.map(({ tokens }) => tokens))
    for (const tokens of partition(rest, firsts))
      peek.edges.push({
        tokens,
        to: policy.giveUp({
          ...threads,
          branches: threads.branches.map((own, branch) => (firsts[branch] & tokens ? own : [])),
        }),
      })
  }
  return simplify(root, policy.stuck && UNDECIDED)
}

/**
 * Whether guards stop one of several branches whatever comes next. The automaton would then drop it without a look at
 * that token, and an error would be placed too early.
 */
function hasDeadEnd({ branches }: Threads, firsts: readonly TokenSet[], followed: [TokenSet, Threads][]): boolean {
  const tokens = unionOf(followed.map(([part]) => part))
  const goesOn = (branch: number): boolean =>
    (firsts[branch] & ~tokens) !== 0n || followed.some(([, next]) => next.isDoubtful || next.branches[branch].length)
  return branches.length > 1 && branches.some((own, branch) => own.length && !goesOn(branch))
}

/** Groups the tokens by the threads that reading them leads to. Gives nothing if a thread has over `most` ways on. */
function split(
  threads: Threads,
  tokens: TokenSet,
  most: number,
  policy: Policy,
  positions: Positions,
): [TokenSet, Threads][] | undefined {
  const moves: Moves[] = []
  for (const own of threads.branches) {
    const found = positions.moves(own, tokens, most)
    if (!found) return undefined
    moves.push(found)
  }
  const groups = new Map<string, [TokenSet, Threads]>()
  for (const part of partition(tokens, new Set(moves.flatMap((own) => [...own.keys()])))) {
    const after = (own: Moves): Position[] => [...new Set([...own].flatMap(([set, to]) => (set & part ? to : [])))]
    const next = policy.thin({ ...threads, branches: moves.map(after) })
    const key = keyOf(next)
    groups.set(key, [part | (groups.get(key)?.[0] ?? 0n), next])
  }
  return [...groups.values()]
}

/** Cuts `tokens` into parts that each lie wholly inside or outside each of `sets`. */
function partition(tokens: TokenSet, sets: Iterable<TokenSet>): TokenSet[] {
  const parts = tokens ? [tokens] : []
  for (const set of sets)
    for (let at = parts.length - 1; at >= 0; at--) {
      const inside = parts[at] & set
      if (!inside || inside === parts[at]) continue
      parts[at] ^= inside
      parts.push(inside)
    }
  return parts
}

function keyOf({ branches, isDoubtful }: Threads): string {
  return isDoubtful + branches.map((own) => own.map(({ id }) => id).sort((a, b) => a - b)).join(';')
}
