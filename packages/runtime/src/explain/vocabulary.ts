// What errors need to know of a language's tokens. It is worked out at the first error.
import type { Parts } from '../parse/cursor.js'
import { quote, unicode } from './characters.js'
import { type Spelling, spellingOf } from './nearest.js'

export const WORD = '^[\\p{L}_][\\p{L}\\d_]*'

export interface Vocabulary {
  /** By token type, the spelling of each that is a word. */
  readonly words: readonly (Spelling | undefined)[]
  readonly keywords: readonly Spelling[]
  /** By token type, what it is called, once that has been asked. */
  readonly names: string[]
}

const vocabularies = /* @__PURE__ */ new WeakMap<Parts['types'], Vocabulary>()

export function vocabularyOf({ types }: Parts): Vocabulary {
  let vocabulary = vocabularies.get(types)
  if (!vocabulary) {
    const words = types.map(([, , text = '']) => (unicode(WORD).test(text) ? spellingOf(text) : undefined))
    vocabulary = { words, keywords: words.filter((word) => word !== undefined), names: types.map(() => '') }
    vocabularies.set(types, vocabulary)
  }
  return vocabulary
}

export function nameOf(parts: Parts, id: number, { names }: Vocabulary = vocabularyOf(parts)): string {
  return (names[id] ||= parts.wording.tokens[id] ?? quote(parts.types[id][2]!))
}

/** Its name without an article. */
export function nounOf(parts: Parts, id: number): string {
  return nameOf(parts, id).replace(/^(an?|the) /, '')
}
