import type { Token } from '../tree/token.js'

/** A piece of the input. Lines and columns count from 1. */
export interface Spot {
  offset: number
  line: number
  column: number
  text: string
}

/** What a message says, as data. */
export interface ErrorFacts {
  /** What could have come, in the message's words, the likeliest first. It has those that the message leaves out too. */
  wanted: string[]
  /** What the caret points at: the token, or else what spoils it. */
  mark: Spot
  /** The type of a token that starts well and goes wrong, and how it does. */
  damage?: { token: string; cause: 'unclosed' | 'line break' | 'escape' | 'character' }
  /** A character that cannot be seen, or that looks like another. */
  character?: Spot & { name: string }
  /** A word that is nearly a keyword which fits in its place. */
  typo?: Spot & { keyword: string }
  /** The token is a keyword, where a name could have come. */
  isReserved?: true
  /** A keyword in whose place a name would fit, and how it is quoted to be one. It may be before the error. */
  reserved?: Spot & { asName?: string }
  /** The first words of a part that is out of place, and of the part that it must come before. */
  order?: { part: Spot; before: Spot }
  /** A quote that ends a token of this type too soon, and how it is written inside one. */
  innerQuote?: Spot & { token: string; escape: string }
  /** A name or a string in the wrong quotes, and the same in the right ones. */
  quotes?: Spot & { category: 'identifier' | 'string'; mended: string }
  /** A comma that has nothing after it. */
  comma?: Spot
  /** What a wanted closer would close. */
  opener?: Spot
}

export interface Explanation {
  readonly problem: string
  readonly facts: ErrorFacts
  /** Where the damaged token starts, if there is one. */
  readonly damageStart?: number
  /** The token to put the error at, if that is not the one where the parser stopped. */
  readonly blamed?: Token
}

/** How a grammar speaks of its parts. */
export interface Wording {
  /** By token type, for those that are not called by their text. */
  readonly tokens: Readonly<Record<number, string>>
  /** By rule: what it is called, and the set of its first tokens. */
  readonly rules: Readonly<Record<number, readonly [label: string, first: number]>>
  /** The token types that open and close each kind of bracket. */
  readonly pairs: readonly (readonly [openers: readonly number[], closers: readonly number[]])[]
  /** Encoded sets of keywords, each with the keywords that start an optional part which one of the set may follow. */
  readonly wordsAfter: readonly (readonly [later: string, starts: readonly number[]])[]
  /** Is given the mistake's `Scene`. */
  readonly keywordCause?: (scene: never) => Partial<ErrorFacts>
  /** The keywords that join two of a kind, as `and` does: those of early layers first, and then the loosest. */
  readonly connectives: readonly number[]
}
