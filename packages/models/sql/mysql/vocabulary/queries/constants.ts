import { bytesOf } from '../../../shared/vocabulary/bytes.js'
import { base } from './$layer.js'

/** `\%` and `\_` keep their backslash, for LIKE. */
const ESCAPES: Readonly<Record<string, string>> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
}

/** `x'41'`, `0x41`, `b'01'` or `0b01`. */
function bitsOf(text: string): Uint8Array {
  return bytesOf(text.slice(2).replace("'", ''), /^0?x/i.test(text) ? 16 : 2)
}

export abstract class Constant extends base.Constant {
  override $unescaped(text: string): string {
    const quoted = text.replace(/^n/i, '')
    const escape = quoted[0] === '"' ? /""|\\([^])/g : /''|\\([^])/g
    return quoted.slice(1, -1).replace(escape, (pair, letter) => (letter ? (ESCAPES[letter] ?? letter) : pair[0]))
  }
}

export abstract class StringConstant extends base.StringConstant {
  /** Strings that follow each other are one. */
  override toValue(): string {
    return this.children.map(({ text }) => this.$unescaped(text)).join('')
  }
}

export class BitStringLiteral extends base.BitStringLiteral {
  toValue(): Uint8Array {
    return bitsOf(this.text)
  }
}

export class IntroducedString extends base.IntroducedString {
  override toValue(): string | Uint8Array {
    return this.bits ? bitsOf(this.bits.text) : this.strings.map(({ text }) => this.$unescaped(text)).join('')
  }
}
