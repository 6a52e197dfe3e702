import { base } from './$layer.js'

export abstract class Action extends base.Action {
  abstract execute(stack: number[]): void

  /** Takes the top two numbers, in the order in which they were pushed. */
  operands(stack: number[]): number[] {
    if (stack.length < 2) throw new RangeError(`"${this.text}" needs two numbers before it`)
    return stack.splice(-2)
  }
}

export class Push extends base.Push {
  override execute(stack: number[]): void {
    stack.push(Number(this.INTEGER.text))
  }
}

export class Plus extends base.Plus {
  override execute(stack: number[]): void {
    const [left, right] = this.operands(stack)
    stack.push(left + right)
  }
}

export class Actions extends base.Actions {
  value(): number {
    const stack: number[] = []
    for (const action of this) action.execute(stack)
    return stack[stack.length - 1]
  }
}

export class Main extends base.Main {
  override run(tree: Actions): void {
    console.log(tree.value())
  }
}
