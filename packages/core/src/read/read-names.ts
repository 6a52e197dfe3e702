import { respelt } from '../text/suggest.js'
import { readSymbol } from './read-rule.js'
import type { Scanner } from './scanner.js'
import type { Declaring, Name, Referring, Scoping, SymbolUse } from './syntax.js'

export const DECLARING_WORDS: readonly string[] = ['after', 'inside', 'again', 'in']

/** What follows `%scope`. */
export function readScoping(scanner: Scanner): Scoping {
  const classes = scanner.list(',', () => scanner.name('a class'))
  const isShared = scanner.accept(':')
  if (isShared && !scanner.acceptWord('shared')) throw scanner.unexpected('"shared"')
  return { kind: 'scope', classes, isShared }
}

function readField(scanner: Scanner, what: string): { target: Name; part: SymbolUse } {
  const target = scanner.name('a class')
  if (scanner.sees(':')) throw scanner.unexpected(`the field of ${target.text} that holds the name`)
  const part = readSymbol(scanner)
  scanner.expect(':', `and the kind of thing that it ${what}`)
  return { target, part }
}

/** What follows `%declares`. Its words are known by their place, so a kind may be called the same. */
export function readDeclaring(scanner: Scanner): Declaring {
  const field = readField(scanner, 'declares')
  const declared = scanner.name('a kind, such as variable')
  const words = new Set<string>()
  let within: Name[] = []
  // A word that starts the next statement means that the semicolon is missing.
  while (!scanner.peek(() => !scanner.acceptName() || scanner.sees(':'))) {
    const word = scanner.name('a word')
    const { text, span } = word
    if (!DECLARING_WORDS.includes(text)) {
      const message = `Expected after, inside, again or in, but found "${text}"`
      throw scanner.fault(message, span.start, 'A name is declared as one kind.', respelt(word, DECLARING_WORDS))
    }
    words.add(text)
    if (text === 'in') within = scanner.list(',', () => scanner.name('the class of a scope'))
    if (words.has('in') && words.has('inside')) throw scanner.fault('"in" and "inside" each name a scope', span.start)
  }
  const [isAfter, isInside, isAgain] = DECLARING_WORDS.map((word) => words.has(word))
  return { kind: 'declares', ...field, declared, isAfter, isInside, isAgain, within }
}

/** What follows `%refers`. */
export function readReferring(scanner: Scanner): Referring {
  const field = readField(scanner, 'refers to')
  const kinds = scanner.list(',', () => scanner.name('a kind, such as variable'))
  return { kind: 'refers', ...field, kinds, owner: scanner.acceptWord('of') ? readSymbol(scanner) : undefined }
}
