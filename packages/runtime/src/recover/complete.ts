import { overrunOf } from '../explain/damage.js'
import type { GuestRule } from '../context/guests.js'
import { ANY_GAP } from '../grammar/program.js'
import { Cursor } from '../parse/cursor.js'
import { scanAll } from '../parse/language.js'
import type { ParseOptions } from '../parse/options.js'
import { probeAt, wantedAt } from '../search/locate.js'
import { rulesOf } from '../search/searching-reader.js'
import { forgetLastMatch } from '../tree/source.js'
import { EOF, INVALID, OTHER, type Token, type TokenRow } from '../tree/token.js'
import {
  type Mending,
  type Passage,
  demandsOf,
  guestOf,
  guestPassage,
  mend,
  mendStream,
  mendedTokens,
  readerOf,
} from './mend.js'
import type { State } from './states.js'
import { type RecoveryParts, type Stepper, withStepper } from './stepper.js'
import { listStream } from './stream.js'
import { tokensIn } from './tokenize.js'
import { widenFrom } from './widen.js'

export interface Completion {
  /** Where the token would start: before the word that `offset` is in or ends. */
  from: number
  /** `asName` marks a keyword that fits here only as a name. */
  tokens: { name: string; text?: string; asName?: true }[]
}

export function complete(parts: RecoveryParts, text: string, offset: number, given?: ParseOptions): Completion {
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
  const isInContext = demandsOf(parts).length > 0
  const trivia: Token[] = (cursor.trivia = isInContext ? tokensIn({ ...passage, isPrefix: false }) : [])
  const tokens = isInContext
    ? trivia.filter(({ category }) => category !== 'whitespace' && category !== 'comment')
    : scanAll(cursor)
  if (
    trivia.some((token) => isInComment(passage, token, offset)) ||
    tokens.some((token) => isInOpenText(token, offset))
  )
    return { from: offset, tokens: [] }

  const from = tokens.find((token) => isBeingTyped(token, offset))?.start ?? offset
  let mending: Mending
  if (isInContext) mending = mend({ ...passage, text: text.slice(0, from) })
  else {
    const before =
      (from === offset && asIfTyped(cursor, offset)) ||
      tokens.filter(({ start, end }) => end <= from && start < text.length)
    const end = new parts.Token(cursor.tape, EOF, before.at(-1)?.end ?? 0, from, from)
    mending = mendStream(passage, cursor, listStream([...before, end]))
  }
  const offers = rowsAfter(mending)
  const plain = new Set(offers.flatMap(({ row, asName }) => (asName ? [] : [row])))
  const offerFor = (row: TokenRow): Completion['tokens'][number] => ({
    name: row[0],
    ...(row[2] && { text: row[2] }),
    ...(!plain.has(row) && { asName: true }),
  })
  return { from, tokens: [...new Set(offers.map(({ row }) => row))].map(offerFor) }
}

/** The token types that can come after a prefix, of its own language and of those that it embeds. */
function rowsAfter(mending: Mending): { row: TokenRow; asName: boolean }[] {
  const { passage, tokens, last } = mending
  const { parts, text } = passage
  // The stepper passes over guards. Where nothing can come, a guard has failed on some earlier mistake.
  const guarded = parts.tables.program.hasGuards ? expectedAfter(mending) : []
  const ids = guarded.length ? guarded : withStepper(parts, (stepper) => stepper.allowed(last))
  const plain = new Set(
    withStepper(parts, (stepper) => stepper.expectedBesides(last, nameRulesAt(parts, stepper, last))),
  )

  const inGuest = (rule: GuestRule, origin: number): Mending =>
    mend({ ...guestPassage(passage, rule, origin), isPrefix: true })
  const before = tokens.at(-2)
  const open = before && guestOf(parts, before) && inGuest(guestOf(parts, before)!, before.start)
  const goesOn = open && open.tokens.at(-1)!.$id === EOF ? rowsAfter(open) : []
  if (open && isUnfinished(open)) return goesOn

  const own = parts.types.flatMap((row, id) => {
    const rule = guestOf(parts, { $id: id })
    return id === EOF || !ids.includes(id)
      ? []
      : rule
        ? rowsAfter(inGuest(rule, text.length))
        : { row, asName: row[1] === 'keyword' && !plain.has(id) }
  })
  return [...own, ...goesOn]
}

/** Without `%soft`, a grammar lets keywords be names through a rule such as `identifier : ID | nonReserved`. */
function nameRulesAt(parts: RecoveryParts, stepper: Stepper, state: State): Set<number> {
  const isName = (rule: number): boolean => {
    if (!/(?:name|word|ident|identifier|id|label)_?$/i.test(rulesOf(parts).names[rule])) return false
    const start = stepper.start(rule)
    const name = stepper.expected(start).find((id) => parts.types[id][1] === 'identifier')
    const after = name && stepper.after(start, name, ANY_GAP)
    return Boolean(after) && stepper.expected(after as State).every((id) => id === EOF)
  }
  return new Set(stepper.rulesAt(state).filter(isName))
}

function isUnfinished({ passage, last }: Mending): boolean {
  return withStepper(passage.parts, (stepper) => !stepper.after(last, EOF, ANY_GAP))
}

function expectedAfter(mending: Mending): number[] {
  const { tokens } = mendedTokens(mending)
  Object.assign(tokens[tokens.length - 1], { $isUntyped: true })
  const reader = readerOf(mending, tokens)
  const { survey } = reader
  reader.kindAt(0)
  return [...wantedAt(survey, probeAt(survey, tokens.length - 1)).ids]
}

/** The tokens that a refined lexer would give before a word typed at `offset`. They may end with an indent, say. */
function asIfTyped(cursor: Cursor, offset: number): Token[] | undefined {
  if (!('lexer' in cursor)) return undefined
  const tokens = scanAll(new Cursor(cursor.parts, `${cursor.tape.text.slice(0, offset)}x`, cursor.options))
  const at = tokens.findIndex(({ start, end }) => start === offset && end > start)
  return at < 0 ? undefined : tokens.slice(0, at)
}

function isBeingTyped(token: Token, offset: number): boolean {
  if (offset <= token.start || offset > token.end) return false
  return offset < token.end || token.$id === INVALID || /^[\p{L}_$].*(?<=[\p{L}\p{N}_$])$/u.test(token.text)
}

/** In a string, a quoted name or a comment that is not closed, or is otherwise damaged. */
function isInOpenText(token: Token, offset: number): boolean {
  const { $id, $types, $problem, start, end } = token
  if (offset <= start) return false
  const [reach, aim] = overrunOf(token) ?? []
  if (!aim) return $problem !== undefined && offset <= end
  return (
    ($id <= OTHER || $types[aim][1] === 'comment') && $types[aim][1] !== 'number' && offset <= Math.max(reach!, end)
  )
}

/** A comment holds the offset at its end too, if a letter typed there would be part of it. */
function isInComment(passage: Passage, { category, start, end }: Token, offset: number): boolean {
  if (offset <= start || offset > end || category !== 'comment') return false
  if (offset < end) return true
  const typed = tokensIn({ ...passage, text: `${passage.text.slice(0, end)}x`, isPrefix: false })
  return typed.some((token) => token.category === 'comment' && token.start <= start && token.end > end)
}
