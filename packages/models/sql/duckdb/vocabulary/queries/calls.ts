import { base, Selection, type Expr, type Query } from './$layer.js'

export class TryCast extends base.TryCast {
  override functionName(): string {
    return 'try_cast'
  }
}

export class MethodCall extends base.MethodCall {
  /** What is before the dot comes first. */
  override arguments(): (Expr | Query)[] {
    const receiver = this.parent instanceof Selection ? [this.parent.operand] : []
    return [...receiver, ...super.arguments()]
  }
}
