import { base } from './$layer.js'

export abstract class Constant extends base.Constant {
  /** What it stands for. */
  abstract toValue(): string | number | bigint | boolean | Uint8Array | null

  /** What one quoted token stands for, by the dialect's rules. */
  $unescaped(text: string): string {
    return text.slice(1, -1).replaceAll("''", "'")
  }
}

export abstract class StringConstant extends base.StringConstant {
  override toValue(): string {
    return this.$unescaped(this.text)
  }
}

export abstract class BitsConstant extends base.BitsConstant {
  /** Bytes; or in PostgreSQL, whose bits need not fill a byte, a string of `0` and `1`. */
  abstract override toValue(): Uint8Array | string
}

export abstract class TypedConstant extends base.TypedConstant {
  /** What is in its quotes. */
  override toValue(): string | Uint8Array {
    return this.$unescaped(this.children.find(({ type }) => type === 'STRING')?.text ?? '')
  }

  /** What is written before the quotes, such as `DATE`. */
  valueType(): string {
    const { children } = this
    const head = children.slice(
      0,
      children.findIndex(({ type }) => type.endsWith('STRING')),
    )
    return head.map(({ text }) => text).join('')
  }
}

export class NumberLiteral extends base.NumberLiteral {
  /** A whole number that a `number` cannot hold is a `bigint`. A fraction is the nearest `number`. */
  toValue(): number | bigint {
    const digits = this.text.replaceAll('_', '')
    const number = Number(digits)
    return Number.isSafeInteger(number) || !/^(\d+|0[xob].+)$/i.test(digits) ? number : BigInt(digits)
  }
}

export class NullLiteral extends base.NullLiteral {
  toValue(): null {
    return null
  }
}
