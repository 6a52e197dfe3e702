import { base } from './$layer.js'

export class Power extends base.Power {
  override value(): number {
    return this.left.value() ** this.right.value()
  }
}
