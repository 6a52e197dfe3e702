// JavaCC's token language.
import type { Scanner } from './scanner.js'
import type { Name, Pattern, SetMember, StateChange, Statement, TokenRole } from './syntax.js'

const ROLE = /(?:TOKEN|SKIP|MORE|SPECIAL_TOKEN)\b/y
const COUNT = /\d+/y
const PROPERTY = /\\[pP]\{[^}\r\n]*\}/y

export function seesTokenBlock(scanner: Scanner): boolean {
  return (
    scanner.sees('<') ||
    scanner.peek(
      () =>
        scanner.acceptMatch(ROLE) &&
        (scanner.sees('[') || scanner.sees('{') || (scanner.accept(':') && scanner.sees('{'))),
    )
  )
}

export function readTokenBlock(scanner: Scanner): Statement[] {
  const states = readStates(scanner)
  const role = scanner.acceptMatch(ROLE)?.text as TokenRole | undefined
  if (!role) throw scanner.unexpected('TOKEN, SKIP, MORE or SPECIAL_TOKEN')
  const ignoreCase = scanner.accept('[')
  if (ignoreCase) for (const part of ['IGNORE_CASE', ']']) scanner.expect(part)
  scanner.expect(':')
  scanner.expect('{')

  const statements: Statement[] = []
  do {
    const start = scanner.offset
    const head = readHead(scanner)
    const span = scanner.spanFrom(start)
    if (scanner.sees('{')) statements.push(readJava(scanner, scanner.offset))
    const change = scanner.accept(':') ? readStateChange(scanner) : undefined
    // JavaCC lists <EOF> only to give it an action.
    if (head.name || head.pattern.kind !== 'reference' || head.pattern.name.text !== 'EOF')
      statements.push({ kind: 'token', token: { ...head, role, ignoreCase, states, change, span } })
  } while (scanner.accept('|'))
  if (!scanner.accept('}')) throw scanner.unexpected('"|" or "}"')
  return statements
}

export function readJava(scanner: Scanner, start: number): Statement & { kind: 'java' } {
  scanner.skipJava()
  return { kind: 'java', span: scanner.spanFrom(start) }
}

function readStates(scanner: Scanner): string[] | '*' {
  if (!scanner.accept('<')) return ['DEFAULT']
  const states = scanner.accept('*') ? '*' : scanner.list(',', () => scanner.name('a lexical state').text)
  scanner.expect('>')
  return states
}

function readStateChange(scanner: Scanner): StateChange {
  if (scanner.acceptWord('pop')) return { kind: 'pop' }
  const state = scanner.name('a lexical state')
  if (state.text !== 'push' || !scanner.accept('(')) return { kind: 'switch', state }
  const pushed = scanner.name('a lexical state')
  scanner.expect(')')
  return { kind: 'push', state: pushed }
}

function readHead(scanner: Scanner): { name?: Name; pattern: Pattern; isPrivate: boolean } {
  if (scanner.sees('"')) return { pattern: { kind: 'text', text: scanner.string().text }, isPrivate: false }
  if (!scanner.accept('<')) throw scanner.unexpected('a token, as "text" or <NAME: pattern>')
  const isPrivate = scanner.accept('#')
  const name = isPrivate ? scanner.name('a name') : scanner.acceptName()
  if (name && !isPrivate && scanner.accept('>')) return { pattern: { kind: 'reference', name }, isPrivate }
  if (name) scanner.expect(':')
  const pattern = readChoice(scanner)
  scanner.expect('>', 'to end the token')
  return { name, pattern, isPrivate }
}

function readChoice(scanner: Scanner): Pattern {
  const items = scanner.nested(() => scanner.list('|', () => readSequence(scanner)))
  return items.length > 1 ? { kind: 'choice', items } : items[0]
}

function readSequence(scanner: Scanner): Pattern {
  const items: Pattern[] = []
  do items.push(readRepeat(scanner, readUnit(scanner)))
  while (['"', '<', '[', '~', '(', '\\'].some((opening) => scanner.sees(opening)))
  return items.length > 1 ? { kind: 'sequence', items } : items[0]
}

function readRepeat(scanner: Scanner, item: Pattern): Pattern {
  if (scanner.accept('*')) return { kind: 'repeat', item, min: 0, max: Infinity }
  if (scanner.accept('+')) return { kind: 'repeat', item, min: 1, max: Infinity }
  if (scanner.accept('?')) return { kind: 'repeat', item, min: 0, max: 1 }
  const start = scanner.offset
  if (!scanner.accept('{')) return item
  const least = scanner.acceptMatch(COUNT)
  if (!least) throw scanner.unexpected('a count')
  const min = Number(least.text)
  const max = scanner.accept(',') ? Number(scanner.acceptMatch(COUNT)?.text ?? Infinity) : min
  scanner.expect('}')
  if (max < min) throw scanner.fault(`Nothing repeats at least ${min} and at most ${max} times`, start)
  return { kind: 'repeat', item, min, max }
}

function readUnit(scanner: Scanner): Pattern {
  if (scanner.sees('"')) return { kind: 'text', text: scanner.string().text }
  if (scanner.sees('\\')) return { kind: 'set', members: [readMember(scanner)], negated: false }
  if (scanner.accept('<')) {
    const name = scanner.name('the name of a token')
    scanner.expect('>')
    return { kind: 'reference', name }
  }
  if (scanner.accept('(')) {
    const inner = readChoice(scanner)
    scanner.expect(')')
    return inner
  }
  const negated = scanner.accept('~')
  if (!scanner.accept('[')) throw scanner.unexpected(negated ? '"["' : 'a pattern')
  const members = scanner.sees(']') ? [] : scanner.list(',', () => readMember(scanner))
  if (!scanner.accept(']')) throw scanner.unexpected('"," or "]"')
  return { kind: 'set', members, negated }
}

function readMember(scanner: Scanner): SetMember {
  const start = scanner.offset
  const written = scanner.acceptMatch(PROPERTY)?.text
  if (written) {
    const property = written.slice(3, -1)
    if (!isUnicodeProperty(property)) throw scanner.fault(`${property} is not a Unicode property`, start)
    return { property, negated: written[1] === 'P' }
  }
  const first = readCharacter(scanner)
  const last = scanner.accept('-') ? readCharacter(scanner) : first
  if (last < first) throw scanner.fault('This range runs backwards', start)
  return [first, last]
}

function readCharacter(scanner: Scanner): number {
  const { text, span } = scanner.string()
  if (Array.from(text).length !== 1) throw scanner.fault('Each text in a set must be one character', span.start)
  return text.codePointAt(0)!
}

function isUnicodeProperty(property: string): boolean {
  try {
    return new RegExp(`\\p{${property}}`, 'u').unicode
  } catch {
    return false
  }
}
