import { type Source, lineAndColumn, textBetween } from './source.js'

export const EOF = 0
/** Text that no token matches, or a token that never ends. */
export const INVALID = 1
export const OTHER = 2

/**
 * A token type: its name, its category, a literal's text, the types that a soft keyword may stand in for, and whether it
 * is an on-demand token that takes in the trivia before it.
 */
export type TokenRow = readonly [
  name: string,
  category: string,
  text?: string,
  softFor?: readonly number[],
  takesTrivia?: true,
]

/** How many properties its constructor sets. */
export const TOKEN_FIELDS = 5

export class Token {
  declare $source: Source
  declare $id: number
  /** Where the leading trivia starts, which is where the token before it ends. */
  declare $from: number
  declare start: number
  declare end: number
  /** On the prototype of each language's own class. */
  declare $types: readonly TokenRow[]
  /** Also there: its language's parts, whose lexer can be asked about it. */
  declare $parts: unknown
  /** Why a refined lexer made this invalid token. */
  declare $problem?: string
  /** Set by `recover` on a token that the text lacks. It is empty. */
  declare missing?: true
  /** Set by `recover` on a token that the grammar has no place for. */
  declare skipped?: true

  constructor(source: Source, id: number, from: number, start: number, end: number) {
    this.$source = source
    this.$id = id
    this.$from = from
    this.start = start
    this.end = end
  }

  get type(): string {
    return this.$types[this.$id][0]
  }

  get category(): string {
    return this.$types[this.$id][1]
  }

  get text(): string {
    return textBetween(this.$source, this.start, this.end)
  }

  /** The trivia before it. */
  get leading(): string {
    return textBetween(this.$source, this.$from, this.start)
  }

  /** From 1. */
  get line(): number {
    return lineAndColumn(this.$source, this.start)[0]
  }

  /** From 1. */
  get column(): number {
    return lineAndColumn(this.$source, this.start)[1]
  }

  toString(): string {
    return this.text
  }

  toJSON(): object {
    return { type: this.type, text: this.text, start: this.start, end: this.end }
  }

  /** Otherwise `console.log` would show neither its type nor its text. */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return this.toJSON()
  }
}
