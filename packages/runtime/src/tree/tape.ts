// The tokens of one parse, four bytes each. Nodes hold indexes into it, and a `Token` is made when one is first read.
import { itemAt, shelve } from './shelves.js'
import { Storage } from './storage.js'
import { TOKEN_FIELDS, type Token } from './token.js'

export const MOST_TOKEN_TYPES = 4095
const BLOCK = 32
const WIDE = 127
const MOST_OFFSET = 8191

export class Tape extends Storage {
  length = 0
  extras = 0
  /** Where the last token ends. */
  end = 0
  /** An offset for each block of tokens, and the last of them. */
  bases: number[] = []
  base = 0
  /** For a token that does not fit its word: where its trivia starts, where it starts, and where it ends. */
  readonly wide: Record<number, readonly number[]> = {}
  /** Arrays that have been copied into a node, to be filled again. They would be half of a parse's garbage. */
  spare: unknown[][] = []

  /** A tape with the same words, which will hand out tokens of its own. The parse must be over. */
  twin(): Tape {
    const { length, extras, end, bases, base, wide } = this
    const twin = Object.assign(new Tape(this.text, this.words), { length, extras, end, bases, base, wide })
    if (this.source.origin) twin.source.origin = this.source.origin
    return twin
  }

  override isAsMade(token: Token, index: number): boolean {
    const { $id, $from, start, end } = token
    const isInPlace = $from === fromOf(this, index) && start === startOf(this, index) && end === endOf(this, index)
    return isInPlace && $id === kindOf(this, index) && Reflect.ownKeys(token).length === TOKEN_FIELDS
  }
}

/**
 * Its `words` have, by token: 12 bits of type, 7 of the length of its trivia, and 13 of its end, counted from its block's
 * base. From the far end come the extras, which do not fit in a node: the spans of long nodes, and arrays of tokens.
 */
export function createTape(text: string): Tape {
  return new Tape(text, allocate(Math.min(text.length >> 2, 1000) + BLOCK + 8))
}

const POOL_WORDS = 2048
let pool: ArrayBuffer | undefined
let pooled = POOL_WORDS

/** Short tapes share a buffer, since making one is a large part of parsing a short text. */
function allocate(size: number): Int32Array {
  if (size > POOL_WORDS / 4) return new Int32Array(size)
  if (pooled + size > POOL_WORDS) [pool, pooled] = [new ArrayBuffer(POOL_WORDS * 4), 0]
  return new Int32Array(pool!, ((pooled += size) - size) * 4, size)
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

/** Takes back the last token. */
export function retract(tape: Tape): void {
  tape.end = fromOf(tape, --tape.length)
  if (tape.length % BLOCK === 0) tape.bases.pop()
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

/** Adds to every offset. No token can be appended after that. */
export function move(tape: Tape, offset: number): void {
  if (!offset) return
  for (const index of Object.keys(tape.wide)) tape.wide[+index] = tape.wide[+index].map((each) => each + offset)
  tape.bases = tape.bases.map((base) => base + offset)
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
  return gap === WIDE ? tape.wide[index][1] : (index && endOf(tape, index - 1)) + gap
}

export function endOf(tape: Tape, index: number): number {
  const word = tape.words[index]
  return ((word >> 12) & WIDE) === WIDE ? tape.wide[index][2] : tape.bases[index >> 5] + (word >>> 19)
}

/** The same object each time. */
export function tokenAt(tape: Tape, index: number, Class: typeof Token): Token {
  return tape.handOut(index) ?? tape.keep(index, passingToken(tape, index, Class))
}

/** For a token that no node will hand out: it is not kept. */
export function passingToken(tape: Tape, index: number, Class: typeof Token): Token {
  const known = itemAt(tape.tokens, index)
  return (
    known ?? new Class(tape.source, kindOf(tape, index), fromOf(tape, index), startOf(tape, index), endOf(tape, index))
  )
}
