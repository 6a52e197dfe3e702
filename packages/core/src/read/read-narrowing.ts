import { respelt } from '../text/suggest.js'
import { readAbove, readSymbol } from './read-rule.js'
import type { Scanner } from './scanner.js'
import type { Name, Narrowing, PartName } from './syntax.js'

export const NARROWING_VERBS: readonly Narrowing['verb'][] = ['drop', 'require', 'single', 'bind']
export const NARROWING_CONDITIONS: readonly string[] = ['with', 'without']

const ORDINAL = /[1-9]\d*/y

/** What follows `%narrow`. Its words are known by their place, so a part may be called the same. */
export function readNarrowings(scanner: Scanner): Narrowing[] {
  const target = scanner.name('the production to narrow')
  scanner.expect(':', `and what to drop from ${target.text}, require in it or make single`)
  return scanner.list(',', () => readNarrowing(scanner, target))
}

function readNarrowing(scanner: Scanner, target: Name): Narrowing {
  const start = scanner.offset
  const word = scanner.name('drop, require, single or bind')
  const verb = NARROWING_VERBS.find((each) => each === word.text)
  if (!verb) {
    const hint = 'Each part has its own word, as in %narrow Select : drop top, drop hints ;'
    const message = `Expected drop, require, single or bind, but found "${word.text}"`
    throw scanner.fault(message, start, hint, respelt(word, NARROWING_VERBS))
  }
  const part = readPartName(scanner)
  const above = verb === 'bind' ? readAbove(scanner) : undefined
  const conditionStart = scanner.offset
  const side = NARROWING_CONDITIONS.find((each) => scanner.acceptWord(each))
  if (side && verb !== 'drop') {
    const hint = 'To require a where b is there, write: drop b without a'
    throw scanner.fault(`Only drop can have "${side}"`, conditionStart, hint)
  }
  const condition = side
    ? { isWith: side === 'with', parts: scanner.list('|', () => readPartName(scanner)) }
    : undefined
  return { kind: 'narrow', target, verb, part, above, condition, span: scanner.spanFrom(start) }
}

function readPartName(scanner: Scanner): PartName {
  const symbol = readSymbol(scanner)
  if (!scanner.accept('(')) return { symbol }
  const ordinals = scanner.list(',', () => {
    const ordinal = scanner.acceptMatch(ORDINAL)
    if (!ordinal) throw scanner.unexpected('the number of an occurrence, from 1')
    return Number(ordinal.text)
  })
  scanner.expect(')')
  return { symbol, ordinals }
}
