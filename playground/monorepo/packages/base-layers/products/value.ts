import { base } from './$layer.js'

export class Product extends base.Product {
  override value(): number {
    return this.left.value() * this.right.value()
  }
}
