import { error } from '../text/diagnostic.js'
import { mapSymbols } from './expansions.js'
import { readJava } from './read-tokens.js'
import { type Scanner, SyntaxFault } from './scanner.js'
import type { Alternative, Expansion, Precedence, Statement, SymbolUse } from './syntax.js'

const ASSOCIATIVITY = /%(?:left|right|nonassoc)\b/y
const LEVEL = /-?\d+(?:\.\d+)?/y
const COUNT = /\d+/y

interface Context {
  readonly scanner: Scanner
  /** Gets the Java that is met on the way. */
  readonly statements: Statement[]
}

export function seesRule(scanner: Scanner): boolean {
  return scanner.peek(() => scanner.acceptName() && scanner.sees(':') && !scanner.sees('::'))
}

export function readRule(scanner: Scanner): Statement[] {
  const context: Context = { scanner, statements: [] }
  const name = scanner.name('a rule, a token or a statement')
  scanner.expect(':', `after the rule's name, ${name.text}`)
  const alternatives = scanner.list('|', () => readAlternative(context))
  if (!scanner.accept(';')) {
    if (!scanner.atEnd && !seesRule(scanner)) throw scanner.unexpected(`"|" or ";" in the rule ${name.text}`)
    const span = scanner.spanFrom(scanner.lastEnd)
    throw new SyntaxFault(error('missing-semicolon', `Expected ";" to end the rule ${name.text}`, span))
  }
  return [{ kind: 'rule', name, alternatives }, ...context.statements]
}

export function readSymbol(scanner: Scanner): SymbolUse {
  if (scanner.sees('"')) return { kind: 'literal', ...scanner.string() }
  return { kind: 'name', ...scanner.name('a rule or a token') }
}

function readAlternative(context: Context): Alternative {
  const { scanner } = context
  const start = scanner.offset
  const body = readSequence(context)
  const early = readPrecedence(scanner)
  const name = scanner.accept('::') ? scanner.name('a class name') : undefined
  const precedence = early ?? readPrecedence(scanner)
  return { body, name, precedence, span: scanner.spanFrom(start) }
}

function readPrecedence(scanner: Scanner): Precedence | undefined {
  const keyword = scanner.acceptMatch(ASSOCIATIVITY)
  if (!keyword) return undefined
  const level = scanner.acceptMatch(LEVEL)
  if (!level) throw scanner.unexpected(`a level after ${keyword.text}, such as 10`)
  const associativity = keyword.text.slice(1) as Precedence['associativity']
  return { associativity, level: Number(level.text), span: scanner.spanFrom(keyword.span.start) }
}

function readChoice(context: Context): Expansion {
  const { scanner } = context
  const start = scanner.offset
  const items = scanner.nested(() => scanner.list('|', () => readSequence(context)))
  return items.length > 1 ? { kind: 'choice', items, span: scanner.spanFrom(start) } : items[0]
}

function readSequence(context: Context): Expansion {
  const { scanner } = context
  const start = scanner.offset
  if (!seesElement(scanner)) throw scanner.unexpected('a rule, a token or EMPTY')
  const items: Expansion[] = []
  while (seesElement(scanner)) {
    const element = scanner.peek(() => scanner.acceptWord('LOOKAHEAD') && scanner.sees('('))
      ? readLookahead(context)
      : readElement(context)
    if (element) items.push(element)
  }
  return items.length === 1 ? items[0] : { kind: 'sequence', items, span: scanner.spanFrom(start) }
}

function seesElement(scanner: Scanner): boolean {
  if (['"', '(', '[', '<'].some((opening) => scanner.sees(opening))) return true
  return !seesRule(scanner) && scanner.peek(() => scanner.acceptName())
}

function readElement(context: Context): Expansion {
  const { scanner } = context
  const start = scanner.offset
  const label = scanner.peek(() => scanner.acceptName() && scanner.sees('=')) ? scanner.acceptName() : undefined
  if (label) scanner.expect('=')
  const primary = readPrimary(context)
  const item = label ? mapSymbols(primary, (symbol) => ({ ...symbol, label: symbol.label ?? label })) : primary
  if (scanner.accept('?')) return { kind: 'option', item, span: scanner.spanFrom(start) }
  if (scanner.accept('*')) return { kind: 'repeat', item, min: 0, span: scanner.spanFrom(start) }
  if (scanner.accept('+')) return { kind: 'repeat', item, min: 1, span: scanner.spanFrom(start) }
  return item
}

function readPrimary(context: Context): Expansion {
  const { scanner } = context
  const start = scanner.offset
  if (scanner.accept('(')) {
    const inner = readChoice(context)
    scanner.expect(')')
    return inner
  }
  if (scanner.accept('[')) {
    const item = readChoice(context)
    scanner.expect(']')
    return { kind: 'option', item, span: scanner.spanFrom(start) }
  }
  // Inside LOOKAHEAD, Bali keeps JavaCC's spellings: <TOKEN> and Rule().
  const isBracketed = scanner.accept('<')
  const symbol = readSymbol(scanner)
  if (isBracketed) scanner.expect('>')
  else if (scanner.peek(() => scanner.accept('(') && scanner.sees(')'))) for (const part of '()') scanner.accept(part)
  return symbol
}

/** Only an expansion has a meaning here: a count changes nothing, and Java is not run. */
function readLookahead(context: Context): Expansion | undefined {
  const { scanner, statements } = context
  const start = scanner.offset
  for (const part of ['LOOKAHEAD', '(']) scanner.expect(part)
  let item: Expansion | undefined
  do {
    if (scanner.sees('{')) statements.push(readJava(scanner, scanner.offset))
    else if (!scanner.acceptMatch(COUNT)) item = readChoice(context)
  } while (scanner.accept(','))
  scanner.expect(')', 'to end LOOKAHEAD')
  return item && { kind: 'guard', item, span: scanner.spanFrom(start) }
}
