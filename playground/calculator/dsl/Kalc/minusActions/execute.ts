import { base } from './$layer.js'

export class Minus extends base.Minus {
  override execute(stack: number[]): void {
    const [left, right] = this.operands(stack)
    stack.push(left - right)
  }
}
