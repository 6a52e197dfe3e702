// The part of a stream that is held: from just before the last item that was certain, up to what has arrived.
import { errorAt } from '../parse/error-at.js'
import type { ParseOptions } from '../parse/options.js'
import { tooLong } from '../parse/too-long.js'
import { type Milestone, spineFor, startOfRule } from '../search/items.js'
import { type SearchingParts, openSearching } from '../search/searching-reader.js'
import type { AstNode } from '../tree/node.js'
import { type Origin, forgetLastMatch, lineAndColumn } from '../tree/source.js'
import { type Bookmark, shifted } from './bookmark.js'
import { Pass } from './pass.js'
import { movedError } from './places.js'

/** What is kept before the next item, so that an error can show its line. */
const KEPT_BEFORE = 1000
/** A long item is read again as more of it arrives. Each character pays for one reading in vain, and so much can be saved up. */
const MOST_SAVED = 200_000

export class Windows {
  #text = ''
  #origin: Origin = { offset: 0, line: 1, column: 1 }
  #bookmark: Bookmark
  #credit = MOST_SAVED
  readonly #parts: SearchingParts
  readonly #options: ParseOptions

  constructor(parts: SearchingParts, options: ParseOptions = {}) {
    const { program, startRule, rule } = openSearching(parts, '', options)
    if (!spineFor(program, startRule).items.size)
      throw new TypeError(
        `${parts.name} cannot be streamed, because ${rule} neither has nor leads to a repeat of rules, such as ( Item )*. ` +
          'A left-recursive list is none, since each of its nodes holds all those before it.',
      )
    this.#parts = parts
    this.#options = options
    this.#bookmark = { stack: startOfRule(program, startRule), offset: 0 }
  }

  /** Gives whether it is time to read. */
  add(piece: string): boolean {
    this.#text += piece
    const unread = this.#unread()
    this.#credit = Math.min(this.#credit + piece.length, Math.max(MOST_SAVED, unread))
    return piece !== '' && (this.#credit >= unread || unread > (this.#options.maxLength ?? Infinity))
  }

  /** Gives the items that have become certain, and then throws the mistake after them, if one is certain too. */
  *read(isLast: boolean): Generator<AstNode, void> {
    const { maxLength = Infinity, ...options } = this.#options
    const [text, origin] = [this.#text, this.#origin]
    const pass = new Pass(this.#parts, text, options, this.#bookmark, origin, isLast)
    const { reader } = pass
    const { milestones, mistake } = pass.read()
    const lengthOf = ({ start, position }: Milestone): number => pass.offsetOf(position) - pass.offsetOf(start)
    const long = milestones.findIndex((each) => lengthOf(each) > maxLength)
    if (long >= 0) milestones.length = long

    const nodes = milestones.map((each) => pass.nodeOf(each))
    const last = milestones.at(-1)
    if (last) this.#bookmark = pass.bookmarkAt(last)
    const isTooLong = long >= 0 || (!mistake && !isLast && this.#unread() > maxLength)
    const error = isTooLong
      ? tooLong(reader, this.#bookmark.offset, maxLength, 'The next item')
      : mistake && errorAt(reader, mistake)

    if (last) this.#dropBefore(pass)
    this.#credit -= this.#unread()
    pass.moveToOrigin()
    forgetLastMatch()
    yield* nodes
    if (error) throw movedError(error, origin.offset)
  }

  #unread(): number {
    return this.#text.length - this.#bookmark.offset
  }

  #dropBefore({ reader }: Pass): void {
    const { offset, last } = this.#bookmark
    let count = Math.max(0, Math.min(offset - KEPT_BEFORE, last?.start ?? offset))
    if (this.#text[count] === '\n' && count) count--
    const [line, column] = lineAndColumn(reader.tape.source, count)
    this.#origin = { offset: this.#origin.offset + count, line, column }
    this.#text = this.#text.slice(count)
    this.#bookmark = shifted(this.#bookmark, count)
  }
}
