import { base, type AstNode } from './$layer.js'

export class MemberOf extends base.MemberOf {
  get right(): AstNode {
    return this.array
  }

  override operatorName(): string {
    return 'member of'
  }
}
