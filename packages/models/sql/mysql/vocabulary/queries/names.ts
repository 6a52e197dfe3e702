import { base } from './$layer.js'

export abstract class AnyName extends base.AnyName {
  /** Letter case matters only for a table or a schema, so compare those by `toValue()`. */
  override toKey(): string {
    return this.toValue().toLowerCase()
  }
}
