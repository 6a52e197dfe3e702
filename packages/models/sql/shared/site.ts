/** What these layers read of a token. */
export interface Lexeme {
  readonly type: string
  readonly category: string
  readonly text: string
  readonly start: number
  readonly end: number
}

/** What the runtime tells the shipped layers about a place in the text: a `TokenMatch`, and more. */
export interface Site {
  readonly input: string
  readonly start: number
  readonly end: number
  /** The tokens before the place, nearest first. */
  $before(): Generator<Lexeme, undefined>
  /** Where a tool reads a tree's token again, with nothing before it: that token. */
  readonly $reread: Lexeme | undefined
  /** The rule that the text is read as. */
  readonly $rule: string
  /** Tells a stream that more text could change the answer. */
  $ranOut(): void
}
