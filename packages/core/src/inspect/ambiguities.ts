// Looks for an input with two trees at each choice that lookahead does not settle.
import { reachable } from '../analyse/graph.js'
import type { CompiledGrammar } from '../compile-grammar.js'
import type { Production } from '../compose/grammar.js'
import { warning } from '../text/diagnostic.js'
import { type Event, derive, outlineOf, partingOf, productionsOnlyIn } from './derive.js'
import type { Finding } from './finding.js'
import { lex } from './lex.js'
import type { Machine, Stages } from './machine.js'
import { Rivals } from './rivals.js'
import { LONGEST, Sentences } from './sentences.js'
import { Speller } from './speller.js'

/** The real parser's tree for a text, as an S-expression, or nothing if it rejects the text. */
export type Parse = (text: string, start: string) => string | undefined

export interface Ambiguities {
  readonly findings: readonly Finding[]
  /** How many choices the search gave up on. An ambiguity may hide there. */
  readonly undecided: number
}

interface Example {
  readonly input: string
  readonly rule: number
  readonly derivations: readonly [readonly Event[], readonly Event[]]
  readonly trees: readonly [string, string]
}

// The limits count steps, not time, so that the report is the same on any machine.
const MOST_STEPS = 600_000
const MOST_STEPS_FOR_A_PAIR = 20_000
const STEPS_FOR_A_TRIAL = 100
const MOST_TREES = 4

export function findAmbiguities({ flow, decisions }: CompiledGrammar, stages: Stages, parse: Parse): Ambiguities {
  const machine = stages.whole
  const { code, rules, owners } = machine.network
  const speller = new Speller(machine)
  const sentences = new Sentences(machine, speller.spellable)
  const rivals = new Rivals(sentences, flow)
  const inUse = reachable([machine.start], (rule) =>
    [...sentences.sites.keys()].filter((callee) => sentences.sites[callee].some((site) => owners[site] === rule)),
  )
  const examples = new Map<string, Example>()
  const tried = new Set<string>()

  function attempt(tokens: readonly number[], outermost: number): void {
    // Where a whole input needs tokens that only a refined lexer makes, the example is of the rule alone.
    const rule = sentences.around[outermost] < LONGEST ? machine.start : outermost
    const [before, after] = sentences.context(outermost)
    const input = speller.spell(rule === outermost ? tokens : [...before, ...tokens, ...after])
    if (input === undefined || tried.size === tried.add(`${rule} ${input}`).size) return
    const [first, ...others] = derive(machine, lex(machine, input)!.words, rule, MOST_TREES)
    if (others.length === 0 || parse(input, rules[rule].name) !== outlineOf(machine, first)) return
    for (const other of others) {
      const { fork, branches } = partingOf(first, other)
      const trees = differingTrees(machine, first, other)
      const known = examples.get(`${fork} ${branches}`)
      if (trees && (!known || input.length < known.input.length))
        examples.set(`${fork} ${branches}`, { input, rule, derivations: [first, other], trees })
    }
  }

  const pairs = [...decisions.forks].flatMap(([fork, { isSettled }]) => {
    const instruction = code[fork]
    if (isSettled || instruction.kind !== 'fork' || !inUse.has(owners[fork])) return []
    return instruction.targets.flatMap((first, i, targets) =>
      targets.flatMap((second, j) =>
        i < j && rivals.overlap(first, second) ? { fork, key: `${fork} ${i},${j}`, targets: [first, second] } : [],
      ),
    )
  })

  const undecided = new Set<number>()
  let stepsLeft = MOST_STEPS
  for (const [index, { fork, key, targets }] of pairs.entries()) {
    // What a quick pair leaves over goes to those after it.
    const steps = Math.min(MOST_STEPS_FOR_A_PAIR, Math.floor(stepsLeft / (pairs.length - index)))
    const budget = { steps }
    for (const { tokens, rule } of rivals.sentencesOf(fork, targets, budget)) {
      budget.steps -= STEPS_FOR_A_TRIAL
      attempt(tokens, rule)
      if (examples.has(key)) break
    }
    stepsLeft -= steps - budget.steps
    if (budget.steps <= 0 && !examples.has(key)) undecided.add(fork)
  }

  const findings = [...examples.values()].map((example) => describe(example, stages))
  const distinct = new Map(findings.map((finding) => [`${finding.input} ${finding.trees}`, finding]))
  return { findings: [...distinct.values()], undecided: undecided.size }
}

/** Two derivations may differ only in the fields that their children go to, or in nothing that a tree shows. */
function differingTrees(
  machine: Machine,
  first: readonly Event[],
  second: readonly Event[],
): [string, string] | undefined {
  for (const withFields of [false, true]) {
    const [a, b] = [first, second].map((events) => outlineOf(machine, events, withFields))
    if (a !== b) return [a, b]
  }
  return undefined
}

function describe({ input, rule, derivations: [first, second], trees }: Example, stages: Stages): Finding {
  const { network, start, grammar } = stages.whole
  const { fork } = partingOf(first, second)
  const { name } = network.rules[network.owners[fork]]
  const layerOf = ({ span }: Production): number => stages.layerOf(span.file.path)
  const [chosen, lost] = [productionsOnlyIn(first, second), productionsOnlyIn(second, first)]
  const involved = [...new Set([...chosen, ...lost])]
  const choice = network.code[fork].kind === 'fork' ? network.code[fork].step.span : grammar.rules.get(name)!.span

  // The last layer to take part, unless the ambiguity was there before it added to a production.
  let layer = Math.max(stages.layerOf(choice.file.path), ...involved.map(layerOf))
  while (layer > 0 && isAmbiguous(stages.after(layer - 1), input, network.rules[rule].name)) layer--
  const own = involved.filter((production) => layerOf(production) === layer)
  const isAtRule = choice === grammar.rules.get(name)!.span
  const culprit =
    stages.layerOf(choice.file.path) === layer && !isAtRule ? undefined : (own.find((each) => each.name) ?? own[0])
  const span = culprit?.span ?? choice

  const related = [lost, chosen].flatMap((productions, index) => {
    const other = productions.find((each) => each.name) ?? productions[0]
    const isBoth = chosen.includes(other) && lost.includes(other)
    if (!other || isBoth || productions.includes(culprit!)) return []
    return {
      message: `The ${index === 0 ? 'other' : "parser's"} tree uses this, from ${stages.layers[layerOf(other)].name}`,
      span: other.span,
    }
  })
  return {
    ...warning('ambiguity', `${name} is ambiguous: this input has two trees, and the parser takes the first.`, span, {
      related,
    }),
    layer: stages.layers[layer].name,
    input,
    start: rule === start ? undefined : network.rules[rule].name,
    trees,
  }
}

function isAmbiguous(machine: Machine | undefined, input: string, start: string): boolean {
  const rule = machine?.network.rules.findIndex(({ name }) => name === start) ?? -1
  const words = machine && lex(machine, input)?.words
  if (!words || rule < 0) return false
  const [first, ...others] = derive(machine, words, rule, MOST_TREES)
  return others.some((other) => differingTrees(machine, first, other))
}
