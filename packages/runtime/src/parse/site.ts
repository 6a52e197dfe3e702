// What the shipped layers can ask about a place in the text, beyond what a user's method of `Parser` is told.
import { previous } from '../explain/earlier.js'
import type { Token } from '../tree/token.js'
import type { Cursor } from './cursor.js'

export class Site {
  /** The whole text. */
  declare readonly input: string
  declare readonly start: number
  declare readonly end: number
  readonly #cursor: Cursor
  readonly #last: number

  /** `last` is the tape's index of the token before the place, or -1. */
  constructor(cursor: Cursor, last: number, start: number, end: number) {
    this.input = cursor.tape.text
    this.start = start
    this.end = end
    this.#cursor = cursor
    this.#last = last
  }

  /** The tokens before the place, nearest first. In a stream they go back at least to the start of the item. */
  *$before(): Generator<Token, undefined> {
    const cursor = this.#cursor
    for (let at = this.#last; at >= 0; at = previous(cursor.tape, at)) yield cursor.tokenAt(at)
  }

  /** Where a tool reads a tree's token again, on a scrap of text that has nothing before it: that token. */
  get $reread(): Token | undefined {
    return this.start === 0 ? this.#cursor.options.$reread : undefined
  }

  /** The rule that the text is read as. */
  get $rule(): string {
    return this.#cursor.rule
  }

  /** Tells a stream that more text could change the answer. */
  $ranOut(): void {
    this.#cursor.ranOut()
  }
}
