import { base } from './$layer.js'

export class NotNull extends base.NotNull {
  override operatorName(): string {
    return 'is not null'
  }
}
