import type { Cursor } from '../parse/cursor.js'
import { countUpTo } from '../parse/lexer-support.js'
import { appendCopy, appendToken, fromOf, kindOf } from '../tree/tape.js'
import { EOF, type Token } from '../tree/token.js'
import type { Reading } from './reading.js'
import { type Text, missingToken } from './walk.js'

/** A reading's tokens with the edits made. They end with `EOF`. */
export class MendedTokens {
  /** Each run of skipped tokens, by the token that comes after it. */
  readonly skippedBefore: Map<Token, Token[]> = new Map()
  /** By index, where an on-demand token stands: the position that the tests before it looked at. */
  readonly positions: Map<number, number> = new Map()
  /** The indexes of the tokens at which guards and tests are waived, in order. */
  readonly waived: number[] = []
  /** An entry of the text's own tape, or `~index` for a token in `#made`. A long text then needs no objects. */
  readonly #list: number[] = []
  readonly #made: Token[] = []
  readonly #text: Text

  constructor(text: Text, { entries, positions, mistakes, waived }: Reading) {
    const { feed, stepper } = (this.#text = text)
    let skipped: Token[] | undefined
    const add = (entry: number, isWaived: boolean): void => {
      if (isWaived) this.waived.push(this.length)
      this.#list.push(entry)
      if (skipped) this.skippedBefore.set(this.tokenAt(this.length - 1), skipped)
      skipped = undefined
    }
    let copied = 0
    const copyUpTo = (end: number): void => {
      for (; copied < end; copied++) {
        if (positions.size && positions.has(copied)) this.positions.set(this.length, positions.get(copied)!)
        add(entries[copied], waived.size > 0 && waived.has(copied))
      }
    }
    const made = (token: Token): number => -this.#made.push(token)

    for (const { edit } of mistakes) {
      copyUpTo(edit.at)
      for (const id of edit.inserted) add(made(missingToken(text, id, entries[copied])), edit.isForced)
      while (copied < edit.at + edit.skipped)
        (skipped ??= []).push(Object.assign(feed.tokenAt(entries[copied++]), { skipped: true as const }))
    }
    copyUpTo(entries.length - 1)
    // An embedded text ends at a token of its host's.
    const end = entries[copied]
    const from = fromOf(feed.tape, end)
    const isOwn = feed.kindAt(end) === EOF
    if (!isOwn) this.positions.set(this.length, end)
    add(isOwn ? end : made(new stepper.parts.Token(feed.tape, EOF, from, from, from)), waived.has(copied))
  }

  get length(): number {
    return this.#list.length
  }

  kindAt(index: number): number {
    const entry = this.#list[index]
    return entry < 0 ? this.#made[~entry].$id : kindOf(this.#text.feed.tape, entry)
  }

  tokenAt(index: number): Token {
    const entry = this.#list[index]
    return entry < 0 ? this.#made[~entry] : this.#text.feed.tokenAt(entry)
  }

  /** Stands in for a lexer. The cursor's offset counts the tokens. */
  scan(cursor: Cursor): number {
    const entry = this.#list[Math.min(cursor.offset++, this.length - 1)]
    return entry < 0
      ? appendToken(cursor.tape, this.#made[~entry])
      : appendCopy(cursor.tape, this.#text.feed.tape, entry)
  }

  /** Whether a guard that looks at the tokens from one index to another is waived. */
  waives(from: number, to: number): boolean {
    return countUpTo(this.waived, to) > countUpTo(this.waived, from - 1)
  }
}
