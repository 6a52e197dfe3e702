import { HOLDS, type op, spineOf } from '@aheadjs/runtime/format'
import { encodeProgram } from '../analyse/program.js'
import { sealAt } from '../analyse/seals.js'
import { needsContext } from '../compose/context.js'
import { type Code, PURE, quote } from './code.js'
import { emitContext } from './context.js'
import type { Emitter } from './dispatch.js'
import { classVariable } from './names.js'

/** Stands for the cost of a rule that matches nothing. */
const NEVER = 1e9

/** What the search runs on, and the costs that only recovery needs. It must be written before the sets are declared. */
export function emitTables(emitter: Emitter): Code {
  const { analysis, sets } = emitter
  const { grammar, network, flow, decisions } = analysis
  const { code, rules, classNames } = encodeProgram(network, flow, sets)
  return [
    // As text, these cost next to nothing until a parse needs them.
    `const $$code = ${lazily(code)};`,
    `const costs = ${lazily(flow.costs.map((cost) => Math.min(cost, NEVER)))};`,
    'const tables = {',
    'program: {',
    'get code() { return $$code(); },',
    `rules: ${JSON.stringify(rules)},`,
    `sets, typeCount: ${grammar.tokenTypes.length},`,
    '},',
    `classes: [${classNames.map(classVariable).join(', ')}],`,
    decisions.needsSearch && `mostDepth: ${decisions.calls.mostDepth}, heights: [${decisions.calls.heights.join()}],`,
    emitSeals({ code, rules }, emitter),
    needsContext(grammar) && emitContext(analysis, sets),
    '};',
  ]
}

function lazily(value: unknown): string {
  return `${PURE} kernel.parsedLater(${quote(JSON.stringify(value))})`
}

function emitSeals(program: op.Code, { analysis, sets, lookahead }: Emitter): Code {
  const start = analysis.network.rules.findIndex(({ name }) => name === analysis.grammar.start)
  const seals = [...spineOf(program, start).items].flatMap((pc) => {
    const seal = sealAt(analysis, pc)
    if (!seal) return []
    const test = lookahead.call('guard', seal.test, {
      extra: '',
      branch: (verdict) => `${verdict === HOLDS}`,
      test: String,
    })
    return `${pc}: { followers: ${sets.indexOf(seal.followers)}, separators: ${sets.indexOf(seal.separators)}, test: (p) => ${test} },`
  })
  return seals.length > 0 && ['seals: {', seals, '},']
}
