// What could have come instead, in few words.
import type { Parts } from '../parse/cursor.js'
import type { Mistake } from '../parse/mistake.js'
import { type Bits, bitsOf, countBits, hasBit, idsIn } from '../parse/token-sets.js'
import { EOF } from '../tree/token.js'
import type { Scene } from './scene.js'
import { nameOf, vocabularyOf } from './vocabulary.js'

const MOST_LISTED = 4
const FEWEST_OPERATORS = 3
const MOST_CONNECTIVES = 2

/** A closer that is wanted, with words that tell what it closes. */
export type Closer = readonly [id: number, words: string]

/** The likeliest first. */
export function wantedAt({ parts, mistake, expected }: Scene, closer: Closer | undefined): string[] {
  const { token, index } = mistake
  const { types, wording } = parts
  const vocabulary = vocabularyOf(parts)
  const left = expected.slice()
  if (closer) takeOut(left, closer[0])
  const labels = takeLabels(parts, mistake, left)
  const canEnd = takeOut(left, EOF)
  const among = (bits: Readonly<Bits>): number[] => idsIn(left, bits)

  // Whatever is optional is tried first, so the token that was tried last is the one that the text cannot do without.
  const isCrowded = !canEnd && !closer && countCommon(left, left) + labels.length > MOST_LISTED
  const last = isCrowded ? lastTried(mistake.expected, left) : EOF
  const separators = among(vocabulary.separators)
  const needed = last === EOF || separators.includes(last) ? [] : [last]
  const operators = among(vocabulary.operators).filter((id) => id !== last)
  const anyOperator = operators.length >= FEWEST_OPERATORS ? ['an operator'] : []
  if (anyOperator.length) for (const id of operators) takeOut(left, id)
  const named = [needed, labels, among(vocabulary.patterns)]
  const closers = closer ? [closer[1]] : []
  const joining = wording.connectives.filter((id) => hasBit(left, id))
  // One by itself may be wanted in another sense, as in CREATE OR REPLACE.
  const connectives = joining.length + operators.length > 1 ? joining.slice(0, MOST_CONNECTIVES).reverse() : []

  // Before a name or a value, and at the end of a line, a separator is what is most often forgotten.
  const lacksSeparator = token.text && index && (!types[token.$id][2] || (!closer && token.leading.includes('\n')))
  // A comma that does not fit was meant to join two things.
  const groups: (readonly (number | string)[])[] =
    token.text === ',' && connectives.length
      ? [needed, closers, separators, connectives, anyOperator, ...named]
      : lacksSeparator
        ? [separators, ...named, closers, anyOperator, connectives]
        : [...named, closers, separators, anyOperator, connectives]

  const wanted: string[] = []
  const add = (each: number | string): void => {
    if (typeof each === 'number' && !takeOut(left, each)) return
    const name = typeof each === 'number' ? nameOf(parts, each, vocabulary) : each
    // Only labels can be alike.
    if (name[0] === '"' || !wanted.includes(name)) wanted.push(name)
  }
  for (const group of groups) for (const each of group) add(each)
  for (const id of among(left)) add(id)
  if (canEnd) add('the end')
  return wanted
}

/** Whether it was there. */
function takeOut(bits: Bits, id: number): boolean {
  const wasThere = hasBit(bits, id)
  bits[id >> 5] &= ~(1 << id)
  return wasThere
}

function countCommon(a: Readonly<Bits>, b: Readonly<Bits>): number {
  let count = 0
  for (let at = 0; at < a.length; at++) if (a[at] & b[at]) count += countBits(a[at] & b[at])
  return count
}

/** A rule speaks for its first tokens, and so for the rules that start it. Takes those tokens out of `left`. */
function takeLabels(parts: Parts, { rules }: Mistake, left: Bits): string[] {
  const candidates: { label: string; bits: Readonly<Bits>; count: number }[] = []
  for (const rule of rules) {
    const row = parts.wording.rules[rule]
    const bits = row && bitsOf(parts, row[1])
    if (row) candidates.push({ label: row[0], bits, count: countCommon(bits, left) })
  }
  const labels: string[] = []
  for (const { label, bits } of candidates.sort((a, b) => b.count - a.count)) {
    if (!countCommon(bits, left)) continue
    labels.push(label)
    for (let at = 0; at < bits.length; at++) left[at] &= ~bits[at]
  }
  return labels
}

/** Of the tokens that are left, the one whose first try came last. */
function lastTried(expected: readonly number[], left: Readonly<Bits>): number {
  const untried = left.slice()
  let last = EOF
  for (const id of expected) if (takeOut(untried, id)) last = id
  return last
}

export function listed(wanted: readonly string[]): string {
  const shown = wanted.slice(0, MOST_LISTED)
  const last = shown.pop()
  return `${shown.join(', ')}${shown.length ? ' or ' : ''}${last}${wanted[MOST_LISTED] ? ', among others' : ''}`
}
