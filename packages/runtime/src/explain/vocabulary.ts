// What errors need to know of a language's tokens. It is worked out at the first error.
import type { Parts } from '../parse/cursor.js'
import { type Bits, bitsFor } from '../parse/token-sets.js'
import type { Token, TokenRow } from '../tree/token.js'
import { quote, unicode } from './characters.js'
import { Dictionary, type Spelling, spellingOf } from './nearest.js'

export const WORD = '^[\\p{L}_][\\p{L}\\d_]*'

export interface Vocabulary {
  /** By token type, the spelling of each that is a word. */
  readonly words: readonly (Spelling | undefined)[]
  readonly keywords: Dictionary
  readonly separators: Readonly<Bits>
  readonly operators: Readonly<Bits>
  /** The types that are no literals. */
  readonly patterns: Readonly<Bits>
  /** By token type, what it is called, once that has been asked. */
  readonly names: string[]
  /** By category, the two quotes that its tokens take or else '', once that has been asked. */
  readonly quotes: Record<string, string>
  /** The type of a word that is no keyword, once that has been asked. */
  plainName?: number
}

const vocabularies = /* @__PURE__ */ new WeakMap<Parts['types'], Vocabulary>()

export function vocabularyOf({ types }: Parts): Vocabulary {
  let vocabulary = vocabularies.get(types)
  if (!vocabulary) {
    const words = types.map(([, , text = '']) => (unicode(WORD).test(text) ? spellingOf(text) : undefined))
    const thoseThat = (test: (row: TokenRow) => boolean): Bits =>
      bitsFor(
        types,
        [...types.keys()].filter((id) => test(types[id])),
      )
    vocabulary = {
      words,
      keywords: new Dictionary(words.filter((word) => word !== undefined)),
      separators: thoseThat(([, , text]) => text === ',' || text === ';'),
      operators: thoseThat(([, category]) => category === 'operator'),
      patterns: thoseThat(([, , text]) => !text),
      names: types.map(() => ''),
      quotes: {},
    }
    vocabularies.set(types, vocabulary)
  }
  return vocabulary
}

export function nameOf(parts: Parts, id: number, { names }: Vocabulary = vocabularyOf(parts)): string {
  return (names[id] ||= parts.wording.tokens[id] ?? quote(parts.types[id][2]!))
}

export function isBareName({ category, text }: Token): boolean {
  return category === 'identifier' && !/^["'`[]/.test(text)
}

/** Its name without an article. */
export function nounOf(parts: Parts, id: number): string {
  return nameOf(parts, id).replace(/^(an?|the) /, '')
}
