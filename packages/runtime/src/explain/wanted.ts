// What could have come instead, in few words.
import type { Parts } from '../parse/cursor.js'
import type { Mistake } from '../parse/mistake.js'
import { type Bits, bitsFor, bitsOf, countBits, hasBit, idsIn } from '../parse/token-sets.js'
import { EOF } from '../tree/token.js'
import { nameOf, vocabularyOf } from './vocabulary.js'

const MOST_LISTED = 4
const FEWEST_OPERATORS = 3

/** A closer that is wanted, with words that tell what it closes. */
export type Closer = readonly [id: number, words: string]

/** The likeliest first. */
export function wantedAt(parts: Parts, mistake: Mistake, closer: Closer | undefined): string[] {
  const { token, index, expected } = mistake
  const { types } = parts
  const vocabulary = vocabularyOf(parts)
  const left = bitsFor(types, expected)
  const drop = (id: number): boolean => hasBit(left, id) && ((left[id >> 5] ^= 1 << id), true)
  const take = (ids: readonly number[]): string[] => ids.filter(drop).map((id) => nameOf(parts, id, vocabulary))
  if (closer) drop(closer[0])
  const labels = takeLabels(parts, mistake, left)
  const canEnd = drop(EOF)

  const ids = idsIn(left)
  // Whatever is optional is tried first, so the token that was tried last is the one that the text cannot do without.
  const last = canEnd || closer || ids.length + labels.length <= MOST_LISTED ? [] : lastTried(expected, left)
  const separators = take(ids.filter((id) => types[id][2] === ',' || types[id][2] === ';'))
  const needed = take(last)
  const operators = ids.filter((id) => types[id][1] === 'operator' && hasBit(left, id))
  const anyOperator = operators.length >= FEWEST_OPERATORS && operators.every(drop) ? ['an operator'] : []
  const named = needed.concat(labels, take(ids.filter((id) => !types[id][2])))
  const closers = closer ? [closer[1]] : []
  // Before a name or a value, and at the end of a line, a separator is what is most often forgotten.
  const lacksSeparator = token.text && index && (!types[token.$id][2] || (!closer && token.leading.includes('\n')))
  const first = lacksSeparator ? separators.concat(named, closers) : named.concat(closers, separators)
  return [...new Set(first.concat(anyOperator, take(ids), canEnd ? ['the end'] : []))]
}

/** A rule speaks for its first tokens, and so for the rules that start it. Takes those tokens out of `left`. */
function takeLabels(parts: Parts, { rules }: Mistake, left: Bits): string[] {
  const countLeft = (bits: Readonly<Bits>): number => {
    let count = 0
    for (let at = 0; at < bits.length; at++) if (bits[at] & left[at]) count += countBits(bits[at] & left[at])
    return count
  }
  const candidates: { label: string; bits: Readonly<Bits>; count: number }[] = []
  for (const rule of rules) {
    const row = parts.wording.rules[rule]
    const bits = row && bitsOf(parts, row[1])
    if (row) candidates.push({ label: row[0], bits, count: countLeft(bits) })
  }
  const labels: string[] = []
  for (const { label, bits } of candidates.sort((a, b) => b.count - a.count)) {
    if (!countLeft(bits)) continue
    labels.push(label)
    for (let at = 0; at < bits.length; at++) left[at] &= ~bits[at]
  }
  return labels
}

/** Of the tokens that are left, the one whose first try came last. */
function lastTried(expected: readonly number[], left: Bits): number[] {
  return [...new Set(expected.filter((id) => hasBit(left, id)))].slice(-1)
}

export function listed(wanted: readonly string[]): string {
  const shown = wanted.slice(0, MOST_LISTED)
  const last = shown.pop()
  return `${shown.join(', ')}${shown.length ? ' or ' : ''}${last}${wanted[MOST_LISTED] ? ', among others' : ''}`
}
