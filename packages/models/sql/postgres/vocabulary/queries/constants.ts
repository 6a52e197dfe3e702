import { base } from './$layer.js'

export class BitStringLiteral extends base.BitStringLiteral {
  toValue(): string {
    const digits = this.$unescaped(this.text.slice(1))
    if (/^b/i.test(this.text)) return digits
    return digits.replace(/[\da-f]/gi, (digit) => parseInt(digit, 16).toString(2).padStart(4, '0'))
  }
}
