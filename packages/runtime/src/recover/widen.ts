// A damaged token stays one token. Otherwise the rest of a string would be read as code, and the code after it as a string.
import type { Widen } from '../parse/options.js'
import { lineEnd } from '../tree/source.js'
import { INVALID, OTHER } from '../tree/token.js'

/** For the text from its first error on, and for the token that lies behind that error. What is before them is valid as it is. */
export function widenFrom(firstError: number, damageStart?: number): Widen {
  const otherIsUsed = new Map<Uint8Array, boolean>()
  return ({ types, sets }, text, kind, start, [reach, aim]) => {
    if (!otherIsUsed.has(sets)) otherIsUsed.set(sets, usesOther(sets, types.length))
    const isComment = types[aim][1] === 'comment'
    const isNoToken = kind === INVALID || (kind === OTHER && !otherIsUsed.get(sets))
    if (start !== damageStart && (start < firstError || !(isNoToken || isComment))) return 0
    const [opening, quote] = /^.{0,2}?(["'`])/.exec(text.slice(start, start + 3)) ?? []
    if (isComment) return reach
    if (opening) return endOfQuoted(text, quote!, start + opening.length, reach)
    return reach < text.length ? skipWord(text, reach) : withoutPunctuation(text, start + 1, lineEnd(text, start))
  }
}

/** A rule that may be followed by anything has a set of all types, and that is no use of it. */
function usesOther(sets: Uint8Array, typeCount: number): boolean {
  for (let at = 0; at < sets.length; at += typeCount) if (sets[at + OTHER] && !sets[at + INVALID]) return true
  return false
}

function endOfQuoted(text: string, quote: string, inside: number, reach: number): number {
  const from = reach < text.length ? reach : inside
  // A bad escape stops the lexer just after its backslash.
  const [closing, end] = quotesOnLine(text, quote, from + Number(text[from - 1] === '\\' && text[from] > '\r'), 1)
  if (closing.length && reach < text.length) return closing[0] + 1
  // With a quote too many, the next line has the rest of this string.
  const [next] = quotesOnLine(text, quote, end + (text.startsWith('\r\n', end) ? 2 : 1), Infinity)
  if (reach < text.length && next.length % 2) return next[0] + 1
  return withoutPunctuation(text, inside, lineEnd(text, from))
}

/** The first few quotes that are not escaped, and where the search for them ended. */
function quotesOnLine(text: string, quote: string, at: number, most: number): [number[], number] {
  const found: number[] = []
  for (; at < text.length && text[at] !== '\n' && text[at] !== '\r' && found.length < most; at++)
    if (text[at] === quote) found.push(at)
    else if (text[at] === '\\' && text[at + 1] > '\r') at++
  return [found, at]
}

function skipWord(text: string, at: number): number {
  while (/\w/.test(text.charAt(at))) at++
  return at
}

/** What ends the line most likely comes after the quote that was forgotten. */
export function withoutPunctuation(text: string, least: number, end: number): number {
  while (end > least && /[\s,;)\]}]/.test(text[end - 1])) end--
  return end
}
