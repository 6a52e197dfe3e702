import { base } from './$layer.js'

export abstract class Expr extends base.Expr {
  abstract value(): number
}

export class Sum extends base.Sum {
  override value(): number {
    return this.left.value() + this.right.value()
  }
}

export class Literal extends base.Literal {
  override value(): number {
    return Number(this.NUMBER.text)
  }
}
