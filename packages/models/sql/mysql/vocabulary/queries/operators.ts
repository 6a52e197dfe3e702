import { base, type AstNode } from './$layer.js'

export class MemberOf extends base.MemberOf {
  get right(): AstNode {
    return this.array
  }

  override operatorName(): string {
    return 'member of'
  }
}

export class Extraction extends base.Extraction {
  /** Its other token is the path. */
  override operatorName(): string {
    return this.operator.text
  }
}
