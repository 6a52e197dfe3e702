import { appending, error } from '../text/diagnostic.js'
import { anyToken, choiceOf, labelled, sequenceOf } from './expansions.js'
import { readJava, readMethod } from './read-tokens.js'
import { type Scanner, SyntaxFault } from './scanner.js'
import type {
  Alternative,
  Expansion,
  Insertion,
  Label,
  Name,
  NodeMark,
  Precedence,
  Statement,
  SymbolUse,
} from './syntax.js'

const ASSOCIATIVITY = /%(?:left|right|nonassoc|postfix)\b/y
const LEVEL = /-?\d+(?:\.\d+)?/y
const COUNT = /\d+/y
const MARK = /#[\p{ID_Continue}$]+(?:\s*\([>\d\s]*\))?/uy
const ELEMENT = /%(?:when|unless|then|anyorder|single)\b/y

interface Context {
  readonly scanner: Scanner
  /** Gets the Java that is met on the way. */
  readonly statements: Statement[]
}

export function seesRule(scanner: Scanner): boolean {
  return scanner.peek(() => {
    if (!scanner.acceptName()) return false
    scanner.acceptMatch(MARK)
    return scanner.sees(':') && !scanner.sees('::')
  })
}

export function readRule(scanner: Scanner): Statement[] {
  const context: Context = { scanner, statements: [] }
  const name = scanner.name('a rule, a token or a statement')
  const mark = scanner.accept('#') ? readMark(scanner) : undefined
  scanner.expect(':', `after the rule's name, ${name.text}`)
  const alternatives = scanner.list('|', () => readAlternative(context))
  if (!scanner.accept(';')) {
    if (!scanner.atEnd && !seesRule(scanner)) throw scanner.unexpected(`"|" or ";" in the rule ${name.text}`)
    const span = scanner.spanFrom(scanner.lastEnd)
    throw new SyntaxFault(
      error('missing-semicolon', `Expected ";" to end the rule ${name.text}`, span, { repair: appending(' ;', span) }),
    )
  }
  return [{ kind: 'rule', name, mark, alternatives }, ...context.statements]
}

function readMark(scanner: Scanner): NodeMark {
  const name = scanner.name('a class name or void')
  if (name.text === 'void') return {}
  if (!scanner.accept('(')) return { name }
  const isAbove = scanner.accept('>')
  const count = scanner.acceptMatch(COUNT)
  if (!count) throw scanner.unexpected('a number of nodes')
  scanner.expect(')')
  return isAbove ? { name, above: Number(count.text) } : { name, count: Number(count.text) }
}

export function readSymbol(scanner: Scanner): SymbolUse {
  if (scanner.sees('"')) return { kind: 'literal', ...scanner.string() }
  const start = scanner.offset
  const { text } = scanner.name('a rule or a token')
  const member = scanner.accept('.') ? `.${scanner.name(`a rule of ${text}`).text}` : ''
  return { kind: 'name', text: text + member, span: scanner.spanFrom(start) }
}

/** What follows `%extend`. */
export function readInsertion(scanner: Scanner, start: number): Statement[] {
  const context: Context = { scanner, statements: [] }
  const target = scanner.name('the production to extend')
  const side = (['before', 'after'] as const).find((word) => scanner.acceptWord(word))
  if (!side) throw scanner.unexpected(`"before" or "after", and a part of ${target.text}`)
  const anchors = scanner.list(',', () => readSymbol(scanner))
  scanner.expect(':', 'and what to insert')
  const body = readChoice(context)
  const insertion: Insertion = { kind: 'extend', target, side, anchors, body, span: scanner.spanFrom(start) }
  return [insertion, ...context.statements]
}

function readAlternative(context: Context): Alternative {
  const { scanner } = context
  const start = scanner.offset
  const body = readSequence(context)
  const early = readPrecedence(scanner)
  const isFurther = scanner.accept('::+')
  const name = isFurther || scanner.accept('::') ? scanner.name('a class name') : undefined
  const precedence = early ?? readPrecedence(scanner)
  return { body, name, isFurther, precedence, span: scanner.spanFrom(start) }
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
  return choiceOf(items, scanner.spanFrom(start))
}

function readSequence(context: Context): Expansion {
  const { scanner } = context
  const start = scanner.offset
  if (!seesElement(scanner)) throw scanner.unexpected('a rule, a token or EMPTY')
  const items: Expansion[] = []
  while (seesElement(scanner)) {
    const isGuard = scanner.sees('!') || scanner.peek(() => scanner.acceptWord('LOOKAHEAD') && scanner.sees('('))
    const element = isGuard ? readLookahead(context) : readElement(context)
    if (element) items.push(element)
  }
  return sequenceOf(items, scanner.spanFrom(start))
}

function seesElement(scanner: Scanner): boolean {
  if (['"', '(', '[', '<', '!', '~'].some((opening) => scanner.sees(opening))) return true
  if (scanner.peek(() => scanner.acceptMatch(ELEMENT))) return true
  return !seesRule(scanner) && scanner.peek(() => scanner.acceptName())
}

function readElement(context: Context): Expansion {
  const { scanner } = context
  const start = scanner.offset
  const label = readLabel(scanner)
  return readSuffix(scanner, labelled(readPrimary(context), label), start)
}

/** `above 30` */
export function readAbove(scanner: Scanner): number {
  const level = scanner.acceptWord('above') && scanner.acceptMatch(LEVEL)
  if (!level) throw scanner.unexpected('"above" and a level')
  return Number(level.text)
}

export function readLabel(scanner: Scanner): Label | undefined {
  if (!scanner.peek(() => scanner.acceptName() && (scanner.sees('=') || scanner.sees('+=')))) return undefined
  const name = scanner.name('a label')
  const isArray = scanner.accept('+')
  scanner.expect('=')
  return isArray ? { ...name, isArray } : name
}

/** `?`, `*` or `+` if there is one, and a `?` that makes it lazy. */
export function readSuffix(scanner: Scanner, item: Expansion, start: number): Expansion {
  const suffix = ['?', '*', '+'].find((each) => scanner.accept(each))
  if (!suffix) return item
  const common = { item, isLazy: scanner.accept('?'), span: scanner.spanFrom(start) }
  return suffix === '?' ? { kind: 'option', ...common } : { kind: 'repeat', min: suffix === '+' ? 1 : 0, ...common }
}

function readExceptions(scanner: Scanner): SymbolUse[] {
  if (!scanner.accept('(')) return [readSymbol(scanner)]
  const tokens = scanner.sees(')') ? [] : scanner.list('|', () => readSymbol(scanner))
  scanner.expect(')', 'to end the tokens after "~"')
  return tokens
}

function readPrimary(context: Context): Expansion {
  const { scanner } = context
  const start = scanner.offset
  if (scanner.accept('~')) return anyToken(readExceptions(scanner), scanner.spanFrom(start))
  if (scanner.accept('(')) {
    if (scanner.accept(')')) return sequenceOf([], scanner.spanFrom(start))
    const inner = readChoice(context)
    scanner.expect(')')
    return inner
  }
  if (scanner.accept('[')) {
    const item = readChoice(context)
    scanner.expect(']')
    return { kind: 'option', item, span: scanner.spanFrom(start) }
  }
  const keyword = scanner.acceptMatch(ELEMENT)
  if (keyword) return readCall(scanner, keyword)
  // Inside LOOKAHEAD, Bali keeps JavaCC's spellings: <TOKEN> and Rule().
  const isBracketed = scanner.accept('<')
  const symbol = readSymbol(scanner)
  if (isBracketed) scanner.expect('>')
  else if (scanner.peek(() => scanner.accept('(') && scanner.sees(')'))) for (const part of '()') scanner.accept(part)
  return symbol
}

/** `%anyorder(Rule)`, `%single(List)`, or a test or a change of state. */
function readCall(scanner: Scanner, keyword: Name): Expansion {
  const kind = keyword.text.slice(1) as 'when' | 'unless' | 'then' | 'anyorder' | 'single'
  const name = readMethod(
    scanner,
    keyword.text,
    kind === 'anyorder' ? 'a rule' : kind === 'single' ? 'a list' : undefined,
  )
  if (kind === 'single') return { kind: 'name', ...name, isSingle: true }
  const span = scanner.spanFrom(keyword.span.start)
  return kind === 'anyorder'
    ? { kind: 'repeat', item: { kind: 'name', ...name }, min: 0, isAnyOrder: true, span }
    : { kind, name, span }
}

/** Only an expansion has a meaning here: a count changes nothing, and Java is not run. */
function readLookahead(context: Context): Expansion | undefined {
  const { scanner, statements } = context
  const start = scanner.offset
  const isNegated = scanner.accept('!')
  scanner.expect('LOOKAHEAD', 'after "!"')
  scanner.expect('(')
  let item: Expansion | undefined
  do {
    if (scanner.sees('{')) statements.push(readJava(scanner, scanner.offset))
    else if (!scanner.acceptMatch(COUNT)) item = readChoice(context)
  } while (scanner.accept(','))
  scanner.expect(')', 'to end LOOKAHEAD')
  if (isNegated && !item)
    throw scanner.fault('!LOOKAHEAD needs the tokens that may not come', start, 'Write them as in !LOOKAHEAD("{").')
  return item && { kind: 'guard', item, isNegated, span: scanner.spanFrom(start) }
}
