import type { Site } from '../site.js'
import { base } from './$layer.js'

function startsCommand(site: Site): boolean {
  if (site.$reread) return site.$reread.type === 'DOT_COMMAND'
  const last = site.$before().next().value
  return last ? last.type === '";"' || last.type === 'DOT_COMMAND' : /Script|Command/.test(site.$rule)
}

export class Parser extends base.Parser {
  /** Where a statement could start, a dot command takes the rest of its line. Elsewhere the dot is a token by itself. */
  dotCommandEnd(site: Site): number {
    if (!startsCommand(site)) return site.start + 1
    const { input } = site
    let { end } = site
    while (end < input.length && input[end] !== '\n' && input[end] !== '\r') end++
    return end
  }
}
