// What errors need to know of a grammar's keywords: which start parts that have an order, and which join two of a kind.
import type { Grammar } from '../compose/grammar.js'
import { analyseFlow } from './flow.js'
import type { Instruction, Network } from './network.js'
import type { LoweredProductions } from './productions.js'
import { type Step, flatten } from './steps.js'
import { type TokenSet, idsOf, setOf, unionOf } from './token-set.js'

/** A longer choice of words is a class of names. */
const MOST_CHOICES = 16

/** The words that a step asks for, without the soft keywords that only stand in for a name. */
function keywordsOf(step: Step | undefined, { tokenTypes }: Grammar): number[] {
  if (step?.kind !== 'token') return []
  const { tokens } = step
  const words = tokens.filter((id) => {
    const { text = '', softFor } = tokenTypes[id]
    return !softFor.some((target) => tokens.includes(target)) && /^[\p{L}_]/u.test(text)
  })
  return words.length > MOST_CHOICES ? [] : words
}

/**
 * By a keyword that starts a part which may be left out, the keywords that may come next if it is. That is more than any
 * one text allows, so an error takes it only as a reason to try.
 */
export function wordsAfterParts(
  grammar: Grammar,
  network: Network,
  connectives: readonly number[],
): Map<number, TokenSet> {
  const { owners, firstGuard } = network
  const code = network.code.map((each): Instruction =>
    each.kind === 'token' ? { ...each, seen: setOf(keywordsOf(each.step, grammar)) } : each,
  )
  const { first, costs, follow } = analyseFlow({ ...network, code }, grammar.tokenTypes.length)
  const after = new Map<number, TokenSet>()
  code.forEach((fork, pc) => {
    if (fork.kind !== 'fork' || owners[pc] >= firstGuard) return
    const { step, targets } = fork
    const isExit = (target: number, branch: number): boolean =>
      !costs[target] || (step.kind === 'loop' ? target > pc : !step.branches[branch].length)
    const exits = targets.filter(isExit)
    if (!exits.length) return
    const next = unionOf(exits.map((exit) => first[exit])) | (costs[pc] ? 0n : follow[owners[pc]])
    for (const id of idsOf(first[pc])) after.set(id, (after.get(id) ?? 0n) | next)
  })

  // An operator may stand in many parts, so it comes before none.
  const isOperator = (id: number): boolean => grammar.tokenTypes[id].category === 'operator' || connectives.includes(id)
  for (const { stages } of network.rules) {
    const steps = stages.flatMap(flatten)
    if (!steps.some((step) => step.kind === 'token' && step.tokens.some(isOperator))) continue
    for (const [choice] of stages) for (const id of idsOf(first[network.places.get(choice)!] ?? 0n)) after.delete(id)
  }
  return after
}

/** The keywords that stand alone between two matches of one rule, as `and` does: by layer, and then loosest first. */
export function connectivesOf(grammar: Grammar, { byRule }: LoweredProductions): number[] {
  const files = grammar.layers.flatMap(({ grammars }) => grammars.map(({ file }) => file))
  const found = [...byRule.values()].flat().flatMap(({ production, steps }) => {
    const [left, ...rest] = steps.filter(({ kind }) => kind !== 'open' && kind !== 'build' && kind !== 'guard')
    const [word, right, more] = rest.length === 1 && rest[0].kind === 'loop' ? rest[0].body : rest
    if (left?.kind !== 'call' || right?.kind !== 'call' || left.rule !== right.rule || more) return []
    const place = { file: files.indexOf(production.span.file), level: production.precedence?.level ?? 0 }
    return keywordsOf(word, grammar).map((id) => ({ id, ...place }))
  })
  return [...new Set(found.sort((a, b) => a.file - b.file || a.level - b.level).map(({ id }) => id))]
}
