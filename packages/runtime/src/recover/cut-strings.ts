// A string that has lost its closing quote ends with its line, so that the lines after it are read as they were meant.
import { endsAtOpeningQuote, isInWord, spansLines } from '../explain/lost-quote.js'
import type { Cursor, Parts } from '../parse/cursor.js'
import { lineEnd } from '../tree/source.js'
import { type Tape, append, endOf, fromOf, kindOf, retract, startOf } from '../tree/tape.js'
import { INVALID } from '../tree/token.js'
import { withoutPunctuation } from './widen.js'

export type StringCutter = (cursor: Cursor) => void

/**
 * Before the first error, the text is valid as it is. On that error's line, any string is suspect. On later lines it
 * must also end just where another would start, right before a word.
 */
export function stringCutter(text: string, firstError: number): StringCutter {
  const firstLineEnd = lineEnd(text, firstError)
  const isLost = (parts: Parts, tape: Tape, index: number): boolean => {
    if (!spansLines(tape, index) || startOf(tape, index) < firstError) return false
    const end = endOf(tape, index)
    const isSuspect = startOf(tape, index) < firstLineEnd || isInWord(text, end) || text[end] === '%'
    return isSuspect && endsAtOpeningQuote(parts, tape, index)
  }
  return (cursor) => {
    const { parts, tape } = cursor
    const index = tape.length - 1
    if (!isLost(parts, tape, index)) return
    const [kind, from, start] = [kindOf(tape, index), fromOf(tape, index), startOf(tape, index)]
    retract(tape)
    cursor.offset = withoutPunctuation(text, start + 1, lineEnd(text, start))
    append(tape, INVALID, from, start, cursor.offset)
    ;(tape.overruns ??= {})[start] = [text.length, kind]
  }
}

/** A refined lexer is given the cutter among its options, since it must see the token as it is cut. */
export function cuttingStrings<Given extends Parts>(parts: Given, cut: StringCutter): Given {
  if (parts.scan !== parts.scanText) return parts
  const scan = (cursor: Cursor): number => {
    parts.scan(cursor)
    cut(cursor)
    return kindOf(cursor.tape, cursor.tape.length - 1)
  }
  return { ...parts, scan }
}
