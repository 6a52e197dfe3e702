import type { TokenMatch } from 'aheadjs/runtime'
import { base } from './$layer.js'

interface Placeholders {
  operatorEndAtPlaceholder?(match: TokenMatch): number
}

export class Parser extends base.Parser {
  /** An operator stops where a comment starts, or a placeholder if a layer reads those. */
  operatorEnd(match: TokenMatch): number {
    const { input, start, end } = match
    for (let at = start; at < end - 1; at++)
      if (input.startsWith('--', at) || input.startsWith('/*', at)) return at > start ? at : at + 2
    return (this as Placeholders).operatorEndAtPlaceholder?.(match) ?? end
  }
}
