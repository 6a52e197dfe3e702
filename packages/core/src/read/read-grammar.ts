import type { Diagnostic } from '../text/diagnostic.js'
import { type SourceFile, textOf } from '../text/source.js'
import { respelt } from '../text/suggest.js'
import { readLayout } from './read-layout.js'
import { readDeclaring, readReferring, readScoping } from './read-names.js'
import { readNarrowings } from './read-narrowing.js'
import { readAbove, readInsertion, readRule, readSymbol, seesRule } from './read-rule.js'
import { readJava, readTokenBlock, seesTokenBlock } from './read-tokens.js'
import { Scanner, SyntaxFault } from './scanner.js'
import type { GrammarSyntax, Name, Pattern, Statement, SymbolUse } from './syntax.js'

const MOST_ERRORS = 20
const OPTION_VALUE = /"[^"\r\n]*"|[\w.-]+/y
const STATEMENT_START = /[\p{L}_$%"<]/u

/** After a syntax error it goes on with the next statement, so that one run finds them all. */
export function readGrammar(file: SourceFile): { syntax: GrammarSyntax; diagnostics: Diagnostic[] } {
  const scanner = new Scanner(file)
  const statements: Statement[] = []
  const diagnostics: Diagnostic[] = []
  while (!scanner.atEnd && diagnostics.length < MOST_ERRORS) {
    const start = scanner.offset
    try {
      for (const statement of readStatement(scanner)) statements.push(statement)
    } catch (thrown) {
      if (!(thrown instanceof SyntaxFault)) throw thrown
      diagnostics.push(thrown.diagnostic)
      if (thrown.diagnostic.code !== 'missing-semicolon') skipToStatement(scanner, start)
    }
  }
  return { syntax: { file, statements }, diagnostics }
}

function readStatement(scanner: Scanner): Statement[] {
  const start = scanner.offset
  const opens = (word: string, next: () => unknown): boolean =>
    scanner.peek(() => scanner.acceptWord(word) && next()) && scanner.accept(word)

  if (scanner.sees('"')) {
    const { text } = scanner.string()
    if (seesRule(scanner)) throw scanner.fault(`The token ${JSON.stringify(text)} needs a name after it`, start)
    const name = scanner.name(`a name for the token ${JSON.stringify(text)}`)
    return [plainToken(name, { kind: 'text', text }, scanner.spanFrom(start))]
  }
  if (scanner.accept('%')) return readDirective(scanner, start)
  if (seesTokenBlock(scanner)) return readTokenBlock(scanner)
  if (opens('options', () => scanner.sees('{'))) return readOptions(scanner)
  if (opens('require', () => scanner.acceptName())) return readRequire(scanner)
  if (opens('TOKEN_MGR_DECLS', () => scanner.sees(':'))) return [readJava(scanner, start)]
  if (opens('JAVACODE', () => scanner.acceptName())) {
    const java = readJava(scanner, start)
    return [{ ...java, defines: /([\w$]+)\s*$/.exec(textOf(java.span).split('(')[0].slice(-200))?.[1] }]
  }
  if (opens('code', () => scanner.sees('{'))) {
    const java = readJava(scanner, start)
    if (!seesRule(scanner)) scanner.acceptWord('code')
    return [java]
  }
  return readRule(scanner)
}

function plainToken(name: Name, pattern: Pattern | undefined, span: Name['span']): Statement {
  const token = { name, pattern, span, isPrivate: false, ignoreCase: false, states: ['DEFAULT'] }
  return { kind: 'token', token: { ...token, role: 'TOKEN' } }
}

function readOptions(scanner: Scanner): Statement[] {
  const statements: Statement[] = []
  scanner.expect('{')
  while (!scanner.accept('}')) {
    const name = scanner.name('an option or "}"')
    scanner.expect('=')
    const value = scanner.acceptMatch(OPTION_VALUE)
    if (!value) throw scanner.unexpected('a value')
    scanner.expect(';')
    statements.push({ kind: 'option', name, value })
  }
  if (!seesRule(scanner)) scanner.acceptWord('options')
  return statements
}

function readRequire(scanner: Scanner): Statement[] {
  const statements = scanner.list(',', (): Statement => {
    const name = scanner.name('a rule')
    // The Java type of a JAVACODE production.
    if (scanner.accept('->')) scanner.name('a type')
    return { kind: 'require', name }
  })
  scanner.expect(';', 'to end require')
  return statements
}

export const DIRECTIVES: readonly string[] = [
  'start',
  'abstract',
  'remove',
  'token',
  'soft',
  'category',
  'label',
  'needs',
  'before',
  'extend',
  'narrow',
  'merge',
  'embed',
  'reserved',
  'ambiguous',
  'layout',
  'scope',
  'declares',
  'refers',
]

function readDirective(scanner: Scanner, start: number): Statement[] {
  const { text: kind, span } = scanner.name('a statement after "%"')
  const names = (): Name[] => scanner.list(',', () => scanner.name('a name'))
  const symbols = (): SymbolUse[] => scanner.list(',', () => readSymbol(scanner))
  let statements: Statement[]
  if (kind === 'start') statements = [{ kind, name: scanner.name('a rule') }]
  else if (kind === 'abstract') statements = readAbstract(scanner)
  else if (kind === 'remove' || kind === 'ambiguous') statements = names().map((name) => ({ kind, name }))
  else if (kind === 'token') statements = names().map((name) => plainToken(name, undefined, name.span))
  else if (kind === 'category') statements = [{ kind, category: scanner.name('a category'), tokens: symbols() }]
  else if (kind === 'label') statements = [{ kind, label: readLabel(scanner), symbols: symbols() }]
  else if (kind === 'needs' || kind === 'before')
    statements = scanner.list(',', () => ({ kind, operand: readOperand(scanner) }))
  else if (kind === 'extend') statements = readInsertion(scanner, start)
  else if (kind === 'narrow') statements = readNarrowings(scanner)
  else if (kind === 'layout') statements = [readLayout(scanner)]
  else if (kind === 'scope') statements = [readScoping(scanner)]
  else if (kind === 'declares') statements = [readDeclaring(scanner)]
  else if (kind === 'refers') statements = [readReferring(scanner)]
  else if (kind === 'merge') {
    const lower = scanner.name('a rule')
    if (!scanner.acceptWord('into')) throw scanner.unexpected('"into" and a rule')
    statements = [{ kind, lower, upper: scanner.name('a rule'), above: readAbove(scanner) }]
  } else if (kind === 'embed') {
    const operand = readOperand(scanner)
    if (!scanner.acceptWord('as')) throw scanner.unexpected('"as" and a name for the language')
    statements = [{ kind, operand, name: scanner.name('a name for the language') }]
  } else if (kind === 'reserved') {
    const words = symbols()
    statements = [{ kind, words }]
    if (scanner.acceptWord('as')) statements.push({ kind: 'soft', words, as: readSymbol(scanner) })
  } else if (kind === 'soft') {
    const words = symbols()
    if (!scanner.acceptWord('as')) throw scanner.unexpected('"as" and a token')
    statements = [{ kind, words, as: readSymbol(scanner) }]
  } else {
    const known = DIRECTIVES.map((name) => `%${name}`)
    const hint = `The statements are ${known.join(', ')}.`
    throw scanner.fault(
      `%${kind} is not a statement`,
      span.start,
      hint,
      respelt({ text: `%${kind}`, span: { ...span, start } }, known),
    )
  }
  scanner.expect(';', `to end %${kind}`)
  return statements
}

function readAbstract(scanner: Scanner): Statement[] {
  const names = scanner.list(',', () => scanner.name('a name'))
  if (names.length > 1 || !scanner.accept(':')) return names.map((name) => ({ kind: 'abstract', name }))
  const members = scanner.sees(';') ? [] : scanner.list(',', () => scanner.name('a class'))
  return [{ kind: 'superclass', name: names[0], members }]
}

function readLabel(scanner: Scanner): Name {
  const label = scanner.string()
  if (/^\s*$|[\r\n]/.test(label.text))
    throw scanner.fault('A label is some words on one line', label.span.start, 'Write %label "an expression" Expr ;')
  return label
}

function readOperand(scanner: Scanner): Name {
  const { text, span } = scanner.string()
  if (!text.trim())
    throw scanner.fault('This names no layer', span.start, 'Write an operand as in an equation, such as "../base".')
  return { text: text.replaceAll('\\', '/'), span }
}

/** Moves to a later line that starts like a statement and is indented no more than the broken one. */
function skipToStatement(scanner: Scanner, broken: number): void {
  const { text } = scanner.file
  const columnOf = (offset: number): number => {
    let start = offset
    while (start > 0 && !/[\r\n]/.test(text[start - 1])) start--
    return offset - start
  }
  const indent = columnOf(broken)
  const lineEnd = /[\r\n]|$/g
  while (!scanner.atEnd) {
    lineEnd.lastIndex = scanner.offset
    scanner.moveTo(lineEnd.exec(text)!.index)
    if (columnOf(scanner.offset) > indent || !STATEMENT_START.test(text.charAt(scanner.offset))) continue
    if (seesRule(scanner) || scanner.sees('%') || scanner.sees('require')) return
    if (/[;}\w]\s*$/.test(text.slice(Math.max(0, scanner.lastEnd - 80), scanner.lastEnd)) && !scanner.sees('<')) return
  }
}
