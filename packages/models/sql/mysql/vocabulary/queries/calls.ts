import { base } from './$layer.js'

export class BinaryCast extends base.BinaryCast {
  override targetType(): string {
    return this.children[0]!.text
  }
}

export class SequenceValue extends base.SequenceValue {
  /** That of the function which does the same. */
  override functionName(): string {
    return super.functionName() === 'next' ? 'nextval' : 'lastval'
  }
}
