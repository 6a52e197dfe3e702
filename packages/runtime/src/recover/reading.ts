// Recovery mends the list of tokens, so the tree that is then built is as well-formed as any other.
import { FARTHEST_CAUSE } from '../explain/explain.js'
import { type Mistake, tooDeep } from '../parse/mistake.js'
import { shortestEnding, wantedAfter } from '../stepper/next-tokens.js'
import { EOF } from '../tree/token.js'
import { leap, stackOf } from './leap.js'
import { FARTHEST_BACK, type Repair, guestRepair, largeRepair, smallRepair } from './repairs.js'
import { DONE, type Place, type Text, endingAt, gapAt, inserting, step } from './walk.js'

/** Puts the tokens `inserted` in the place of `skipped` tokens, starting at index `at`. */
export interface Edit {
  readonly at: number
  readonly skipped: number
  readonly inserted: readonly number[]
  /** Whether guards and tests that look at the inserted tokens must be waived for them to fit. */
  isForced: boolean
}

/** The edit may be before the token that did not fit. */
export interface Mended extends Mistake {
  readonly edit: Edit
}

/** Past twice the nesting limit, the rest of the text is skipped, so that time and memory stay bounded. */
const DEEPEST = 20_000

/** A text, read past its mistakes. */
export class Reading {
  /** The tokens that were read or skipped, up to and including the end. */
  readonly entries: number[] = []
  /** By index among those, the position before an on-demand token. Any other token's entry is its position. */
  readonly positions: Map<number, number> = new Map()
  readonly mistakes: Mended[] = []
  /** The indexes of the tokens at which the stepper gave up a guard, or at which the text could not be made to end. */
  readonly waived: Set<number> = new Set()
  /** Where the reading stands. In the end, that is after the last token that is not the end. */
  place: Place
  /** The places before the last tokens, no farther back than the last edit. */
  #history: Place[] = []
  #leapLimit = -1
  readonly #text: Text

  /** An embedded text ends at the first token that does not fit where it could end. */
  constructor(text: Text, rule: number, isEmbedded = false) {
    this.#text = text
    this.place = { state: text.stepper.start(rule), position: 0, last: null }
    while (this.#goOn(isEmbedded));
    if (!text.isPrefix) this.#end()
    this.entries.push(this.place.position)
  }

  /** If no ending was found that guards allow, the shortest of all has been put in, and they must give way. */
  #end(): void {
    const end = endingAt(this.#text, this.place)
    if (!end || end.isWaiving) this.waived.add(this.entries.length)
    if (!end) this.mistakes.at(-1)!.edit.isForced = true
  }

  #goOn(isEmbedded: boolean): boolean {
    const text = this.#text
    if (!isEmbedded) this.#leap()
    const { place } = this
    if (this.#history.push(place) > 2 * FARTHEST_BACK) this.#history = this.#history.slice(-FARTHEST_BACK)
    if (place.state.depth > DEEPEST) {
      this.#apply({ back: 0, skipped: Infinity, inserted: shortestEnding(text.stepper, place.state, Infinity) }, true)
      return false
    }
    const next = step(text, place)
    if (next?.position === DONE || (!next && isEmbedded && endingAt(text, place))) return false
    if (!next)
      return this.#apply(
        isEmbedded ? guestRepair(text, place) : (smallRepair(text, this.#history) ?? largeRepair(text, place)),
      )

    if (next.state.isWaiving) this.waived.add(this.entries.length)
    if (next.last !== place.position) this.positions.set(this.entries.length, place.position)
    this.entries.push(next.last as number)
    this.place = next
    return true
  }

  #leap(): void {
    const text = this.#text
    const { state, position } = this.place
    if (!text.feed.reader || text.stepper.hasContexts || text.feed.rankOf(position) <= this.#leapLimit) return
    const stack = stackOf(text, state)
    if (!stack) return
    const { place, limit } = leap(text, stack, this.place, this.entries)
    if (place !== this.place) this.#history = []
    this.place = place
    this.#leapLimit = limit
  }

  /** Gives whether there is anything to read after the repair. */
  #apply({ back, skipped, inserted }: Repair, isTooDeep = false): boolean {
    const text = this.#text
    const { feed } = text
    const { entries, place: failed } = this
    const mistake = isTooDeep
      ? tooDeep(feed.tokenAt(failed.position))
      : mistakeAfter(text, this.#history.slice(-1 - FARTHEST_CAUSE))
    const from = this.#history[this.#history.length - 1 - back]
    for (let count = 0; count < back; count++) this.positions.delete(--entries.length)
    const at = entries.length
    let { position } = from
    for (; entries.length < at + skipped && feed.kindAt(position) !== EOF; position = feed.after(position))
      entries.push(position)

    let mended = isTooDeep ? undefined : from
    let isWaiving = false
    for (const id of inserted) isWaiving = (mended = inserting(text, mended, [id]))?.state.isWaiving || isWaiving
    const edit = { at, skipped: entries.length - at, inserted, isForced: isWaiving || !mended }
    this.mistakes.push({ ...mistake, edit })
    this.place = { ...(mended ?? failed), position }
    this.#history = []
    // Before the end, an on-demand token may yet be read from the trivia.
    return mended !== undefined && (position !== failed.position || step(text, this.place) !== undefined)
  }
}

/** The mistake at the last of some places. */
function mistakeAfter(text: Text, places: readonly Place[]): Mistake {
  const { stepper, feed } = text
  const last = places[places.length - 1]
  const token = feed.tokenAt(last.position)
  const expectedAt = ({ state, position }: Place): readonly number[] =>
    wantedAfter(stepper, state, gapAt(text, position)).plain
  return {
    token,
    index: last.position,
    // A test may refuse a token that is of the right type.
    expected: expectedAt(last).filter((id) => id !== token.$id),
    rules: stepper.prospectOf(last.state, gapAt(text, last.position)).rules,
    expectedAt: (earlier) => places.flatMap((place) => (place.position === earlier ? expectedAt(place) : [])),
  }
}
