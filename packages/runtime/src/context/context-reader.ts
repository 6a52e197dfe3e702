import { setsAfter } from '../grammar/any-order.js'
import * as op from '../grammar/program.js'
import type { Cursor, Parts } from '../parse/cursor.js'
import type { Parser } from '../parse/hooks.js'
import type { Mistake } from '../parse/mistake.js'
import type { Place } from '../search/items.js'
import type { SearchOptions } from '../search/setting.js'
import { type SearchingParts, SearchingReader } from '../search/searching-reader.js'
import type { Held } from '../tree/define.js'
import type { AstNode } from '../tree/node.js'
import { type Shelves, itemAt, shelve } from '../tree/shelves.js'
import { type Span, firstOf, spanOf } from '../tree/span.js'
import { fromOf, kindOf, startOf, tokenAt } from '../tree/tape.js'
import { EOF, INVALID, type Token } from '../tree/token.js'
import { Claims, type Contest } from './claims.js'
import type { Context } from './contexts.js'
import { type GuestRule, mistakeIn, visit } from './guests.js'
import { UNCLAIMED } from './hearing.js'
import { Lattice } from './lattice.js'
import type { ParserContext } from './parser-context.js'
import { type Piece, TriviaLexer } from './trivia.js'

interface Pattern {
  /** Gives the end of the longest match, or -1. */
  match(cursor: Cursor, text: string, at: number): number
  readonly entersTrivia: boolean
  change?(cursor: Cursor): void
}

/** `shadow` is the set of the ordinary tokens that can be next where it matches. */
export type Demand = { readonly kind: number; readonly shadow: number } & (Pattern | GuestRule)

export interface ContextTables {
  readonly scanText: Parts['scan']
  readonly hasStates: boolean
  readonly Parser: typeof Parser
  readonly methods: readonly string[]
  readonly demands: readonly Demand[]
  readonly contests: readonly Contest[]
}

/** What recovery knows of the tokens that it has listed, by their indexes. */
interface Mended {
  /** Whether the tests that look at them are to hold, whatever they find. */
  readonly waives: SearchOptions['waives']
  /** The ordinary token in whose place an on-demand one stands. */
  ordinaryAt(index: number): Token | undefined
}

export type ContextParts = SearchingParts & {
  readonly tables: { readonly context: ContextTables }
  /** Set where `scan` gives a list that recovery has made, whose on-demand tokens are in place. */
  readonly mended?: Mended
}

/** In a mended list, the token that stands for an embedded text. */
export type GuestToken = Token & { $guest?: () => AstNode }

const NONE = -1

/** In a mended list they have been decided. */
function contestsIn({ parts }: { readonly parts: ContextParts }): readonly Contest[] {
  return parts.mended ? [] : parts.tables.context.contests
}

/** Reads a grammar that has on-demand tokens, tests, state or embedded languages. */
export class ContextReader extends SearchingReader {
  declare readonly parts: ContextParts
  readonly lattice: Lattice = new Lattice(this)
  /** Where on-demand tokens start that a reading has taken. */
  readonly demandedAt: Set<number> = new Set()
  /** By position, where its moves have led, and what its demands have found. */
  readonly #moves: Shelves<Map<number, number>> = []
  /** For a position with more ways on than one, the last that was taken: an entry, or `~position` for a move. */
  readonly #taken: Shelves<number> = []
  readonly #guests = new Map<number, AstNode>()
  /** By token type and position, how far a guest got. */
  readonly guestReaches: Map<string, number> = new Map()
  #farthestGuest: { demand: GuestRule; start: number; reach: number } | undefined
  #parser: Parser | undefined
  #trivia: TriviaLexer | undefined
  /** The last place that lookahead walked to, since its automata go a token at a time. */
  #ahead = [NONE, 0, 0]
  readonly claims: Claims = new Claims(this, contestsIn(this))

  override kindAt(position: number): number {
    if (position === this.tape.length) this.lattice.begin()
    return this.#kindAt(position)
  }

  override after(entry: number): number {
    // The search does not tell which ways it has passed over.
    this.claims.noteChoice(entry)
    this.claims.noteTaken(entry, entry)
    return this.lattice.after(entry)
  }

  override rankOf(position: number): number {
    return this.lattice.markAt(position)
  }

  override take(): number {
    const { index } = this
    this.claims.noteTaken(index, index)
    this.kind = this.#kindAt((this.index = this.lattice.after(this.tokenTaken(index))))
    return index
  }

  override tokenTaken(position: number): number {
    if (itemAt(this.#taken, position) !== undefined) shelve(this.#taken, position, position)
    return position
  }

  override peek(ahead: number): number {
    const position = this.#positionAhead(ahead)
    this.look(this.rankOf(position))
    return this.#kindAt(position)
  }

  override spanFrom(start: number): Span {
    return this.spanBetween(start, this.index)
  }

  override spanBetween(from: number, to: number): Span {
    let first = from
    for (
      let way = itemAt(this.#taken, from);
      way !== undefined && first !== to;
      way = way < 0 ? itemAt(this.#taken, first) : undefined
    )
      first = way < 0 ? ~way : way
    if (from === to || (first === to && this.rankOf(from) === this.rankOf(to))) return spanOf(this.tape, from, 0)
    // Where two runs have met, the last token may be earlier on the tape than the first.
    return spanOf(this.tape, first, (to > first ? to : this.lattice.copy(to - 1) + 1) - first)
  }

  override reuse(node: AstNode, position: number): AstNode {
    if (itemAt(this.#taken, position) !== undefined) shelve(this.#taken, position, firstOf(this.tape, node.$span))
    return super.reuse(node, position)
  }

  override mistake(from?: Place): Mistake {
    const own = super.mistake(from)
    const { demand, start, reach } = this.#farthestGuest ?? {}
    const inside = demand && reach! > own.token.start ? mistakeIn(this, demand, start!) : undefined
    return inside && inside.token.start > own.token.start ? inside : own
  }

  // The rule functions call the next four.

  demand(kind: number): Held | undefined {
    this.claims.noteWanted(kind, this.index)
    const entry = this.entryOf(kind, this.index)
    if (entry < 0) return undefined
    const held = this.#demandTaken(this.index, entry)
    this.claims.noteChoice(this.index)
    this.claims.noteTaken(this.index, entry)
    this.moveTo(this.lattice.after(entry))
    return held
  }

  passes(what: number, value: number): boolean {
    const { index } = this
    const to = this.#move(what, value, index)
    if (to === index || to < 0) return to === index
    shelve(this.#taken, index, ~to)
    this.moveTo(to)
    return true
  }

  isGapAhead(ahead: number, kinds: number): boolean {
    return this.#isGap(this.#positionAhead(ahead), kinds)
  }

  matchesAhead(ahead: number, kind: number): boolean {
    const position = this.#positionAhead(ahead)
    this.claims.noteChoice(position)
    return this.parts.mended
      ? this.kindAt(position) === kind
      : this.#match(this.#demandOf(kind) as Pattern, position) !== undefined
  }

  // The search calls the next two.

  move([operation, what, value]: op.Instruction, position: number, isInGuard?: boolean): number {
    if (operation === op.MOVE) return this.#move(what, value, position)
    if (!isInGuard) this.claims.noteWanted(value, position)
    const entry = this.entryOf(value, position)
    if (entry < 0) return NONE
    this.claims.noteChoice(position)
    this.claims.noteTaken(position, entry)
    return this.lattice.after(entry)
  }

  moveTaken(instruction: op.Instruction, position: number): Held {
    if (instruction[0] === op.DEMAND) return this.#demandTaken(position, this.entryOf(instruction[2], position))
    const to = this.move(instruction, position)
    if (to !== position) shelve(this.#taken, position, ~to)
    return null
  }

  gapAt(position: number): number {
    const { tape } = this
    if (!this.parts.mended) return op.gapBetween(tape.text, fromOf(tape, position), startOf(tape, position))
    const { missing, $from, start } = this.#nextAt(position)
    return missing || this.#isWaived(position) ? op.ANY_GAP : op.gapBetween(tape.text, $from, start)
  }

  mayMatch({ shadow }: Demand, position: number): boolean {
    return op.isIn(this.program, shadow, this.kindAt(position))
  }

  /** The entry of an on-demand token at a position, or -1. */
  entryOf(kind: number, position: number): number {
    if (this.parts.mended) return this.kindAt(position) === kind ? position : NONE
    const demand = this.#demandOf(kind)
    if (!this.mayMatch(demand, position)) return NONE
    return this.#once(position, ~kind, () =>
      'guest' in demand ? this.#visit(demand, position) : this.#add(demand, position),
    )
  }

  /** Whether a reading has found an on-demand token at a position. */
  hasDemandedAt(position: number): boolean {
    for (const [key, entry] of itemAt(this.#moves, position) ?? []) if (key < 0 && entry >= 0) return true
    return false
  }

  /** Starts a run with an embedded text. */
  addGuest(kind: number, position: number, end: number): number {
    const { tape, lattice } = this
    return lattice.add(kind, fromOf(tape, position), startOf(tape, position), end, lattice.contextAt(position))
  }

  guestAt(entry: number): AstNode | undefined {
    return this.parts.mended ? (this.tokenAt(entry) as GuestToken).$guest?.() : this.#guests.get(entry)
  }

  triviaAt(position: number): Piece[] {
    const { parts, tape } = this
    const [from, start] = [fromOf(tape, position), startOf(tape, position)]
    if (from === start) return []
    this.#trivia ??= new TriviaLexer(parts, tape.text, parts.tables.context.scanText)
    return this.#trivia.piecesBetween(from, start, this.lattice.contextAt(position))
  }

  /** Where an on-demand token would start, if it can be in the trivia. */
  earlyStartOf(kind: number, position: number): number | undefined {
    const demand = this.#demandOf(kind)
    const start = 'match' in demand && demand.entersTrivia ? this.#match(demand, position)?.start : undefined
    return start! < startOf(this.tape, position) ? start : undefined
  }

  /** No rule takes the ordinary token at a place that is claimed. */
  #kindAt(position: number): number {
    return this.claims.at(position) === UNCLAIMED ? kindOf(this.tape, position) : INVALID
  }

  #isGap(position: number, kinds: number): boolean {
    const holds = (this.gapAt(position) & kinds) !== 0
    const tested = this.options.$testedGaps
    const end = tested && startOf(this.tape, position)
    tested?.set(end!, (tested.get(end!) ?? op.ANY_GAP) & (holds ? kinds : ~kinds))
    return holds
  }

  #demandOf(kind: number): Demand {
    return this.parts.tables.context.demands.find((each) => each.kind === kind)!
  }

  #demandTaken(position: number, entry: number): Held {
    shelve(this.#taken, position, entry)
    this.demandedAt.add(startOf(this.tape, entry))
    const guest = this.guestAt(entry)
    if (!guest) this.tracer?.token(entry)
    return guest ? super.reuse(guest, position) : entry
  }

  /** The longest match at the first place that has one. */
  #match({ match, entersTrivia }: Pattern, position: number): Omit<Piece, 'id'> | undefined {
    const { tape, lattice } = this
    const at = (
      start: number,
      { state, stateStack }: Pick<Context, 'state' | 'stateStack'>,
    ): Omit<Piece, 'id'> | undefined => {
      const end = match(this, tape.text, start)
      if (end < 0) return undefined
      lattice.clearDeadEnds(start, end)
      return { start, end, state, stateStack }
    }
    const context = lattice.contextAt(position)
    let found = at((entersTrivia ? fromOf : startOf)(tape, position), context)
    // Trivia may change the lexer's state.
    if (found && !entersTrivia && this.parts.tables.context.hasStates)
      return { ...(this.triviaAt(position).at(-1) ?? context), start: found.start, end: found.end }
    if (!found && entersTrivia) for (const piece of this.triviaAt(position)) if ((found = at(piece.end, piece))) break
    return found
  }

  #add(demand: Demand & Pattern, position: number): number {
    const { lattice } = this
    const found = this.#match(demand, position)
    if (!found || found.start > this.claims.at(position)) return NONE
    lattice.restore(found)
    demand.change?.(this)
    const context = lattice.contexts.withLexer(lattice.contextAt(position), this)
    return lattice.add(demand.kind, fromOf(this.tape, position), found.start, found.end, context)
  }

  #visit(demand: Demand & GuestRule, position: number): number {
    if (this.claims.at(position) !== UNCLAIMED) return NONE
    const start = startOf(this.tape, position)
    const { node, reach } = visit(this, demand, fromOf(this.tape, position), start)
    this.guestReaches.set(`${demand.kind} ${position}`, reach)
    if (reach > (this.#farthestGuest?.reach ?? NONE)) this.#farthestGuest = { demand, start, reach }
    if (!node) return NONE
    const entry = this.addGuest(demand.kind, position, node.end)
    this.#guests.set(entry, node)
    return entry
  }

  #move(what: number, value: number, position: number): number {
    if (what === op.GAP) return this.#isGap(position, value) ? position : NONE
    if (what <= op.UNLESS) {
      // A missing token may be any.
      const isOpen = this.parts.mended && (this.tokenAt(position).missing || this.#isWaived(position))
      return isOpen || Boolean(this.#call(value, position)) === (what === op.WHEN) ? position : NONE
    }
    return this.#once(position, what + value * 8, () => {
      const { lattice } = this
      const context = lattice.contextAt(position)
      const sets = what === op.THEN ? context.sets : setsAfter(context.sets, what, value)
      if (!sets) return this.#isWaived(position) ? position : NONE
      const changed = lattice.contexts.with(
        context,
        what === op.THEN ? { record: this.#call(value, position) } : { sets },
      )
      if (changed === context) return position
      const from = fromOf(this.tape, 0)
      return this.lattice.after(
        position ? lattice.copy(position - 1, changed) : lattice.add(EOF, from, from, from, changed, lattice.origin),
      )
    })
  }

  #call(method: number, position: number): unknown {
    const { tape, parts } = this
    const { Parser, methods } = parts.tables.context
    const hasLast = position > 0 && kindOf(tape, position - 1) !== EOF
    const context: ParserContext<unknown> = {
      last: hasLast ? tokenAt(tape, position - 1, parts.Token) : null,
      next: this.#nextAt(position),
      state: this.lattice.contextAt(position).record,
    }
    return (this.#parser ??= new Parser())[methods[method] as 'describe'](context as never)
  }

  /** The next ordinary token. */
  #nextAt(position: number): Token {
    const { parts, tape } = this
    return parts.mended?.ordinaryAt(this.rankOf(position)) ?? tokenAt(tape, position, parts.Token)
  }

  #isWaived(position: number): boolean {
    const rank = this.rankOf(position)
    return this.parts.mended?.waives?.(rank, rank) ?? false
  }

  /** Each way on from a position is made once, so that the search meets the position that a function did. */
  #once(position: number, key: number, make: () => number): number {
    const known = itemAt(this.#moves, position) ?? shelve(this.#moves, position, new Map())
    if (!known.has(key)) known.set(key, make())
    return known.get(key)!
  }

  #positionAhead(ahead: number): number {
    const last = this.#ahead
    if (last[0] !== this.index || last[1] > ahead) {
      last[0] = last[2] = this.index
      last[1] = 0
    }
    for (; last[1] < ahead; last[1]++) last[2] = this.lattice.after(last[2])
    return last[2]
  }
}
