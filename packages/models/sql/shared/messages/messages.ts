import type { Lexeme, Site } from '../site.js'
import language, { base, ParseError } from './$layer.js'
import { layerFor } from './missing-layers.js'
import { isReadOnly, writeAt } from './read-only.js'

/** The tokens that could have come where a text goes wrong, or nothing if it is valid. */
function expectedIn(text: string): readonly string[] | undefined {
  try {
    language.parse(text)
    return undefined
  } catch (error) {
    return error instanceof ParseError ? error.expected : undefined
  }
}

let tokenNames: ReadonlySet<string> | undefined
let readOnly: boolean | undefined

function hasToken(name: string): boolean {
  return (tokenNames ??= new Set(language.tokenTypes.map((type) => type.name))).has(name)
}

/** The full dialects have this layer too, and a user may add writes to any. So the composed language is asked. */
function lacksWrites(): boolean {
  if (readOnly === undefined) {
    // The trials have errors of their own.
    readOnly = false
    readOnly = isReadOnly(expectedIn)
  }
  return readOnly
}

export class Parser extends base.Parser {
  /** The runtime calls this for each error, before `describe`. */
  $reword(problem: string, site: Site, found: Lexeme, expected: readonly number[]): string {
    const expects = (name: string): boolean => expected.some((id) => language.tokenTypes[id]!.name === name)
    const write = writeAt(site, found, expects)
    if (write && lacksWrites()) return `${write} is not allowed: this dialect is read-only`
    const missing = layerFor(site, found, { hasToken, expects })
    return missing ? `${problem}. To read ${missing.text}, add the layer aheadjs/models/sql/${missing.layer}` : problem
  }
}
