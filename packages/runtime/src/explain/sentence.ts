// Puts the facts of a mistake into words.
import type { Parts } from '../parse/cursor.js'
import { EOF, INVALID, type Token } from '../tree/token.js'
import { codeOf, quote, shortened } from './characters.js'
import type { ErrorFacts, Spot } from './facts.js'
import { QUOTES } from './quotes.js'
import { nameOf, nounOf } from './vocabulary.js'
import { listed } from './wanted.js'

export function placeOf({ line, column }: Spot): string {
  return `${line}:${column}`
}

export function sentenceFor(parts: Parts, found: Token, facts: ErrorFacts): string {
  const { $id, text } = found
  const { wanted, isReserved } = facts
  const met = $id === EOF ? 'end of input' : text ? quote(text) : nounOf(parts, $id)
  const hint = hintOf(parts, found, facts)
  const opening = $id === INVALID && !hint ? 'Invalid token' : isReserved ? 'Unexpected reserved word' : 'Unexpected'
  return `${opening} ${met}${wanted.length ? `; expected ${listed(wanted)}` : ''}${hint}`
}

/** A sentence to add, or nothing. */
export function hintOf(parts: Parts, found: Token, facts: ErrorFacts): string {
  const { character, innerQuote, quotes, order, typo, reserved, comma } = facts
  if (character) return `. The character at ${placeOf(character)} is ${character.name} (${codeOf(character.text)})`
  if (innerQuote) {
    const { token, text, escape } = innerQuote
    const holder = nameOf(
      parts,
      parts.types.findIndex(([name]) => name === token),
    )
    return `. A quote inside ${holder}, as at ${placeOf(innerQuote)}, is ${escape === text + text ? 'doubled' : 'escaped'}: ${escape}`
  }
  if (quotes) {
    const { category, mended } = quotes
    return `. ${category === 'string' ? 'Strings' : 'Names'} take ${QUOTES[mended[0] + mended.at(-1)]}: ${shortened(mended)}`
  }
  if (order) return `. ${phrase(order.part)} must come before ${phrase(order.before)} at ${placeOf(order.before)}`
  if (typo)
    return `. Did you mean ${quote(typo.keyword)}${typo.offset === found.start ? '' : ` for ${quote(typo.text)} at ${placeOf(typo)}`}?`
  if (reserved) {
    const which =
      reserved.offset === found.start ? '' : `. ${quote(reserved.text)} at ${placeOf(reserved)} is a reserved word`
    return which + (reserved.asName ? `. As a name, it is written ${reserved.asName}` : '')
  }
  return comma ? `. The comma at ${placeOf(comma)} has nothing after it` : ''
}

function phrase({ text }: Spot): string {
  return quote(text.replace(/\s+/g, ' '))
}
