// The text of a token that has not been made. Making it would cost more than all else that `value()` does for a string.
import { itemAt } from './shelves.js'
import { textBetween } from './source.js'
import { type Tape, endOf, passingToken, startOf } from './tape.js'
import { Token } from './token.js'

const DOUBLE_QUOTE = 34
const SINGLE_QUOTE = 39

/** The last class that was seen to have no refinement, which might have a `text` of its own. */
let plainClass: typeof Token | undefined

function quotesAt(text: string, offset: number): number {
  const code = text.charCodeAt(offset)
  return code === DOUBLE_QUOTE || code === SINGLE_QUOTE ? 1 : 0
}

export function withoutQuotes(text: string): string {
  return quotesAt(text, 0) ? text.slice(1, -1) : text
}

export function textAt(tape: Tape, index: number, Class: typeof Token, dropsQuotes: boolean): string {
  if (Class !== plainClass && Object.getPrototypeOf(Class) === Token) plainClass = Class
  // A token that has been read may have been changed.
  if (Class !== plainClass || itemAt(tape.tokens, index) !== undefined) {
    const { text } = passingToken(tape, index, Class)
    return dropsQuotes ? withoutQuotes(text) : text
  }
  const { source } = tape
  const start = startOf(tape, index)
  const margin = dropsQuotes ? quotesAt(source.text, start - (source.origin?.offset ?? 0)) : 0
  return textBetween(source, start + margin, endOf(tape, index) - margin)
}
