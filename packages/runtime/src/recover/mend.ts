// Reads a text past its mistakes, and builds the tree of what that leaves.
import type { ContextParts, ContextReader, Demand, GuestToken } from '../context/context-reader.js'
import { type GuestRule, settleIn } from '../context/guests.js'
import { Cursor, type Reader } from '../parse/cursor.js'
import { explanationOf } from '../parse/error-at.js'
import { scanAll } from '../parse/language.js'
import type { Mistake } from '../parse/mistake.js'
import type { ReadOptions } from '../parse/options.js'
import type { SearchOptions } from '../search/search.js'
import { type SearchingReader, openSearching, rulesOf } from '../search/searching-reader.js'
import type { AstNode } from '../tree/node.js'
import { appendToken, startOf, tokenAt } from '../tree/tape.js'
import { EOF, type Token } from '../tree/token.js'
import { applyEdits, placeSkipped } from './apply-edits.js'
import { withoutEchoes } from './echoes.js'
import { type Reading, findMistakes } from './repair.js'
import { type RecoveryParts, withStepper } from './stepper.js'
import { type Stream, type Way, listStream } from './stream.js'

/** A stretch of a text, as one language reads it. */
export interface Passage {
  readonly parts: RecoveryParts
  readonly text: string
  readonly options: ReadOptions | undefined
  readonly origin: number
  readonly isEmbedded?: boolean
  readonly isPrefix?: boolean
}

export interface Mending extends Reading {
  readonly passage: Passage
  /** What read the tokens. For a language with on-demand tokens, the positions are its own. */
  readonly cursor: Cursor
}

/** A token that stands for an embedded text which has mistakes. */
type BrokenGuest = GuestToken & { $mending?: Mending }

export function demandsOf({ tables }: RecoveryParts): readonly Demand[] {
  return (tables as Partial<ContextParts['tables']>).context?.demands ?? []
}

/** `tried` is a reader that has been over the text, whose choices are followed where they can be. */
export function mend(passage: Passage, tried?: Reader): Mending {
  const { parts, text, options, origin, isEmbedded } = passage
  if (demandsOf(parts).length) {
    const reader = (tried ?? Object.assign(openSearching(parts, text, options), { offset: origin })) as ContextReader
    return mendStream(passage, reader, latticeStream(reader, passage))
  }
  const cursor = Object.assign(new Cursor(parts, text, options), { offset: origin })
  // What follows an embedded text is not the guest's to lex.
  return mendStream(passage, cursor, isEmbedded ? lazyStream(cursor) : listStream(scanAll(cursor)))
}

export function mendStream(passage: Passage, cursor: Cursor, stream: Stream): Mending {
  const { parts, isEmbedded, isPrefix = false } = passage
  const rule = rulesOf(parts).names.indexOf(cursor.rule)
  return {
    passage,
    cursor,
    ...withStepper(parts, (stepper) => findMistakes({ stepper, stream, isPrefix }, rule, isEmbedded)),
  }
}

function lazyStream(cursor: Cursor): Stream {
  const tokens: Token[] = []
  const read = (position: number): number => {
    for (; tokens.length <= position; tokens.push(cursor.tokenAt(tokens.length))) cursor.parts.scan(cursor)
    return position
  }
  read(0)
  return { ...listStream(tokens), after: (entry) => read(entry + 1) }
}

function latticeStream(reader: ContextReader, passage: Passage): Stream {
  const { tape, parts, horizon } = reader
  const taken = new Set(reader.demandedAt)
  const tokenOf = (entry: number): BrokenGuest => tokenAt(tape, entry, parts.Token)
  const broken = new Map<string, number>()
  reader.kindAt(0)

  function brokenGuest(demand: Demand & GuestRule, position: number): number {
    const mending = mend(guestPassage(passage, demand, startOf(tape, position)))
    const last = mending.tokens.at(-2)
    if (!last || !mending.mistakes.length) return -1
    const entry = reader.addGuest(demand.kind, position, last.end)
    Object.assign(tokenOf(entry), { $mending: mending })
    return entry
  }

  function waysOf(demand: Demand, position: number): Way[] {
    const { kind } = demand
    const entry = reader.entryOf(kind, position)
    // Where the parser got past this place, it showed which token it prefers.
    const isPreferred = entry >= 0 && (reader.rankOf(position) >= horizon || taken.has(startOf(tape, entry)))
    const whole = entry < 0 ? [] : [{ kind, entry, isPreferred }]
    if (!('guest' in demand)) return whole
    const node = reader.guestAt(entry)
    if (node) tokenOf(entry).$guest = () => node
    const key = `${kind} ${position}`
    if (reader.guestReaches.get(key)! <= startOf(tape, entry < 0 ? position : reader.after(entry))) return whole
    if (!broken.has(key)) broken.set(key, brokenGuest(demand, position))
    return broken.get(key)! < 0 ? whole : [...whole, { kind, entry: broken.get(key)!, isPreferred: false }]
  }

  return {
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
export function mistakesOf({ mistakes, tokens }: Mending): Mistake[] {
  const own = withoutEchoes(mistakes, tokens)
  const inner = tokens.flatMap(({ $mending }: BrokenGuest) =>
    $mending
      ? mistakesOf($mending).map((mistake) => ({ ...mistake, explanation: explanationOf($mending.cursor, mistake) }))
      : [],
  )
  return inner.length ? [...own, ...inner].sort((a, b) => a.token.start - b.token.start) : own
}

/** The tokens with the edits made. They end with `EOF`. */
export function mendedTokens({ passage, cursor, tokens, mistakes }: Mending): ReturnType<typeof applyEdits> {
  const { $from, $id } = tokens[tokens.length - 1]
  const original = $id === EOF ? tokens : tokens.with(-1, new cursor.parts.Token(cursor.tape, EOF, $from, $from, $from))
  const mended = applyEdits(
    cursor,
    original,
    mistakes.map(({ edit }) => edit),
  )
  for (const token of demandsOf(passage.parts).length ? (mended.tokens as BrokenGuest[]) : []) {
    const rule = guestOf(passage.parts, token)
    if (!rule || token.$guest) continue
    const missing = (): Mending =>
      mend(guestPassage({ ...passage, text: passage.text.slice(0, token.start) }, rule, token.start))
    let node: AstNode | undefined
    const shaped = (tree: AstNode): AstNode => rule.guest().reshape?.(tree) ?? tree
    token.$guest = () =>
      (node ??= settleIn(cursor.tape, shaped(treeOf(token.$mending ?? missing())!.tree), token.$from))
  }
  return mended
}

export function treeOf(mending: Mending): { tree: AstNode; reader: SearchingReader } | undefined {
  const mended = mendedTokens(mending)
  for (const ignoresGuards of mending.passage.parts.tables.program.hasGuards ? [false, true] : [false]) {
    const reader = readerOf(mending, mended.tokens, {
      waives: ignoresGuards ? () => true : undefined,
      nestingLimit: Infinity,
    })
    const tree = reader.read()
    if (!tree) continue
    placeSkipped(tree, mended)
    return { tree, reader }
  }
  return undefined
}

/** Reads the given tokens in place of those of the text. */
export function readerOf(
  { passage }: Mending,
  tokens: readonly Token[],
  searchOptions?: SearchOptions,
): SearchingReader {
  const scan = (cursor: Cursor): number => appendToken(cursor.tape, tokens[cursor.offset++] ?? tokens.at(-1))
  const parts = { ...passage.parts, scan, isMended: true, ignoresTests: Boolean(searchOptions?.waives) }
  return openSearching(parts, passage.text, passage.options, searchOptions)
}
