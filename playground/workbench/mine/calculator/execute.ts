import { base } from './$layer.js'

export class Times extends base.Times {
  override execute(stack: number[]): void {
    const [left, right] = this.operands(stack)
    stack.push(left * right)
  }
}
