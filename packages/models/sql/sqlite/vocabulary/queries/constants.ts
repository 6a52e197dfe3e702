import { bytesOf } from '../../../shared/vocabulary/bytes.js'
import { base } from './$layer.js'

export class BlobLiteral extends base.BlobLiteral {
  toValue(): Uint8Array {
    return bytesOf(this.text.slice(2, -1), 16)
  }
}

export class NumberLiteral extends base.NumberLiteral {
  /** An integer has 64 bits. In hexadecimal the highest is the sign, and a longer decimal one is a real number. */
  override toValue(): number | bigint {
    const value = super.toValue()
    if (typeof value === 'number') return value
    const signed = BigInt.asIntN(64, value)
    if (signed !== value && !/^0x/i.test(this.text)) return Number(value)
    return Number.isSafeInteger(Number(signed)) ? Number(signed) : signed
  }
}
