import type { Overrun } from '../tree/source.js'
import type { Tape } from '../tree/tape.js'
import type { TokenRow } from '../tree/token.js'
import type { Token } from '../tree/token.js'
import type { TraceEvent } from './trace.js'

export interface ParseOptions<Rule = string> {
  /** The rule that the whole text must match. */
  readonly start?: Rule | undefined
  /** Named in errors. */
  readonly fileName?: string | undefined
  /** A longer text is refused at once, with a `ParseError`. For `stream`, it limits each item. */
  readonly maxLength?: number | undefined
  /** Called for each rule and token, in a parser built with `trace`. */
  readonly trace?: ((event: TraceEvent) => void) | undefined
}

/** Gives the end of a damaged token that is to stay one token, or 0. */
export type Widen = (
  language: { readonly types: readonly TokenRow[]; readonly sets: Uint8Array },
  text: string,
  kind: number,
  start: number,
  overrun: Overrun,
) => number

/** What a stream has to be told, to read a text that is a window on its input. */
export interface WindowWatcher {
  opened(tape: Tape): void
  madeLexer(lexer: object): void
  /** The token that is being read might be another if the text went on. */
  ranOut(): void
  /** A refined lexer has asked for the text, having read up to an offset. */
  readInput(offset: number): void
}

/** Every cursor over one text shares these, a refined lexer's and a guest's too. */
export interface ReadOptions extends ParseOptions {
  $widen?: Widen | undefined
  readonly $window?: WindowWatcher | undefined
  /** Is filled with the gaps that the grammar tests: by where each ends, the kinds of gap that would answer alike. */
  readonly $testedGaps?: Map<number, number> | undefined
  /** Is shown each token that a refined lexer has just read from the text, and may cut it short. */
  $trim?: ((cursor: never) => void) | undefined
  /** Set by `lexical`: the token whose text is being read again. */
  $reread?: Token
}
