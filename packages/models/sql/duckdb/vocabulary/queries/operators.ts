import { base } from './$layer.js'

export class IsNotNull extends base.IsNotNull {
  override operatorName(): string {
    return 'is not null'
  }
}
