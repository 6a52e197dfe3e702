import { needsContext } from '../compose/context.js'
import type { Grammar } from '../compose/grammar.js'
import { type Diagnostic, hasErrors } from '../text/diagnostic.js'
import type { NodeClass } from './class-model.js'
import { analyseClasses } from './classes.js'
import { type Decisions, analyseDecisions } from './decisions.js'
import { type Fences, findFences } from './fences.js'
import { type Flow, analyseFlow } from './flow.js'
import { type Labels, analyseLabels } from './labels.js'
import type { Demands } from './lexer/demands.js'
import { analyseLexer } from './lexer/lexer.js'
import type { LexicalState } from './lexer/lexical-state.js'
import { type Network, buildNetwork } from './network.js'
import { type LoweredProductions, lowerProductions } from './productions.js'
import { lowerRules } from './rules.js'

export interface Analysis {
  readonly grammar: Grammar
  readonly classes: readonly NodeClass[]
  readonly lexicalStates: readonly LexicalState[]
  readonly demands: Demands
  readonly productions: LoweredProductions
  readonly network: Network
  readonly flow: Flow
  readonly decisions: Decisions
  readonly fences: Fences
  readonly labels: Labels
}

/** The grammar must have passed its checks. */
export function analyse(grammar: Grammar): { analysis?: Analysis; diagnostics: Diagnostic[] } {
  const lexer = analyseLexer(grammar)
  const productions = lowerProductions(grammar)
  const lowered = lowerRules(grammar, productions)
  const diagnostics = [...lexer.diagnostics, ...lowered.diagnostics]
  if (hasErrors(diagnostics)) return { diagnostics }

  const network = buildNetwork(lowered.rules, lexer.demands)
  const flow = analyseFlow(network, grammar.tokenTypes.length)
  const { decisions, diagnostics: shadowed } = analyseDecisions(network, flow, lexer.demands, needsContext(grammar))
  const fences = findFences(grammar, productions, network, decisions.calls)
  const classes = analyseClasses(grammar)
  return {
    analysis: {
      grammar,
      classes,
      lexicalStates: lexer.states,
      demands: lexer.demands,
      productions,
      network,
      flow,
      decisions,
      fences,
      labels: analyseLabels(grammar, network, flow),
    },
    diagnostics: [...diagnostics, ...shadowed],
  }
}
