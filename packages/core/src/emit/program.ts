import type { Analysis } from '../analyse/analyse.js'
import { encodeProgram } from '../analyse/program.js'
import { needsContext } from '../compose/context.js'
import type { Code } from './code.js'
import { emitContext } from './context.js'
import { classVariable } from './names.js'
import type { TokenSets } from './token-sets.js'

/** Stands for the cost of a rule that matches nothing. */
const NEVER = 1e9

/** What the search runs on, and the costs that only recovery needs. It must be written before the sets are declared. */
export function emitTables(analysis: Analysis, sets: TokenSets): Code {
  const { grammar, network, flow, decisions } = analysis
  const { code, rules, classNames } = encodeProgram(network, flow, sets)
  return [
    'const tables = {',
    'program: {',
    `code: ${JSON.stringify(code)},`,
    `rules: ${JSON.stringify(rules)},`,
    `sets, typeCount: ${grammar.tokenTypes.length},`,
    '},',
    `classes: [${classNames.map(classVariable).join(', ')}],`,
    decisions.needsSearch && `mostDepth: ${decisions.calls.mostDepth},`,
    needsContext(grammar) && emitContext(analysis, sets),
    '};',
    `const costs = [${flow.costs.map((cost) => Math.min(cost, NEVER)).join()}];`,
  ]
}
