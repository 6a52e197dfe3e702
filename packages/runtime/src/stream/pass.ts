// One reading of a window. Its end may not be the input's, so nothing that depends on that end is trusted.
import type { ContextReader } from '../context/context-reader.js'
import { Cursor } from '../parse/cursor.js'
import { type Lexer, lexerOf } from '../parse/hooks.js'
import type { Mistake } from '../parse/mistake.js'
import type { ParseOptions, ReadOptions } from '../parse/options.js'
import { Items, type Milestone, type Place } from '../search/items.js'
import { type SearchingParts, type SearchingReader, openSearching } from '../search/searching-reader.js'
import type { AstNode } from '../tree/node.js'
import { type Origin, lineEnd } from '../tree/source.js'
import { type Tape, endOf, kindOf, startOf } from '../tree/tape.js'
import { EOF } from '../tree/token.js'
import { type Bookmark, takeOver } from './bookmark.js'
import { DirectItems } from './direct-items.js'
import { moveTapes } from './places.js'

/** A refined lexer that reads `input` may look along the rest of its line, up to this far. */
const LEXER_SIGHT = 256
/** An error waits for the rest of its line, up to this much; and with such a lexer, for this much in any case. */
const ERROR_SIGHT = 2000
const ERROR_SIGHT_WITH_LEXER = 65_536

export class Pass {
  readonly reader: SearchingReader
  /** The rank of the first token that more text could change. */
  #doubtful = Infinity
  #hasReadInput = false
  readonly #tapes: Tape[] = []
  readonly #start: Place
  readonly #bookmark: Bookmark
  readonly #origin: Origin
  readonly #isLast: boolean

  constructor(
    parts: SearchingParts,
    text: string,
    given: ParseOptions,
    bookmark: Bookmark,
    origin: Origin,
    isLast: boolean,
  ) {
    this.#bookmark = bookmark
    this.#origin = origin
    this.#isLast = isLast
    const options: ReadOptions = {
      ...given,
      $window: {
        opened: (tape) => {
          // Until the items are built, offsets count from the window.
          tape.source.origin = { ...origin, offset: 0 }
          this.#tapes.push(tape)
        },
        madeLexer: (lexer) => this.#restore(lexer as Lexer),
        ranOut: () => this.#doubtNext(),
        readInput: (offset) => {
          this.#hasReadInput = true
          if (text.length - offset < LEXER_SIGHT && lineEnd(text, offset) === text.length) this.#doubtNext()
        },
      },
    }
    this.reader =
      parts.tables.mostDepth === undefined ? new DirectItems(parts, text, options) : openSearching(parts, text, options)
    this.#start = { stack: bookmark.stack, position: this.#resume() }
  }

  /** The items that are certain, and the mistake after them, if that is certain too. */
  read(): { milestones: Milestone[]; mistake?: Mistake } {
    const { reader } = this
    const items = new Items(reader, this.#start)
    const found: [Milestone, horizon: number][] = []
    for (let more; (more = items.next(() => this.#isTrusted())).length;)
      for (const each of more) found.push([each, reader.horizon])
    if (items.state !== 'failed') return { milestones: found.map(([each]) => each) }

    const mistake = reader.mistake(this.#start)
    const isCertain = this.#isLast || (this.#isInSight(mistake) && this.#isTrusted())
    // An item that the parser ended only on seeing the mistake is good if it could have gone on in no way.
    const isGood = ([each, horizon]: [Milestone, number]): boolean =>
      horizon < reader.rankOf(mistake.index) || (isCertain && isAlike(reader.mistake(each), mistake))
    const bad = found.findIndex((each) => !isGood(each))
    const milestones = found.slice(0, bad < 0 ? undefined : bad).map(([each]) => each)
    return isCertain ? { milestones, mistake } : { milestones }
  }

  nodeOf({ match, call, start }: Milestone): AstNode {
    const node = this.reader.nodeOf(match, call, start)
    return this.reader.parts.reshape?.(node) ?? node
  }

  /** Where the token before a position ends. */
  offsetOf(position: number): number {
    return position === this.#start.position ? this.#bookmark.offset : endOf(this.reader.tape, position - 1)
  }

  bookmarkAt({ stack, position }: Milestone): Bookmark {
    if (position === this.#start.position) return { ...this.#bookmark, stack }
    const { tape } = this.reader
    const last = { id: kindOf(tape, position - 1), start: startOf(tape, position - 1) }
    const cursor = this.#lexedUpTo(position)
    const { state, stateStack } = cursor
    const context = this.#lattice()?.contextAt(position) ?? { state, stateStack }
    return { stack, offset: this.offsetOf(position), last, context, lexer: lexerOf(cursor) }
  }

  /** Makes every place count from the start of the whole input. The reading must be over. */
  moveToOrigin(): void {
    moveTapes(this.#tapes, this.#origin)
  }

  #lattice(): ContextReader['lattice'] | undefined {
    return (this.reader as { lattice?: ContextReader['lattice'] }).lattice
  }

  #doubtNext(): void {
    // In a lattice, it is not known which readings a token belongs to.
    this.#doubtful = Math.min(this.#doubtful, this.#lattice() ? 0 : this.reader.tape.length)
  }

  #isInSight({ token }: Mistake): boolean {
    const { text } = this.reader.tape
    if (this.#hasReadInput) return text.length - token.end > ERROR_SIGHT_WITH_LEXER
    return text.length - token.end > ERROR_SIGHT || lineEnd(text, token.end) < text.length
  }

  #isTrusted(): boolean {
    const { tape, horizon } = this.reader
    const hasEnd = kindOf(tape, tape.length - 1) === EOF && (this.#lattice() || horizon >= tape.length - 1)
    return this.#isLast || (horizon < this.#doubtful && !hasEnd)
  }

  #resume(): number {
    const { offset, last, context } = this.#bookmark
    const lattice = this.#lattice()
    this.reader.offset = offset
    if (lattice && last) {
      lattice.origin = offset
      return lattice.after(
        lattice.add(last.id, last.start, last.start, offset, lattice.contexts.with(lattice.contexts.initial, context!)),
      )
    }
    if (context) Object.assign(this.reader, { state: context.state, stateStack: [...context.stateStack!] })
    this.reader.kindAt(0)
    return 0
  }

  /** An embedded language's lexer starts afresh. */
  #restore(lexer: Lexer): void {
    const { lexer: earlier, dropped = 0 } = this.#bookmark
    if (earlier?.constructor === lexer.constructor) takeOver(lexer, earlier, dropped)
  }

  /** The parser's lexer has gone on, so its state at a position is found by lexing up to there again. */
  #lexedUpTo(position: number): Cursor {
    const { parts, tape } = this.reader
    const { offset, context } = this.#bookmark
    const madeLexer = (lexer: object): void => this.#restore(lexer as Lexer)
    const $window = { opened() {}, ranOut() {}, readInput() {}, madeLexer }
    const options = { start: this.reader.rule, $window: $window as ReadOptions['$window'] }
    const cursor = new Cursor(parts, tape.text, options)
    Object.assign(cursor, { offset, state: context?.state ?? 0, stateStack: [...(context?.stateStack ?? [])] })
    // With on-demand tokens, the lattice has the lexer's states, and a refined lexer has no other.
    const demands = (parts as ContextReader['parts']).tables?.context?.demands
    if (demands?.length || (parts.scan === parts.scanText && parts.stateCount === 1)) return cursor
    for (let count = this.#tokensBefore(position); count--;) parts.scan(cursor)
    // The lexer outlives this pass, and must not hold on to it.
    options.$window = undefined
    return cursor
  }

  #tokensBefore(position: number): number {
    let count = 0
    const rank = this.reader.rankOf(position)
    for (let at = this.#start.position; this.reader.rankOf(at) < rank; at = this.reader.after(at)) count++
    return count
  }
}

function isAlike(a: Mistake, b: Mistake): boolean {
  return a.token.start === b.token.start && a.expected.length === b.expected.length
}
