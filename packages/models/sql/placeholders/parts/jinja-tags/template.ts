import type { Site } from '../../../shared/site.js'

/** Where Jinja code that starts at `from` ends, with its `closer`, or -1. Strings and dictionaries in it may hold a closer. */
export function endOfCode(text: string, from: number, closer: string): number {
  for (let at = from, depth = 0; at < text.length; at++) {
    const character = text[at]
    if (depth === 0 && text.startsWith(closer, at)) return at + closer.length
    if (character === '{') depth++
    else if (character === '}' && depth > 0) depth--
    else if (character === "'" || character === '"')
      for (at++; at < text.length && text[at] !== character; at++) if (text[at] === '\\') at++
  }
  return -1
}

/** Whether a brace is SQL's own: in DuckDB, the key in `MAP {…}` may start with anything. */
export function opensMap(site: Site): boolean {
  return site.$reread ? site.$reread.text === '{' : site.$before().next().value?.type === '"map"'
}
