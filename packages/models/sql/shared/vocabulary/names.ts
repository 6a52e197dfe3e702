import { base, TableRules } from './$layer.js'

export abstract class AnyName extends base.AnyName {
  /** The name without quotes, in the letter case in which the engine keeps it. */
  toValue(): string {
    return new TableRules().nameOf(this.text)
  }

  /** Equal for two names of one column or function. */
  toKey(): string {
    return new TableRules().keyOf(this.toValue())
  }
}
