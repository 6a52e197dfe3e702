// Looks for an input with two trees at each choice that lookahead does not settle.
import type { CompiledGrammar } from '../compile/compile-grammar.js'
import { statementsOf } from '../compose/statements.js'
import { reachable } from '../support/graph.js'
import { warning } from '../text/diagnostic.js'
import { type Piece, piecesOnlyIn } from './blame.js'
import { type Event, allEvents, derive, outlineOf, partingOf } from './derive.js'
import type { Finding } from './finding.js'
import { type Spelling, lex } from './lex.js'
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
  readonly input: Spelling
  readonly rule: number
  readonly derivations: readonly [readonly Event[], readonly Event[]]
  readonly trees: readonly [string, string]
}

// The limits count steps, not time, so that the report is the same on any machine.
const MOST_STEPS = 500_000
const MOST_STEPS_FOR_A_PAIR = 20_000
const STEPS_FOR_A_TRIAL = 400
const MOST_TREES = 4

export function findAmbiguities({ flow, decisions }: CompiledGrammar, stages: Stages, parse: Parse): Ambiguities {
  const machine = stages.whole
  const { code, rules, owners } = machine.network
  const speller = new Speller(machine)
  const sentences = new Sentences(machine, speller.spellable)
  const rivals = new Rivals(sentences, flow)
  const callees = rules.map((): number[] => [])
  sentences.sites.forEach((sites, callee) => sites.forEach((site) => callees[owners[site]].push(callee)))
  const inUse = reachable([machine.start], (rule) => callees[rule])
  const examples = new Map<string, Example>()
  const tried = new Set<string>()

  /** Tells whether the sentence was new. */
  function attempt(tokens: readonly number[], outermost: number): boolean {
    if (tried.size === tried.add(`${outermost} ${tokens}`).size) return false
    // Where a whole input needs tokens that only a refined lexer makes, the example is of the rule alone.
    const rule = sentences.around[outermost] < LONGEST ? machine.start : outermost
    const [before, after] = sentences.context(outermost)
    const input = speller.spell(rule === outermost ? tokens : [...before, ...tokens, ...after])
    if (input === undefined) return true
    const [first, ...others] = derive(machine, lex(machine, input)!.words, rule, MOST_TREES)
    if (others.length === 0 || parse(input.text, rules[rule].name) !== outlineOf(machine, first)) return true
    for (const other of others) {
      const { fork, branches } = partingOf(first, other)
      const trees = differingTrees(machine, first, other)
      const known = examples.get(`${fork} ${branches}`)
      if (trees && (!known || input.text.length < known.input.text.length))
        examples.set(`${fork} ${branches}`, { input, rule, derivations: [first, other], trees })
    }
    return true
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

  // Most pairs take few steps. Those that don't get another turn, with what the others have left.
  let open = pairs
  let stepsLeft = MOST_STEPS
  for (const share of [1 / 3, 1]) {
    const steps = Math.min(MOST_STEPS_FOR_A_PAIR, Math.floor(stepsLeft / open.length)) * share
    open = open.filter(({ fork, key, targets }) => {
      const budget = { steps }
      for (const { tokens, rule } of examples.has(key) ? [] : rivals.sentencesOf(fork, targets, budget)) {
        if (attempt(tokens, rule)) budget.steps -= STEPS_FOR_A_TRIAL
        if (examples.has(key)) break
      }
      stepsLeft -= steps - budget.steps
      return budget.steps <= 0 && !examples.has(key)
    })
  }

  const findings = [...examples.values()].flatMap((example) => describe(example, stages) ?? [])
  const distinct = new Map(findings.map((finding) => [`${finding.input} ${finding.trees}`, finding]))
  return { findings: [...distinct.values()], undecided: new Set(open.map(({ fork }) => fork)).size }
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

/**
 * The last layer whose `%ambiguous` names this rule; or a token that one tree takes a keyword as and the other does not; or
 * one that the input has, unless that is IDENTIFIER, which nearly every input has.
 */
function lastToMean(rule: string, derivations: Example['derivations'], { layers, whole }: Stages): number {
  const [first, second] = derivations.map((events) => allEvents(events).filter((event) => event.kind === 'word'))
  const merges = statementsOf(layers, 'merge')
  const isMeant = (name: string): boolean => {
    const id = whole.grammar.namedTokens.get(name)?.id
    if (id === undefined)
      return name === rule || merges.some(({ lower, upper }) => lower.text === name && upper.text === rule)
    return first.some(
      ({ wanted, word: { type } }, at) =>
        wanted.includes(id) !== second[at].wanted.includes(id) ||
        (name !== 'IDENTIFIER' && (type.id === id || type.softFor.includes(id))),
    )
  }
  return layers.findLastIndex((layer) => statementsOf([layer], 'ambiguous').some(({ name }) => isMeant(name.text)))
}

/** Nothing for an ambiguity that is meant. What a later layer brings is not. */
function describe({ input, rule, derivations: [first, second], trees }: Example, stages: Stages): Finding | undefined {
  const { network, start, grammar } = stages.whole
  const { fork } = partingOf(first, second)
  const { name } = network.rules[network.owners[fork]]
  const sides = [piecesOnlyIn(first, second, stages), piecesOnlyIn(second, first, stages)]
  const ruleSpan = grammar.rules.get(name)!.span

  // The last layer to take part, unless the input had two trees before that one replaced a production.
  let layer = Math.max(stages.layerOf(ruleSpan.file.path), ...sides.flat().map((piece) => piece.layer))
  const meant = lastToMean(name, [first, second], stages)
  while (layer > Math.max(meant, 0) && isAmbiguous(stages.after(layer - 1), input, network.rules[rule].name)) layer--
  if (layer <= meant) return undefined
  const own = sides.flat().filter((piece) => piece.layer === layer)
  const { span = ruleSpan } = own.find(({ production }) => !production) ?? mostTelling(own) ?? {}

  const related = sides.flatMap((pieces, index) => {
    const piece = mostTelling(pieces.filter((each) => !sides[1 - index].some((other) => other.span === each.span)))
    if (!piece || pieces.some((each) => each.span === span)) return []
    const message = `The ${index === 0 ? 'first' : 'second'} tree uses this, from ${stages.layers[piece.layer].name}`
    return { message, span: piece.span }
  })
  return {
    ...warning('ambiguity', `${name} is ambiguous: this input has two trees, and the parser takes the first.`, span, {
      related,
    }),
    layer: stages.layers[layer].name,
    input: input.text,
    start: rule === start ? undefined : network.rules[rule].name,
    trees,
  }
}

function mostTelling(pieces: readonly Piece[]): Piece | undefined {
  return pieces.find(({ production }) => production?.name) ?? pieces[0]
}

function isAmbiguous(machine: Machine | undefined, input: Spelling, start: string): boolean {
  const rule = machine?.network.rules.findIndex(({ name }) => name === start) ?? -1
  const words = machine && lex(machine, input)?.words
  if (!words || rule < 0) return false
  const [first, ...others] = derive(machine, words, rule, MOST_TREES)
  return others.some((other) => differingTrees(machine, first, other))
}
