// Only a parser knows where an on-demand token is, so such a language's tokens come from reading past any mistakes.
import type { ContextReader } from '../context/context-reader.js'
import { Cursor } from '../parse/cursor.js'
import { tokensOf } from '../parse/language.js'
import { addTrivia } from '../parse/lexer-support.js'
import { openSearching } from '../search/searching-reader.js'
import { EOF, type Token } from '../tree/token.js'
import { type Passage, demandsOf, guestOf, guestPassage, mend } from './mend.js'
import type { RecoveryParts } from '../stepper/stepper.js'

export function tokenizeInContext(parts: RecoveryParts, text: string): Token[] {
  return tokensIn({ parts, text, options: undefined, origin: 0 })
}

/** Every token, trivia too. */
function tokensIn(passage: Passage): Token[] {
  const { parts, text, options, origin } = passage
  if (!demandsOf(parts).length) return tokensOf(Object.assign(new Cursor(parts, text, options), { offset: origin }))

  const reader = Object.assign(openSearching(parts, text, options), { offset: origin }) as ContextReader
  try {
    reader.read()
  } catch {
    // What a refinement throws says nothing of the tokens.
  }
  const {
    text: { feed },
    reading: { entries, positions },
  } = mend({ ...passage, isEmbedded: false }, reader)
  const all: Token[] = []
  entries.forEach((entry, at) => {
    const token = feed.tokenAt(entry)
    for (const { id, start, end } of reader.triviaAt(positions.get(at) ?? entry))
      if (end <= token.start) addTrivia(all, new parts.Token(reader.tape, id, start, start, end))
    const guest = guestOf(parts, token)
    const own = guest
      ? tokensIn(guestPassage({ ...passage, text: text.slice(0, token.end) }, guest, token.start))
      : [token]
    for (const each of own) if (each.$id !== EOF) all.push(each)
  })
  return all
}
