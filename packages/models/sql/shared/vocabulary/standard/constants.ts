import { base } from './$layer.js'

export class BooleanLiteral extends base.BooleanLiteral {
  toValue(): boolean {
    return this.text.toLowerCase() === 'true'
  }
}

export class TruthValue extends base.TruthValue {
  /** UNKNOWN is null. */
  toValue(): boolean | null {
    const word = this.text.toLowerCase()
    return word === 'true' || (word === 'false' ? false : null)
  }
}
