// Puts a mistake into words.
import type { Cursor } from '../parse/cursor.js'
import type { Mistake } from '../parse/mistake.js'
import { lineAndColumn } from '../tree/source.js'
import { EOF, INVALID, OTHER, type Token } from '../tree/token.js'
import { codeOf, oddCharacterIn, quote, unicode } from './characters.js'
import { damageIn } from './damage.js'
import { type KnownOpeners, openerAt, previous } from './earlier.js'
import type { ErrorFacts, Explanation, Spot } from './facts.js'
import { nearestOf } from './nearest.js'
import { WORD, nameOf, vocabularyOf } from './vocabulary.js'
import { type Closer, listed, wantedAt } from './wanted.js'

/** How many tokens before the error may be its cause. */
export const FARTHEST_CAUSE = 2

export function explain(cursor: Cursor & { openers?: KnownOpeners }, mistake: Mistake): Explanation {
  const { parts, tape } = cursor
  const { types, wording } = parts
  const { token: found, index, expected } = mistake
  const spot = (offset: number, text: string): Spot => {
    const [line, column] = lineAndColumn(tape, offset)
    return { offset, line, column, text }
  }
  const spotOf = ({ start, text }: Token): Spot => spot(start, text)
  const facts: ErrorFacts = { wanted: [], mark: spotOf(found) }
  const given = mistake.problem ?? found.$problem
  if (given) return { problem: given, facts }

  let closer: Closer | undefined
  wording.pairs.forEach((pair, kind) => {
    const id = pair[1].find((each) => expected.includes(each))
    const at = id ? openerAt(tape, index, pair, ((cursor.openers ??= [])[kind] ??= {})) : -1
    const opener = at >= 0 && spotOf(cursor.tokenAt(at))
    if (!opener || opener.offset < (facts.opener?.offset ?? 0)) return
    facts.opener = opener
    closer = [
      id!,
      `the ${nameOf(parts, id!).replace(/^an? /, '')} that closes ${quote(opener.text)} at ${placeOf(opener)}`,
    ]
  })
  facts.wanted = wantedAt(parts, mistake, closer)

  const near: [Token, number][] = []
  for (let at = index; at >= 0 && near.length <= FARTHEST_CAUSE; at = previous(tape, at))
    near.push([near.length ? cursor.tokenAt(at) : found, at])
  const { words, keywords } = vocabularyOf(parts)
  for (const [token, at] of near) {
    const { $id, start, text, category } = token
    const damage = damageIn(token, found, expected)
    if (damage) {
      facts.damage = { token: types[damage.aim][0], cause: damage.cause }
      facts.mark = spot(damage.offset, damage.text)
      return {
        problem: `This ${nameOf(parts, damage.aim).replace(/^(an?|the) /, '')} ${damage.predicate}`,
        facts,
        damageStart: start,
      }
    }

    // A quoted text may hold anything.
    const isName = category === 'identifier' && !/^["'`[]/.test(text)
    const odd = (isName || $id <= OTHER) && oddCharacterIn(text, isName)
    if (odd) facts.character = { ...(facts.mark = spot(start + odd.at, odd.text)), name: odd.name }

    // A language with no token for names reads a misspelt keyword a letter at a time.
    const word = $id <= OTHER ? unicode(WORD).exec(tape.text.slice(start, start + 99))?.[0] : isName && text
    if (!word || word.length < 3 || facts.typo || !nearestOf(word, keywords)) continue
    const fitting = (at === index ? expected : mistake.expectedAt(at)).map((id) => words[id])
    const keyword = nearestOf(
      word,
      fitting.filter((each) => each !== undefined),
    )
    if (keyword) facts.typo = { ...spot(start, word), keyword }
  }

  const isWord = words[found.$id] !== undefined
  if (isWord && expected.some((id) => types[id][1] === 'identifier')) facts.isReserved = true
  const before = near[1]?.[0]
  if (before?.text === ',' && (isWord || /^[)\]},;]?$/.test(found.text))) facts.comma = spotOf(before)
  return { problem: sentenceFor(cursor, found, facts), facts }
}

function placeOf({ line, column }: Spot): string {
  return `${line}:${column}`
}

function sentenceFor({ parts }: Cursor, { $id, text, start }: Token, facts: ErrorFacts): string {
  const { wanted, character, typo, comma, isReserved } = facts
  const met = $id === EOF ? 'end of input' : text ? quote(text) : nameOf(parts, $id).replace(/^an? /, '')
  const note = character
    ? `. The character at ${placeOf(character)} is ${character.name} (${codeOf(character.text)})`
    : typo
      ? `. Did you mean ${quote(typo.keyword)}${typo.offset === start ? '' : ` for ${quote(typo.text)} at ${placeOf(typo)}`}?`
      : comma
        ? `. The comma at ${placeOf(comma)} has nothing after it`
        : ''
  const opening = $id === INVALID && !note ? 'Invalid token' : isReserved ? 'Unexpected reserved word' : 'Unexpected'
  return `${opening} ${met}${wanted.length ? `; expected ${listed(wanted)}` : ''}${note}`
}
