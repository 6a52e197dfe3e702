// All of a language module that does not depend on its refinements.
import type { Analysis } from '../analyse/analyse.js'
import type { TokenType } from '../compose/grammar.js'
import { type EmittedClass, emitClasses } from './classes.js'
import { type Code, quote, render } from './code.js'
import type { Emitter } from './dispatch.js'
import { emitLexer } from './lexer.js'
import { LookaheadFunctions } from './lookahead.js'
import { emitNameRules } from './name-rules.js'
import { emitTables } from './program.js'
import { emitRule } from './rule.js'
import { emitStyle } from './style.js'
import { TokenSets } from './token-sets.js'
import { emitWording } from './wording.js'

export interface EmittedParser {
  readonly trace: boolean
  readonly classes: ReadonlyMap<string, EmittedClass>
  /** The lexer, the rule functions and the tables. It goes after the classes, and needs a `scan`. */
  readonly code: string
  readonly style: Code
  readonly nameRules: Code
}

export function emitParser(analysis: Analysis, trace: boolean): EmittedParser {
  const { grammar, network, decisions } = analysis
  const sets = new TokenSets(grammar.tokenTypes)
  const emitter: Emitter = { analysis, sets, lookahead: new LookaheadFunctions(sets) }
  const rules = network.rules.slice(0, network.firstGuard).map((_, index) => emitRule(index, emitter, trace))
  const tables = emitTables(emitter)
  const wording = emitWording(analysis, sets)
  const code = [
    render([
      [
        'const types = [',
        grammar.tokenTypes.map((type) => typeRow(type, analysis.demands.get(type.id)?.entersTrivia)),
        '];',
      ],
      emitLexer(analysis, sets),
      !decisions.needsSearch && directFunctions(trace),
      rules,
    ]),
    emitter.lookahead.declare(),
    render(['', sets.declare(), wording, tables]),
  ]
  return {
    trace,
    classes: emitClasses(analysis),
    code: code.join(''),
    style: emitStyle(grammar),
    nameRules: emitNameRules(grammar),
  }
}

function typeRow({ name, category, text, softFor }: TokenType, takesTrivia = false): string {
  const row = [name, category].map(quote)
  if (text !== undefined || softFor.length || takesTrivia) row.push(quote(text ?? ''))
  if (softFor.length || takesTrivia) row.push(`[${softFor.join()}]`)
  if (takesTrivia) row.push('true')
  return `[${row.join(', ')}],`
}

/** A direct parser lexes as it goes. A searching one leaves that to its reader. */
function directFunctions(trace: boolean): Code {
  const take = [trace && 'p.tracer?.token(p.index);', 'p.kind = scan(p);', 'return p.index++;']
  return [
    ['function take(p) {', take, '}', ''],
    ['function expect(p, kind) {', 'if (p.kind !== kind) throw ((p.wanted = kind), p);', take, '}', ''],
  ]
}
