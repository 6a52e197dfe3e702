// A token automaton that is too large to write as branches: engines do not optimise so long a function.
import { type DeadEnds, countUpTo, isDeadEnd } from './lexer-support.js'

/**
 * What a state gives, what it gives at the end of the text, and its number among those that check for a dead end; each
 * -1 for none. The fourth is the token type that it is on the way to, or 0. Then come runs of letters, as a length and the state that they lead to, or -1.
 */
export type StateRow = readonly number[]

const ASCII = 128
const SURROGATES = 0xd800
// The cells of a row, before those of its letters.
const KIND = 0
const KIND_AT_END = 1
const DEAD_END = 2
const AIM = 3
const LETTERS = 4

export class TokenTable {
  /** Of the last run: where its longest match ends, how far it went, and toward what type of token. */
  end = 0
  reach = 0
  aim = 0
  readonly #bounds: readonly number[]
  readonly #letters: readonly number[]
  readonly #ascii: Uint16Array
  /** A row for each state: its four numbers, then by letter the row that it leads to. */
  readonly #cells: Int32Array

  /** The code points below each of `bounds`, and above the last, have the letter at that index. */
  constructor(bounds: readonly number[], letters: readonly number[], rows: readonly StateRow[]) {
    const width = Math.max(...letters) + 1 + LETTERS
    this.#bounds = bounds
    this.#letters = letters.map((letter) => letter + LETTERS)
    this.#ascii = Uint16Array.from({ length: ASCII }, (_, code) => this.#letters[countUpTo(bounds, code)])
    this.#cells = new Int32Array(rows.length * width).fill(-1)
    rows.forEach((row, state) => {
      this.#cells.set(row.slice(0, LETTERS), state * width)
      for (let at = LETTERS, from = state * width + LETTERS; at < row.length; at += 2)
        this.#cells.fill(row[at + 1] < 0 ? -1 : row[at + 1] * width, from, (from += row[at]))
    })
  }

  /** The kind of the longest match, or -1. The text must not end here. */
  run(lexer: DeadEnds, text: string, at: number): number {
    const cells = this.#cells
    const ascii = this.#ascii
    const { length } = text
    const limit = at < lexer.vainTo ? 0 : length
    let kind = -1
    let end = at
    let row = 0
    for (;;) {
      let code = text.charCodeAt(at)
      if (code >= SURROGATES) code = text.codePointAt(at)!
      const next = cells[row + (code < ASCII ? ascii[code] : this.#letters[countUpTo(this.#bounds, code)])]
      if (next < 0) break
      row = next
      at += code > 0xffff ? 2 : 1
      // Most characters leave the state as it is, as those of a name or a string do.
      while (at < limit && (code = text.charCodeAt(at)) < ASCII && cells[row + ascii[code]] === row) at++
      if (cells[row + KIND] >= 0) {
        kind = cells[row + KIND]
        end = at
      }
      if (at < limit) continue
      if (at === length && cells[row + KIND_AT_END] >= 0) [kind, end] = [cells[row + KIND_AT_END], at]
      if (at === length || (cells[row + DEAD_END] >= 0 && isDeadEnd(lexer, cells[row + DEAD_END], at, length))) break
    }
    this.end = end
    this.reach = at
    this.aim = cells[row + AIM]
    return kind
  }
}
