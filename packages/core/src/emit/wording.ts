// What errors need to know of a grammar.
import type { Analysis } from '../analyse/analyse.js'
import { openingsAt } from '../analyse/labels.js'
import { pairsOf } from '../analyse/pairs.js'
import { type TokenSet, unionOf } from '../analyse/token-set.js'
import { connectivesOf, wordsAfterParts } from '../analyse/word-order.js'
import { type Code, quote } from './code.js'
import { type TokenSets, encodeSet } from './token-sets.js'

/** It must be written before the sets are declared. */
export function emitWording({ grammar, labels, network, productions }: Analysis, sets: TokenSets): Code {
  const connectives = connectivesOf(grammar, productions)
  const starts = new Map<string, number[]>()
  for (const [id, set] of wordsAfterParts(grammar, network, connectives))
    if (set) starts.set(encodeSet(set), [...(starts.get(encodeSet(set)) ?? []), id])
  const wordsAfter = [...starts].map(([later, ids]) => `[${later}, [${ids.join()}]]`)
  const hasNames = grammar.tokenTypes.some(({ category }) => category === 'identifier')
  const tokens = [...labels.tokens].map(([id, label]) => `${id}: ${quote(label)}`)
  const rules = [...labels.rules].map(
    ([rule, { label, first }]) => `${rule}: [${quote(label)}, ${sets.indexOf(first)}]`,
  )
  return [
    'const wording = {',
    `tokens: { ${tokens.join(', ')} },`,
    `rules: { ${rules.join(', ')} },`,
    `pairs: ${JSON.stringify(pairsOf(grammar))},`,
    `wordsAfter: [${wordsAfter.join(', ')}],`,
    (hasNames || wordsAfter.length > 0) && 'keywordCause: kernel.keywordCause,',
    `connectives: [${connectives.join(', ')}],`,
    '};',
  ]
}

/** How a direct parser notes that the next token starts nothing that an instruction could go on with. */
export function notePassed(pc: number, { network, flow, labels }: Analysis, sets: TokenSets): string {
  const owner = network.owners[pc]
  const isStart = network.starts[owner] === pc && labels.rules.has(owner)
  const rules = isStart
    ? [owner]
    : [...openingsAt(pc, network, flow, (rule) => !labels.rules.has(rule))]
        .map((each) => network.code[each])
        .flatMap((each) => (each.kind === 'call' && labels.rules.has(each.rule) ? each.rule : []))
  const covered: TokenSet = unionOf(rules.map((rule) => labels.rules.get(rule)!.first))
  const marks = [...new Set(rules)].map((rule) => `p.passedRules[${rule}]`)
  if (flow.first[pc] & ~covered || !marks.length) marks.push(`p.passed[${sets.indexOf(flow.first[pc])}]`)
  return `${marks.join(' = ')} = p.index;`
}

/** A rule that starts with a choice notes itself when that fails. Any other does so as it starts. */
export function noteStarted(rule: number, { network, labels }: Analysis): Code {
  return (
    labels.rules.has(rule) && network.code[network.starts[rule]].kind !== 'fork' && `p.passedRules[${rule}] = p.index;`
  )
}
