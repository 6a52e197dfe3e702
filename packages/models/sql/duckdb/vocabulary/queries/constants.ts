import { base } from './$layer.js'

export class BitStringLiteral extends base.BitStringLiteral {
  /** DuckDB reads `x'41'` as the string `x41`. */
  override toValue(): string {
    return this.text.charAt(0).toLowerCase() + this.$unescaped(this.text.slice(1))
  }
}
