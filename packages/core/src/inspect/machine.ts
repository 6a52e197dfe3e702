import type { op } from '@aheadjs/runtime/format'
import type { Analysis } from '../analyse/analyse.js'
import { type Flow, analyseFlow } from '../analyse/flow.js'
import type { Demands } from '../analyse/lexer/demands.js'
import { analyseLexer } from '../analyse/lexer/lexer.js'
import type { LexicalState } from '../analyse/lexer/lexical-state.js'
import { type Network, buildNetwork } from '../analyse/network.js'
import { type LoweredProductions, lowerProductions } from '../analyse/productions.js'
import { encodeProgram } from '../analyse/program.js'
import { lowerRules } from '../analyse/rules.js'
import { SetTable, idsOf } from '../analyse/token-set.js'
import { checkGrammar } from '../check/check.js'
import { composeGrammar } from '../compose/compose.js'
import type { Grammar, GrammarLayer } from '../compose/grammar.js'
import { hasErrors } from '../text/diagnostic.js'

/** A grammar in a form that can be run on short texts, without the cost of generating its parser. */
export interface Machine {
  readonly grammar: Grammar
  readonly network: Network
  readonly lexer: readonly LexicalState[]
  readonly demands: Demands
  readonly slots: LoweredProductions['slots']
  /** The start rule's index in the network. */
  readonly start: number
  readonly program: op.Program
}

/** Nothing if the layers are no language by themselves. */
function machineOf(layers: readonly GrammarLayer[]): Machine | undefined {
  const { grammar, diagnostics } = composeGrammar(layers)
  if (!grammar.rules.has(grammar.start) || hasErrors([...diagnostics, ...checkGrammar(grammar)])) return undefined
  const productions = lowerProductions(grammar)
  const lowered = lowerRules(grammar, productions)
  const lexer = analyseLexer(grammar)
  if (hasErrors([...lowered.diagnostics, ...lexer.diagnostics])) return undefined
  const start = lowered.rules.findIndex(({ name }) => name === grammar.start)
  const network = buildNetwork(lowered.rules, lexer.demands)
  const program = programOf(grammar, network, analyseFlow(network, grammar.tokenTypes.length))
  return { grammar, network, lexer: lexer.states, demands: lexer.demands, slots: productions.slots, start, program }
}

function programOf({ tokenTypes: { length: typeCount } }: Grammar, network: Network, flow: Flow): op.Program {
  const table = new SetTable()
  const encoded = encodeProgram(network, flow, table)
  const sets = new Uint8Array(table.sets.length * typeCount)
  table.sets.forEach((set, index) => idsOf(set).forEach((id) => (sets[index * typeCount + id] = 1)))
  return { ...encoded, sets, typeCount }
}

/** The language as each of its layers leaves it. */
export class Stages {
  readonly layers: readonly GrammarLayer[]
  readonly whole: Machine
  readonly #machines = new Map<number, Machine | undefined>()
  readonly #layerOfFile: ReadonlyMap<string, number>

  constructor({ grammar, network, lexicalStates, demands, productions, flow }: Analysis) {
    const { layers } = grammar
    const start = network.rules.findIndex(({ name }) => name === grammar.start)
    this.layers = layers
    this.whole = {
      grammar,
      network,
      lexer: lexicalStates,
      demands,
      slots: productions.slots,
      start,
      program: programOf(grammar, network, flow),
    }
    this.#machines.set(layers.length - 1, this.whole)
    const entries = layers.flatMap(({ grammars }, index) => grammars.map(({ file }) => [file.path, index] as const))
    this.#layerOfFile = new Map(entries)
  }

  after(layer: number): Machine | undefined {
    if (!this.#machines.has(layer)) this.#machines.set(layer, machineOf(this.layers.slice(0, layer + 1)))
    return this.#machines.get(layer)
  }

  layerOf(path: string): number {
    return this.#layerOfFile.get(path) ?? 0
  }
}
