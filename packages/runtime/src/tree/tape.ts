// The tokens of one parse, four bytes each. Nodes hold indexes into it, and a `Token` is made when one is first read.
import { type Shelves, itemAt, shelve } from './shelves.js'
import type { Source } from './source.js'
import type { Token } from './token.js'

export const MOST_TOKEN_TYPES = 4095
const BLOCK = 32
const WIDE = 127
const MOST_OFFSET = 8191

/** It is plain data, so that a tree can still be cloned to a worker or put behind a proxy. */
export interface Tape extends Source {
  /**
   * By token: 12 bits of type, 7 of the length of its trivia, and 13 of its end, counted from its block's base. From the
   * far end come the extras, which do not fit in a node: the spans of long nodes, and arrays of tokens.
   */
  words: Int32Array
  length: number
  extras: number
  /** Where the last token ends. */
  end: number
  /** An offset for each block of tokens, and the last of them. */
  bases: number[]
  base: number
  /** For a token that does not fit its word: where its trivia starts, where it starts, and where it ends. */
  readonly wide: Record<number, readonly number[]>
  /** Arrays that have been copied into a node, to be filled again. They would be half of a parse's garbage. */
  spare: unknown[][]
  /** The tokens that have been read, by index. */
  readonly tokens: Shelves<Token>
}

export function createTape(text: string): Tape {
  const words = new Int32Array(Math.min(text.length >> 2, 1000) + BLOCK + 8)
  return {
    text,
    words,
    length: 0,
    extras: 0,
    end: 0,
    bases: [],
    base: 0,
    wide: {},
    spare: [],
    tokens: [],
    overruns: undefined,
  }
}

export function append(tape: Tape, kind: number, from: number, start: number, end: number): number {
  const index = tape.length
  if ((index & (BLOCK - 1)) === 0) {
    tape.bases.push((tape.base = start))
    reserve(tape, 0)
  }
  const offset = end - tape.base
  const fits = from === tape.end && start - from < WIDE && offset >>> 0 <= MOST_OFFSET
  if (!fits) tape.wide[index] = [from, start, end]
  tape.words[index] = kind | (fits ? ((start - from) << 12) | (offset << 19) : WIDE << 12)
  tape.length = index + 1
  tape.end = end
  return kind
}

/** Gives the number of extras up to and including this one. */
export function addExtra(tape: Tape, value: number): number {
  reserve(tape, 1)
  tape.words[tape.words.length - ++tape.extras] = value
  return tape.extras
}

export function extraAt({ words }: Tape, count: number): number {
  return words[words.length - count]
}

/** Makes room for a block of tokens and some extras. It goes by the text so far, since fresh memory is slow to fill. */
export function reserve(tape: Tape, more: number): void {
  const used = tape.length + tape.extras + more + BLOCK
  if (used > tape.words.length) resize(tape, used * Math.min(16, 0.1 + tape.text.length / (tape.end + 1)) + 64)
}

function resize(tape: Tape, size: number): void {
  const { words, length, extras } = tape
  tape.words = new Int32Array(size)
  tape.words.set(words.subarray(0, length))
  tape.words.set(words.subarray(words.length - extras), tape.words.length - extras)
}

/** Gives back the room that the parse did not need, if that is much. */
export function trim(tape: Tape): void {
  tape.spare = []
  tape.overruns = undefined
  const used = tape.length + tape.extras
  if (tape.words.length > used * 1.1 + 1024) resize(tape, used)
  tape.bases = tape.bases.slice()
}

/** Adds a token that is already an object. */
export function appendToken(tape: Tape, token: Token): number {
  shelve(tape.tokens, tape.length, token)
  return append(tape, token.$id, token.$from, token.start, token.end)
}

/** Adds a token of another tape over the same text. If it has become an object, it stays that one. */
export function appendCopy(tape: Tape, source: Tape, index: number): number {
  const token = itemAt(source.tokens, index)
  if (token) return appendToken(tape, token)
  return append(tape, kindOf(source, index), fromOf(source, index), startOf(source, index), endOf(source, index))
}

/** For one of many small tapes over a long text. */
export function shrink(tape: Tape): void {
  trim(tape)
  resize(tape, tape.length + tape.extras)
}

export function kindOf({ words }: Tape, index: number): number {
  return words[index] & MOST_TOKEN_TYPES
}

function gapOf({ words }: Tape, index: number): number {
  return (words[index] >> 12) & WIDE
}

/** Where a token's leading trivia starts. */
export function fromOf(tape: Tape, index: number): number {
  return gapOf(tape, index) === WIDE ? tape.wide[index][0] : index && endOf(tape, index - 1)
}

export function startOf(tape: Tape, index: number): number {
  const gap = gapOf(tape, index)
  return gap === WIDE ? tape.wide[index][1] : fromOf(tape, index) + gap
}

export function endOf(tape: Tape, index: number): number {
  return gapOf(tape, index) === WIDE ? tape.wide[index][2] : tape.bases[index >> 5] + (tape.words[index] >>> 19)
}

/** The same object each time. */
export function tokenAt(tape: Tape, index: number, Class: typeof Token): Token {
  return itemAt(tape.tokens, index) ?? shelve(tape.tokens, index, passingToken(tape, index, Class))
}

/** For a token that no node will hand out: it is not kept. */
export function passingToken(tape: Tape, index: number, Class: typeof Token): Token {
  const known = itemAt(tape.tokens, index)
  return known ?? new Class(tape, kindOf(tape, index), fromOf(tape, index), startOf(tape, index), endOf(tape, index))
}
