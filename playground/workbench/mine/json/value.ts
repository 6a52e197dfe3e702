import { base } from './$layer.js'

export class DateValue extends base.DateValue {
  value(): string {
    return new Date(this.DATE.text.slice(1)).toISOString()
  }
}
