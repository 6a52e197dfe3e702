// A node's first token and its length on the tape, as one small integer. Its offsets and outer tokens follow from that.
import { type Tape, addExtra, endOf, extraAt, fromOf, startOf } from './tape.js'

export type Span = number

/** The length of an empty node that stands at its next token's start, and not at the last one's end. */
export const ANCHORED = -1

export function spanOf(tape: Tape, first: number, length: number): Span {
  return length < 63 && first < 0x1000000 ? (first << 6) | (length + 1) : addLongSpan(tape, first, length)
}

function addLongSpan(tape: Tape, first: number, length: number): Span {
  addExtra(tape, first)
  return -addExtra(tape, length)
}

export function firstOf(tape: Tape, span: Span): number {
  return span < 0 ? extraAt(tape, ~span) : span >> 6
}

export function lengthOf(tape: Tape, span: Span): number {
  return span < 0 ? extraAt(tape, -span) : (span & 63) - 1
}

/** The index of a token at a distance from a span's first, or if that is negative, from its end. */
export function indexAt(tape: Tape, span: Span, distance: number): number {
  return firstOf(tape, span) + distance + (distance < 0 ? lengthOf(tape, span) : 0)
}

export function offsetOf(tape: Tape, span: Span, isEnd: boolean): number {
  const first = firstOf(tape, span)
  const length = lengthOf(tape, span)
  return isEnd && length > 0 ? endOf(tape, first + length - 1) : (length ? startOf : fromOf)(tape, first)
}
