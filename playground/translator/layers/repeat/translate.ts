import type { Code } from 'aheadjs/vite'
import { base } from './$layer.js'

export class Repeat extends base.Repeat {
  override translate(code: Code): void {
    code.update(this.start, this.count.start, 'for (let left = ')
    code.update(this.open.start, this.open.end, '; left > 0; left--) {')
    super.translate(code)
  }
}
