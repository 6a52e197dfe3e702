// Reads a text past its mistakes, and builds the tree of what that leaves.
import type { ContextParts, ContextReader, Demand, GuestToken } from '../context/context-reader.js'
import { type GuestRule, settleIn } from '../context/guests.js'
import { spineFor } from '../search/items.js'
import { Cursor, type Reader } from '../parse/cursor.js'
import { explanationOf } from '../parse/error-at.js'
import type { Parser } from '../parse/hooks.js'
import type { Mistake } from '../parse/mistake.js'
import type { ReadOptions } from '../parse/options.js'
import { type SearchingReader, openSearching, rulesOf } from '../search/searching-reader.js'
import { type RecoveryParts, withStepper } from '../stepper/stepper.js'
import type { AstNode } from '../tree/node.js'
import { startOf, tokenAt } from '../tree/tape.js'
import type { Token } from '../tree/token.js'
import { withoutEchoes } from './echoes.js'
import { type Feed, type Way, plainFeed } from './feed.js'
import { MendedTokens } from './mended-tokens.js'
import { placeSkipped } from './place-skipped.js'
import { Reading } from './reading.js'
import type { Text } from './walk.js'

/** A stretch of a text, as one language reads it. */
export interface Passage {
  readonly parts: RecoveryParts
  readonly text: string
  readonly options: ReadOptions | undefined
  readonly origin: number
  readonly isEmbedded?: boolean
  readonly isPrefix?: boolean
}

export interface Mending {
  readonly passage: Passage
  /** What read the tokens. For a language with on-demand tokens, the positions are its own. */
  readonly cursor: Cursor
  readonly text: Text
  readonly reading: Reading
}

/** A token that stands for an embedded text which has mistakes. */
type BrokenGuest = GuestToken & { $mending?: Mending }

function contextOf({ tables }: RecoveryParts): ContextParts['tables']['context'] | undefined {
  return (tables as Partial<ContextParts['tables']>).context
}

export function demandsOf(parts: RecoveryParts): readonly Demand[] {
  return contextOf(parts)?.demands ?? []
}

/** `tried` is a reader that has been over the text, whose choices are followed where they can be. */
export function mend(passage: Passage, tried?: Reader): Mending {
  const { parts, text, options, origin } = passage
  const open = (): Cursor => Object.assign(openSearching(parts, text, options), { offset: origin })
  if (demandsOf(parts).length) {
    const reader = (tried ?? open()) as ContextReader
    return mendFeed(passage, reader, latticeFeed(reader, passage))
  }
  // Only a plain searching parser has its positions in common with a lexer.
  const isPlain = parts.tables.mostDepth !== undefined && !contextOf(parts)
  const cursor = isPlain ? (tried ?? open()) : Object.assign(new Cursor(parts, text, options), { offset: origin })
  return mendFeed(passage, cursor, plainFeed(cursor))
}

function mendFeed(passage: Passage, cursor: Cursor, feed: Feed): Mending {
  const { parts, isEmbedded, isPrefix = false } = passage
  const rule = rulesOf(parts).numbers.get(cursor.rule)!
  const context = contextOf(parts)
  let parser: Parser | undefined
  const call: Text['call'] = (method, given) =>
    (parser ??= new context!.Parser())[context!.methods[method] as 'describe'](given as never)
  return withStepper(parts, (stepper) => {
    const text = { stepper, feed, isPrefix, call, spine: spineFor(stepper.program, rule) }
    const reading = new Reading(text, rule, isEmbedded)
    // The nodes that leaps have made are of no further use.
    feed.reader?.forgetAll()
    return { passage, cursor, text, reading }
  })
}

/** The token that is so many before the end of a reading. */
export function tokenFromEnd({ text, reading: { entries } }: Mending, count: number): Token | undefined {
  return count < entries.length ? text.feed.tokenAt(entries[entries.length - 1 - count]) : undefined
}

function latticeFeed(reader: ContextReader, passage: Passage): Feed {
  const { tape, parts, horizon } = reader
  const taken = new Set(reader.demandedAt)
  const tokenOf = (entry: number): BrokenGuest => tokenAt(tape, entry, parts.Token)
  const broken = new Map<string, number>()
  reader.kindAt(0)

  function brokenGuest(demand: Demand & GuestRule, position: number): number {
    const mending = mend(guestPassage(passage, demand, startOf(tape, position)))
    const last = tokenFromEnd(mending, 1)
    if (!last || !mending.reading.mistakes.length) return -1
    const entry = reader.addGuest(demand.kind, position, last.end)
    Object.assign(tokenOf(entry), { $mending: mending })
    return entry
  }

  function claimOf(entry: number, position: number): number | undefined {
    const start = startOf(tape, entry)
    return start < startOf(tape, position) && reader.claims.earliestAt(position) <= start ? start : undefined
  }

  function waysOf(demand: Demand, position: number): Way[] {
    const { kind } = demand
    const entry = reader.entryOf(kind, position)
    // Where the parser got past this place, it showed which token it prefers.
    const isPreferred = entry >= 0 && (reader.rankOf(position) >= horizon || taken.has(startOf(tape, entry)))
    const whole = entry < 0 ? [] : [{ kind, entry, isPreferred, claim: claimOf(entry, position) }]
    if (!('guest' in demand)) return whole
    const node = reader.guestAt(entry)
    if (node) tokenOf(entry).$guest = () => node
    const key = `${kind} ${position}`
    if (reader.guestReaches.get(key)! <= startOf(tape, entry < 0 ? position : reader.after(entry))) return whole
    if (!broken.has(key)) broken.set(key, brokenGuest(demand, position))
    return broken.get(key)! < 0 ? whole : [...whole, { kind, entry: broken.get(key)!, isPreferred: false }]
  }

  return {
    tape,
    reader,
    isPlainAt: (position) => !reader.hasDemandedAt(position),
    tokenAt: tokenOf,
    kindAt: (position) => reader.kindAt(position),
    after: (entry) => reader.after(entry),
    rankOf: (position) => reader.rankOf(position),
    gapAt: (position) => reader.gapAt(position),
    demandsAt: (position, wanted) =>
      demandsOf(passage.parts).flatMap((demand) =>
        reader.mayMatch(demand, position) && wanted(demand.kind) ? waysOf(demand, position) : [],
      ),
  }
}

export function guestPassage({ text, options }: Passage, { guest, rule }: GuestRule, origin: number): Passage {
  return { parts: guest(), text, options: { ...options, trace: undefined, start: rule }, origin, isEmbedded: true }
}

export function guestOf(parts: RecoveryParts, { $id }: Pick<Token, '$id'>): GuestRule | undefined {
  return demandsOf(parts).find((demand): demand is Demand & GuestRule => demand.kind === $id && 'guest' in demand)
}

/** In the order of the text, with those of embedded texts. */
export function mistakesOf({ text: { feed }, reading: { mistakes, entries, positions } }: Mending): Mistake[] {
  const own = withoutEchoes(mistakes, (index) => feed.tokenAt(entries[index]))
  const inner = [...positions.keys()].flatMap((index) => {
    const { $mending }: BrokenGuest = feed.tokenAt(entries[index])
    return $mending
      ? mistakesOf($mending).map((mistake) => ({ ...mistake, explanation: explanationOf($mending.cursor, mistake) }))
      : []
  })
  return inner.length ? [...own, ...inner].sort((a, b) => a.token.start - b.token.start) : own
}

/** Gives each token that stands for an embedded text its tree. */
function guestsIn({ passage, cursor }: Mending, tokens: MendedTokens): Map<AstNode, Token> {
  const guests = new Map<AstNode, Token>()
  if (!demandsOf(passage.parts).some((demand) => 'guest' in demand)) return guests
  for (let index = 0; index < tokens.length; index++) {
    const rule = guestOf(passage.parts, { $id: tokens.kindAt(index) })
    if (!rule) continue
    const token: BrokenGuest = tokens.tokenAt(index)
    if (!token.$guest) {
      const before = { ...passage, text: passage.text.slice(0, token.start) }
      const { tree } = treeOf(token.$mending ?? mend(guestPassage(before, rule, token.start)))!
      const node = settleIn(cursor.tape, rule.guest().reshape?.(tree) ?? tree, token.$from)
      token.$guest = () => node
    }
    guests.set(token.$guest(), token)
  }
  return guests
}

export function treeOf(mending: Mending): { tree: AstNode; reader: SearchingReader } | undefined {
  const { passage, text, reading } = mending
  const tokens = new MendedTokens(text, reading)
  const guests = guestsIn(mending, tokens)
  const waives = tokens.waived.length ? (from: number, to: number): boolean => tokens.waives(from, to) : undefined
  const mended: ContextParts['mended'] = {
    waives,
    ordinaryAt: (index) => (tokens.positions.has(index) ? text.feed.tokenAt(tokens.positions.get(index)!) : undefined),
  }
  const parts = { ...passage.parts, scan: (cursor: Cursor) => tokens.scan(cursor), mended }
  const read = (isAlone: boolean): { tree: AstNode; reader: SearchingReader } | undefined => {
    const reader = openSearching(parts, passage.text, passage.options, { waives, isAlone, nestingLimit: Infinity })
    const tree = reader.read()
    if (tree) placeSkipped(tree, tokens.skippedBefore, guests, tokens.tokenAt(tokens.length - 1))
    return tree && { tree, reader }
  }
  // Before a missing token there is every kind of gap at once, which the rule functions may not allow for.
  return (waives ? undefined : read(false)) ?? read(true)
}
