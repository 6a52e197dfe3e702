import { symbolsOf } from '../read/expansions.js'
import { piecesOf } from '../read/patterns.js'
import type { Example } from '../read/read-examples.js'
import type { Expansion, GrammarSyntax, Name, Statement, SymbolUse } from '../read/syntax.js'
import { onceEach } from '../support/recent-map.js'
import { type SourceFile, textOf } from '../text/source.js'
import type { NameSpace, Occurrence } from './occurrence.js'

const JAVACC_NAME =
  /\/\/[^\r\n]*|\/\*[^]*?\*\/|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'|(?<=<\s*)(?<token>[\w$]+)(?=\s*>)|(?<![.#\w$])(?<rule>[\w$]+)(?=\s*\()/g

/** Those of an ANTLR grammar's imports are among them. */
export const namesInGrammar: (syntax: GrammarSyntax) => Occurrence[] = onceEach(({ file, statements }) => {
  // A reader of another tool's grammar makes names up, and puts "_" after those that are taken.
  const written = statements.flatMap(namesInStatement).filter(({ name, span }) => {
    const text = textOf(span)
    return text !== '' && name.startsWith(text) && /^_*$/.test(name.slice(text.length))
  })
  const all = /\.jjt?$/.test(file.path) ? [...written, ...readPast(file, written)] : written
  const places = new Map<string, Occurrence>()
  for (const each of all) {
    const key = `${each.span.start} ${each.span.file.path}`
    if (!places.has(key)) places.set(key, each)
  }
  return [...places.values()]
})

function named(name: Name | undefined, space: NameSpace, defines?: Occurrence['defines']): Occurrence[] {
  if (!name) return []
  return [{ name: name.text, space, span: name.span, defines }]
}

function used(symbols: readonly SymbolUse[], space: NameSpace): Occurrence[] {
  return symbols.flatMap(({ kind, text, span }): Occurrence[] => {
    const [guest, rule] = text.split('.')
    if (kind !== 'name') return []
    return rule
      ? [{ name: rule, space: 'class', guest, span: { ...span, start: span.end - rule.length } }]
      : [{ name: text, space, span }]
  })
}

function namesInStatement(statement: Statement): Occurrence[] {
  const inBody = (body: Expansion): Occurrence[] => used(symbolsOf(body), 'symbol')
  switch (statement.kind) {
    case 'rule':
      return [
        ...named(statement.name, 'class', 'rule'),
        ...named(statement.mark?.name, 'class', 'production'),
        ...statement.alternatives.flatMap(({ body, name }) => [...inBody(body), ...named(name, 'class', 'production')]),
      ]
    case 'abstract':
      return named(statement.name, 'class', 'rule')
    case 'superclass':
      return [...named(statement.name, 'class', 'class'), ...statement.members.flatMap((each) => named(each, 'class'))]
    case 'extend':
      return [...named(statement.target, 'class'), ...used(statement.anchors, 'symbol'), ...inBody(statement.body)]
    case 'narrow': {
      const parts = [statement.part, ...(statement.condition?.parts ?? [])].map(({ symbol }) => symbol)
      return [...named(statement.target, 'class'), ...used(parts, 'symbol')]
    }
    case 'layout':
      return [
        ...statement.classes.flatMap((name) => named(name, 'class')),
        ...used(
          statement.hints.flatMap(({ parts }) => parts),
          'symbol',
        ),
      ]
    case 'scope':
      return statement.classes.flatMap((name) => named(name, 'class'))
    case 'declares':
      return [
        ...[statement.target, ...statement.within].flatMap((name) => named(name, 'class')),
        ...used([statement.part], 'symbol'),
      ]
    case 'refers':
      return [...named(statement.target, 'class'), ...used([statement.part, statement.owner ?? []].flat(), 'symbol')]
    case 'token': {
      const { name, isPrivate, as, pattern } = statement.token
      const references = (pattern ? piecesOf(pattern) : []).map((piece) =>
        piece.kind === 'reference' ? piece.name : undefined,
      )
      return [
        ...named(name, 'token', isPrivate ? 'pattern' : 'token'),
        ...[as, ...references].flatMap((each) => named(each, 'token')),
      ]
    }
    case 'start':
    case 'remove':
      return named(statement.name, 'class')
    case 'require':
    case 'ambiguous':
      return named(statement.name, 'symbol')
    case 'merge':
      return [statement.lower, statement.upper].flatMap((name) => named(name, 'symbol'))
    case 'soft':
      return used([...statement.words, statement.as], 'token')
    case 'reserved':
      return used(statement.words, 'token')
    case 'category':
      return used(statement.tokens, 'token')
    case 'label':
      return used(statement.symbols, 'symbol')
    default:
      return []
  }
}

/** JavaCC's counted lookaheads and its Java mean nothing here, but they name productions and tokens too. */
function readPast(file: SourceFile, known: readonly Occurrence[]): Occurrence[] {
  const defined = new Set(known.flatMap(({ name, space, defines }) => (defines ? `${space} ${name}` : [])))
  return [...file.text.matchAll(JAVACC_NAME)].flatMap(({ 0: name, index: start, groups }) => {
    const space = groups!.token ? 'token' : 'class'
    return defined.has(`${space} ${name}`) ? { name, space, span: { file, start, end: start + name.length } } : []
  })
}

export function namesInExamples(examples: readonly Example[]): Occurrence[] {
  return examples.flatMap(({ start, expected }) => {
    const classes = expected?.kind === 'tree' ? expected.pieces.filter(({ text }) => !/^[()"]/.test(text)) : []
    return [start, ...classes].flatMap((name) => named(name, 'class'))
  })
}
