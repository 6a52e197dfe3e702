import type { Diagnostic } from '../text/diagnostic.js'

/** A diagnostic that may come with the input that shows it. */
export interface Finding extends Diagnostic {
  readonly input?: string
  /** The rule to parse the input as, where that is not the start rule. */
  readonly start?: string
  /** For an ambiguity: the parser's tree and another, as S-expressions. */
  readonly trees?: readonly [string, string]
  /** For a reserved word: the word, and the line that mends it. */
  readonly word?: string
  readonly fix?: string
}
