// Finds out what a mistake's message is to say.
import type { Cursor } from '../parse/cursor.js'
import type { Mistake } from '../parse/mistake.js'
import { hasBit } from '../parse/token-sets.js'
import { lineEnd } from '../tree/source.js'
import { OTHER, type Token } from '../tree/token.js'
import { oddCharacterIn, quote } from './characters.js'
import { damageIn } from './damage.js'
import { openerAt } from './earlier.js'
import type { ErrorFacts, Explanation } from './facts.js'
import { lostQuoteBefore } from './lost-quote.js'
import { foreignQuotes, innerQuote } from './quotes.js'
import { Scene } from './scene.js'
import { hintOf, placeOf, sentenceFor } from './sentence.js'
import { typoIn } from './typo.js'
import { isBareName, nounOf } from './vocabulary.js'
import { type Closer, wantedAt } from './wanted.js'

export { FARTHEST_CAUSE } from './scene.js'

export function explain(cursor: Cursor, mistake: Mistake): Explanation {
  const { parts } = cursor
  const { token: found, expected } = mistake
  const scene = new Scene(cursor, mistake)
  const facts: ErrorFacts = { wanted: [], mark: scene.spot(found.start, found.end) }
  const given = mistake.problem ?? found.$problem
  if (given) return { problem: given, facts }
  const lost = lostQuoteBefore(parts, cursor.tape, mistake.index)
  if (lost !== undefined) return lostQuote(scene, cursor.tokenAt(lost))
  facts.wanted = wantedAt(scene, closerIn(scene, facts))

  for (const token of scene.near) {
    const damage = damageIn(token, found, expected)
    if (damage) {
      facts.damage = { token: parts.types[damage.aim][0], cause: damage.cause }
      facts.mark = scene.spot(damage.offset, damage.offset + damage.text.length)
      Object.assign(facts, fact('innerQuote', innerQuote(scene)))
      const hint = facts.innerQuote ? hintOf(parts, found, facts) : ''
      return {
        problem: `This ${nounOf(parts, damage.aim)} ${damage.predicate}${hint}`,
        facts,
        damageStart: token.start,
      }
    }
    // A quoted text may hold anything.
    const isName = isBareName(token)
    const odd = (isName || token.$id <= OTHER) && oddCharacterIn(token.text, isName)
    if (!odd) continue
    facts.mark = scene.spot(token.start + odd.at, token.start + odd.at + odd.text.length)
    facts.character = { ...facts.mark, name: odd.name }
  }

  Object.assign(facts, causeIn(scene))
  return { problem: sentenceFor(parts, found, facts), facts }
}

function lostQuote(scene: Scene, string: Token): Explanation {
  const { start, end, type, $id } = string
  const next = placeOf(scene.spot(end - 1, end))
  return {
    problem: `This ${nounOf(scene.parts, $id)} has no closing quote, and so runs on to the quote at ${next}`,
    facts: {
      wanted: [],
      mark: scene.spot(start, lineEnd(scene.text, start)),
      damage: { token: type, cause: 'unclosed' },
    },
    damageStart: start,
    blamed: string,
  }
}

/** The surest cause comes first. */
function causeIn(scene: Scene): Partial<ErrorFacts> {
  const quoting = fact('innerQuote', innerQuote(scene)) ?? fact('quotes', foreignQuotes(scene))
  if (quoting) return quoting
  const [found, before] = scene.near
  const cause: Partial<ErrorFacts> =
    before?.text === ',' && /^[)\]},;]?$/.test(found.text)
      ? { comma: scene.spot(before.start, before.end) }
      : (scene.parts.wording.keywordCause?.(scene as never) ?? {})
  return cause.order ? cause : Object.assign(cause, fact('typo', typoIn(scene)))
}

function fact<Name extends keyof ErrorFacts>(name: Name, value: ErrorFacts[Name]): Partial<ErrorFacts> | undefined {
  return value && { [name]: value }
}

/** The wanted closer of the innermost open bracket. Notes that bracket among the facts. */
function closerIn(scene: Scene, facts: ErrorFacts): Closer | undefined {
  const { cursor, parts, mistake } = scene
  let closer: Closer | undefined
  parts.wording.pairs.forEach((pair, kind) => {
    const id = pair[1].find((each) => hasBit(scene.expected, each))
    const at = id ? openerAt(cursor.tape, mistake.index, pair, ((cursor.openers ??= [])[kind] ??= {})) : -1
    const opener = at >= 0 && cursor.tokenAt(at)
    if (!opener || opener.start < (facts.opener?.offset ?? 0)) return
    facts.opener = scene.spot(opener.start, opener.end)
    closer = [id!, `the ${nounOf(parts, id!)} that closes ${quote(opener.text)} at ${placeOf(facts.opener)}`]
  })
  return closer
}
