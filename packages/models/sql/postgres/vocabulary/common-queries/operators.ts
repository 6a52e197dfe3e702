import { base, QualifiedOperator, type AstNode } from './$layer.js'

export abstract class Operator extends base.Operator {
  /** For `OPERATOR(s.+)` it is `s.+`. */
  override operatorName(): string {
    const { operator } = this as { operator?: unknown }
    if (!(operator instanceof QualifiedOperator)) return super.operatorName()
    return [...operator.name.path.map((name) => name.toValue()), operator.name.symbol.text].join('.')
  }
}

export class AtTimeZone extends base.AtTimeZone {
  get left(): AstNode {
    return this.operand
  }

  get right(): AstNode {
    return this.zone
  }
}
