// A keyword where a name was meant, and a comma that only seems to have nothing after it.
import type { Parts } from '../parse/cursor.js'
import { kindOf } from '../tree/tape.js'
import { EOF, type Token } from '../tree/token.js'
import { previous } from './earlier.js'
import type { ErrorFacts } from './facts.js'
import { quoted } from './quotes.js'
import { type Scene, soleTokenOf } from './scene.js'
import { vocabularyOf } from './vocabulary.js'

/** How many tokens before the error a keyword may stand that was meant as a name. */
const FARTHEST_KEYWORD = 3

type Facts = Pick<ErrorFacts, 'isReserved' | 'reserved' | 'comma'>

export function keywordFacts(scene: Scene): Facts {
  const { parts, mistake } = scene
  const [found, before] = scene.near
  const isAfterComma = before?.text === ','
  const comma = (): Facts => ({ comma: scene.spot(before.start, before.end) })

  const isWord = vocabularyOf(parts).words[found.$id] !== undefined
  const facts: Facts = isWord && wantsName(scene, mistake.expected) ? { isReserved: true } : {}
  if (isWord && isAfterComma) {
    const isStray = scene.isCuredBy([before.start, before.end, ' '])
    if (facts.isReserved && !isStray && isMeantAsName(scene, found)) return { ...facts, ...reserved(scene, found) }
    if (facts.isReserved || isStray !== false) return { ...facts, ...comma() }
  } else if (facts.isReserved && !startsSomething(scene, found) && isMeantAsName(scene, found))
    return { ...facts, ...reserved(scene, found) }

  const earlier = earlierKeyword(scene)
  return earlier ? reserved(scene, earlier) : facts
}

function reserved(scene: Scene, { start, end, text }: Token): Facts {
  const asName = quoted(scene.parts, 'identifier', text)
  return { reserved: { ...scene.spot(start, end), ...(asName && { asName }) } }
}

/** Whether a keyword may stand in for any name. */
export function isSoft(parts: Parts, id: number): boolean {
  const vocabulary = vocabularyOf(parts)
  vocabulary.plainName ??= soleTokenOf(parts, 'anyname') ?? EOF
  return parts.types[id][3]?.includes(vocabulary.plainName) ?? false
}

function wantsName({ parts }: Scene, expected: readonly number[]): boolean {
  return expected.some((id) => parts.types[id][1] === 'identifier')
}

function isMeantAsName(scene: Scene, { start, end, text }: Token): boolean {
  // One more letter makes a name of it.
  return scene.isCuredBy([start, end, text + text.at(-1)]) === true
}

/** A name or a value after a keyword is more likely its own, as in `FROM WHERE a`, than the alias of a name. */
function startsSomething(scene: Scene, { end }: Token): boolean {
  const [{ $id }] = scene.tokensFrom(end, 1)
  return $id !== EOF && !scene.parts.types[$id][2] && scene.near[1]?.text !== '('
}

/** A keyword that starts an item of a list or an operand, so that the parser went on with it in its own sense. */
function earlierKeyword(scene: Scene): Token | undefined {
  const { cursor, parts, mistake } = scene
  const { token: found, expected } = mistake
  const { words } = vocabularyOf(parts)
  // At the end, a keyword is more likely the start of something unfinished.
  if (found.$id === EOF || found.text === ';') return undefined
  const isLiteral = Boolean(parts.types[found.$id][2])
  const isInBracket = scene.near[1]?.text === '('
  let at = previous(cursor.tape, mistake.index)
  for (let back = 1, lead; back <= FARTHEST_KEYWORD && at > 0; back++, at = lead) {
    const id = kindOf(cursor.tape, at)
    if ((lead = previous(cursor.tape, at)) < 0) break
    if (!words[id] || isSoft(parts, id)) continue
    const sign = parts.types[kindOf(cursor.tape, lead)][2]
    const startsItem = sign === ',' || sign === '('
    // These are the shapes `key int`, `key text,` and `key bit(1`, and outside a list, `left FROM`.
    const isLikely = startsItem
      ? back === 1 || (back === 2 ? isLiteral : isInBracket)
      : back === 1 && isLiteral && sign && sign !== ')' && sign !== ';' && !wantsName(scene, expected)
    const lacksOperand = back === 1 && sign === '(' && found.text === ')' && wantsName(scene, expected)
    const token = isLikely && !lacksOperand && cursor.tokenAt(at)
    if (token && (startsItem || needsName(scene, at)) && isMeantAsName(scene, token)) return token
  }
  return undefined
}

/** Where a name is only optional, as an alias is, nearly any keyword could be one. */
function needsName(scene: Scene, index: number): boolean {
  const expected = scene.mistake.expectedAt(index)
  return wantsName(scene, expected) && !expected.some((id) => scene.parts.types[id][2] === ',')
}
