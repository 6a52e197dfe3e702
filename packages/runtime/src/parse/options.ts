import type { Overrun } from '../tree/source.js'
import type { TokenRow } from '../tree/token.js'
import type { TraceEvent } from './trace.js'

export interface ParseOptions<Rule = string> {
  /** The rule that the whole text must match. */
  readonly start?: Rule | undefined
  /** Named in errors. */
  readonly fileName?: string | undefined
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

/** Every cursor over one text shares these, a refined lexer's and a guest's too. */
export interface ReadOptions extends ParseOptions {
  $widen?: Widen | undefined
  /** Is shown each token that a refined lexer has just read from the text, and may cut it short. */
  $trim?: ((cursor: never) => void) | undefined
}
