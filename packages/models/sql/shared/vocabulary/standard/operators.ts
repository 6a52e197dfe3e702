import { wordsOf } from '../nodes.js'
import { base, type AstNode } from './$layer.js'

export class Quantified extends base.Quantified {
  get right(): AstNode {
    return this.set
  }

  /** With its quantifier, as in `= any` or `< all`. */
  override operatorName(): string {
    return `${super.operatorName()} ${wordsOf(this.set)[0] === 'all' ? 'all' : 'any'}`
  }
}
