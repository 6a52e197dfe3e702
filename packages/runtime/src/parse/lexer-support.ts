// What a generated lexer calls on.
import type { Token, TokenRow } from '../tree/token.js'

/** A run of blanks is one token, though a grammar may match it a character at a time. */
export function addTrivia(tokens: Token[], token: Token): void {
  const last = tokens[tokens.length - 1]
  if (last?.$id === token.$id && last.end === token.start && token.category === 'whitespace') last.end = token.end
  else tokens.push(token)
}

/** What a lexer learns from tokens that start and never end. */
export interface DeadEnds {
  /** How far the lexer has run in vain. Up to there it notes where it has been. */
  vainTo: number
  /** Where a run was last stopped because an earlier one had been there. */
  cutAt: number
  /** By state of the automaton and by offset, whether a run has been there. */
  readonly trodden: Uint8ClampedArray[]
}

/** An earlier run that came to this state here matched nothing further, so this one will not. It keeps lexing linear. */
export function isDeadEnd(lexer: DeadEnds, state: number, at: number, length: number): boolean {
  return at >= length || ((lexer.trodden[state] ??= new Uint8ClampedArray(length))[at]++ > 0 && (lexer.cutAt = at) > 0)
}

const MOST_STALLS = 1000

/** Whether one more match of no text may be made here. Two states could hand over to each other for ever. */
export function mayStall(lexer: { stalledAt: number; stalls: number }, at: number): boolean {
  lexer.stalls = lexer.stalledAt === at ? lexer.stalls + 1 : 0
  lexer.stalledAt = at
  return lexer.stalls < MOST_STALLS
}

/** Each value is written as one character. */
export function decodeTable(values: string): Uint8Array {
  return Uint8Array.from(values, (char) => char.charCodeAt(0) - 48)
}

/** `bounds` holds, in order, the first code point of each range and the first after it. */
export function inRanges(bounds: readonly number[], codePoint: number): boolean {
  return countUpTo(bounds, codePoint) % 2 === 1
}

/** How many of the bounds are at most the code point. */
export function countUpTo(bounds: readonly number[], codePoint: number): number {
  let low = 0
  for (let high = bounds.length; low < high;) {
    const middle = (low + high) >> 1
    if (bounds[middle] <= codePoint) low = middle + 1
    else high = middle
  }
  return low
}

/** Turns the gaps between bounds, which are short to write, into the bounds. */
export function decodeRanges(gaps: readonly number[]): number[] {
  let bound = 0
  return gaps.map((gap) => (bound += gap))
}

/** Gives the id of the keyword that spans `start` to `end`, or else `otherwise`. */
export type KeywordFinder = (text: string, start: number, end: number, otherwise: number) => number

/** The keywords in `caseless` are ASCII. */
export function keywordFinder(
  types: readonly TokenRow[],
  exact: readonly number[],
  caseless: readonly number[],
): KeywordFinder {
  // Sparse enough that most names meet an empty bucket.
  const mask = (16 << Math.log2(exact.length + caseless.length)) - 1
  const buckets = new Uint16Array(mask + 1)
  // By id, where its spellings start, and its length. Each letter is there twice, in the cases that it may have.
  const starts = new Uint32Array(types.length)
  const lengths = new Uint16Array(types.length)
  const spelled: number[] = []
  for (const id of [...exact, ...caseless]) {
    const word = types[id][2]!
    const [one, other] = exact.includes(id) ? [word, word] : [word.toLowerCase(), word.toUpperCase()]
    starts[id] = spelled.length
    lengths[id] = word.length
    for (let at = 0; at < word.length; at++) spelled.push(one.charCodeAt(at), other.charCodeAt(at))
    let bucket = hash(word, 0, word.length)
    while (buckets[bucket & mask]) bucket++
    buckets[bucket & mask] = id
  }
  const letters = Uint16Array.from(spelled)
  return (text, start, end, otherwise) => {
    for (let bucket = hash(text, start, end), id; (id = buckets[bucket & mask]); bucket++) {
      if (lengths[id] !== end - start) continue
      let at = start
      for (let letter = starts[id]; at < end; at++, letter += 2) {
        const code = text.charCodeAt(at)
        if (code !== letters[letter] && code !== letters[letter + 1]) break
      }
      if (at === end) return id
    }
    return otherwise
  }
}

/** The same for either letter case. */
function hash(text: string, start: number, end: number): number {
  const first = text.charCodeAt(start) | 32
  const middle = text.charCodeAt((start + end) >> 1) | 32
  const last = text.charCodeAt(end - 1) | 32
  return first * 613 + middle * 97 + last * 17 + (end - start) * 251
}
