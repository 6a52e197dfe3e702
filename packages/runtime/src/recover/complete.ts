import type { GuestRule } from '../context/guests.js'
import { ANY_GAP } from '../grammar/program.js'
import { Cursor } from '../parse/cursor.js'
import { merged } from '../parse/expected.js'
import type { ParseOptions } from '../parse/options.js'
import { checkLength } from '../parse/too-long.js'
import { rulesOf } from '../search/searching-reader.js'
import { wantedAfter } from '../stepper/next-tokens.js'
import type { State } from '../stepper/states.js'
import type { RecoveryParts, Stepper } from '../stepper/stepper.js'
import { forgetLastMatch } from '../tree/source.js'
import { append, appendCopy, endOf, kindOf, startOf } from '../tree/tape.js'
import { EOF, type Token, type TokenRow } from '../tree/token.js'
import { isBeingTyped, isInCommentBefore, isInOpenText } from './caret.js'
import { type Mending, type Passage, demandsOf, guestOf, guestPassage, mend, tokenFromEnd } from './mend.js'
import { endingAt, gapAt } from './walk.js'
import { widenFrom } from './widen.js'

export interface Completion {
  /** Where the token would start: before the word that `offset` is in or ends. */
  from: number
  /** `asName` marks a keyword that fits here only as a name. */
  tokens: { name: string; text?: string; asName?: true }[]
}

interface Offer {
  readonly row: TokenRow
  readonly asName: boolean
}

/** How many tokens before the offset are looked at. A refined lexer may have put empty ones there. */
const NEAR = 8

export function complete(parts: RecoveryParts, text: string, offset: number, given?: ParseOptions): Completion {
  checkLength(parts, text, given)
  const options = { ...given, $widen: widenFrom(0) }
  const cursor = new Cursor(parts, text, options)
  const completion = completionAt(
    { parts, text, options, origin: 0, isPrefix: true },
    cursor,
    Math.max(0, Math.min(offset ?? text.length, text.length)),
  )
  forgetLastMatch()
  return completion
}

function completionAt(passage: Passage, cursor: Cursor, offset: number): Completion {
  const { parts, text } = passage
  // Only a parser knows where an on-demand token is.
  const whole = demandsOf(parts).length ? mend(passage) : undefined
  const near = whole ? tokensNear(whole, offset) : lexNear(cursor, offset)
  if (near.some((token, at) => isInOpenText(token, offset) || isInCommentBefore(token, near[at - 1], offset)))
    return { from: offset, tokens: [] }

  const from = near.find((token) => isBeingTyped(token, offset))?.start ?? offset
  let prefix = from === text.length ? whole : undefined
  if (whole) prefix ??= mend({ ...passage, text: text.slice(0, from) })
  else prefix = mend(cutAt(passage, (from === offset && asIfTyped(cursor, offset)) || cursor, from))

  const offers = offersAfter(prefix)
  const plain = new Set(offers.flatMap(({ row, asName }) => (asName ? [] : [row])))
  const offerFor = (row: TokenRow): Completion['tokens'][number] => ({
    name: row[0],
    ...(row[2] && { text: row[2] }),
    ...(!plain.has(row) && { asName: true }),
  })
  return { from, tokens: [...new Set(offers.map(({ row }) => row))].map(offerFor) }
}

/** Lexes up to the first token that ends past an offset, and gives the last few. */
function lexNear(cursor: Cursor, offset: number): Token[] {
  const { parts, tape } = cursor
  while (parts.scan(cursor) !== EOF && tape.end <= offset);
  const first = Math.max(0, tape.length - NEAR)
  return Array.from({ length: tape.length - first }, (_, at) => cursor.tokenAt(first + at))
}

/** The same for a text that has been read, with the tokens of an embedded text in its place. */
function tokensNear({ passage, text: { feed }, reading: { entries } }: Mending, offset: number): Token[] {
  const last = entries.findLastIndex((entry) => endOf(feed.tape, entry) <= offset) + 1
  return entries.slice(Math.max(0, last + 1 - NEAR), last + 1).flatMap((entry) => {
    const token = feed.tokenAt(entry)
    const guest = token.start < offset && offset <= token.end && guestOf(passage.parts, token)
    if (!guest) return token
    const inside = guestPassage({ ...passage, text: passage.text.slice(0, token.end) }, guest, token.start)
    return tokensNear(mend({ ...inside, isEmbedded: false, isPrefix: true }), offset).filter(({ $id }) => $id !== EOF)
  })
}

/** What a refined lexer would give before a word typed at `offset`. That may end with an indent, say. */
function asIfTyped(cursor: Cursor, offset: number): Cursor | undefined {
  if (!cursor.lexer) return undefined
  const typed = new Cursor(cursor.parts, `${cursor.tape.text.slice(0, offset)}x`, cursor.options)
  const last = lexNear(typed, offset).at(-1)!
  return last.start === offset && last.end > offset ? typed : undefined
}

/** A passage that has only those of a cursor's tokens that are before `from`. */
function cutAt(passage: Passage, { tape: source }: Cursor, from: number): Passage {
  let count = source.length
  const isBefore = (index: number): boolean =>
    kindOf(source, index) !== EOF && endOf(source, index) <= from && startOf(source, index) < source.text.length
  while (count && !isBefore(count - 1)) count--
  const scan = (cursor: Cursor): number =>
    cursor.offset < count
      ? appendCopy(cursor.tape, source, cursor.offset++)
      : append(cursor.tape, EOF, count && endOf(source, count - 1), from, from)
  return { ...passage, parts: { ...passage.parts, scan } }
}

/** The token types that can come after a prefix, of its own language and of those that it embeds. */
function offersAfter(mending: Mending): Offer[] {
  const { passage, text, reading } = mending
  const { parts } = passage
  const { stepper } = text
  const { state, position } = reading.place
  const gap = gapAt(text, position)
  const ids = new Set(wantedAfter(stepper, state, gap).ids)
  const plain = new Set(merged(parts, stepper.prospectBesides(state, gap, nameRulesAt(stepper, state)).groups).plain)

  const inGuest = (rule: GuestRule, origin: number): Mending =>
    mend({ ...guestPassage(passage, rule, origin), isPrefix: true })
  const before = tokenFromEnd(mending, 1)
  const open = before && guestOf(parts, before) && inGuest(guestOf(parts, before)!, before.start)
  const goesOn = open && tokenFromEnd(open, 0)!.$id === EOF ? offersAfter(open) : []
  if (open && !endingAt(open.text, open.reading.place)) return goesOn

  const own = parts.types.flatMap((row, id): Offer | Offer[] => {
    if (id === EOF || !ids.has(id)) return []
    const rule = guestOf(parts, { $id: id })
    return rule
      ? offersAfter(inGuest(rule, passage.text.length))
      : { row, asName: row[1] === 'keyword' && !plain.has(id) }
  })
  return [...own, ...goesOn]
}

/** Without `%soft`, a grammar lets keywords be names through a rule such as `identifier : ID | nonReserved`. */
function nameRulesAt(stepper: Stepper, state: State): Set<number> {
  const { parts } = stepper
  const isName = (rule: number): boolean => {
    if (!/(?:name|word|ident|identifier|id|label)_?$/i.test(rulesOf(parts).names[rule])) return false
    const start = stepper.start(rule)
    const name = wantedAfter(stepper, start).plain.find((id) => parts.types[id][1] === 'identifier')
    const after = name && stepper.after(start, name, ANY_GAP)
    return Boolean(after) && wantedAfter(stepper, after as State).ids.every((id) => id === EOF)
  }
  return new Set(stepper.prospectOf(state).rules.filter(isName))
}
