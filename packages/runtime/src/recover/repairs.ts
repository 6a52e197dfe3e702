// Ways to get back in step after a token that does not fit.
import { overrunOf } from '../explain/damage.js'
import { NEWLINE } from '../grammar/program.js'
import { distinctNext } from '../stepper/next-tokens.js'
import type { State } from '../stepper/states.js'
import { EOF, OTHER } from '../tree/token.js'
import { MOST_INSERTED, endingOf } from './ending.js'
import { stackOf } from './leap.js'
import { DONE, type Place, type Text, endingAt, farthest, inserting, rankAfter, rankOf, step } from './walk.js'

/** Starts `back` tokens before the error. */
export interface Repair {
  readonly back: number
  readonly skipped: number
  readonly inserted: readonly number[]
}

interface Runner {
  readonly repair: Repair
  readonly place: Place
}

/** After an edit that lets this many tokens be read, the next error is no echo of this one. */
const ENOUGH_PROGRESS = 3
/** Each level costs every runner a new state, so a race that goes this much deeper is called off. */
const DEEPEST_RACE = 200
const MOST_PLACES = 12
export const FARTHEST_BACK = 5000
/** Readings whose `%then` records differ never become one, so their race is called off after this many tokens. */
const LONGEST_RACE_WITH_METHODS = 200
const MOST_SKIPPED_IN_A_GUEST = 20

/** The rank that reading on from `from` must get to, to be back in step. A literal says more than a name does. */
function inStepAt(text: Text, error: number, from: number): number {
  const { feed } = text
  const { $types, $id } = feed.tokenAt(from)
  if (!$types[$id][2]) return rankAfter(text, from, ENOUGH_PROGRESS)
  const endsLine = from === error && /[\r\n]/.test(feed.tokenAt(feed.after(from)).leading)
  return rankAfter(text, from, endsLine ? 1 : 2)
}

/** Where reading from a position gets to, if that is as far as `goal`. */
function reach(text: Text, from: Place | undefined, position: number, goal: number): Place | undefined {
  const place = from && farthest(text, { ...from, position }, goal)
  return place && rankOf(text, place.position) >= goal ? place : undefined
}

/** The one token to add, drop or change, at the error or before it, or else the closers to add, that let the most be read. */
export function smallRepair(text: Text, history: readonly Place[]): Repair | undefined {
  const { stepper, feed } = text
  const { position: error, state } = history[history.length - 1]
  const deepest = state.depth + DEEPEST_RACE
  const enough = rankAfter(text, error, ENOUGH_PROGRESS)

  // The repairs run a race. Of those that come to the same place, the one tried first goes on.
  const distinct = (all: readonly Runner[]): Runner[] => {
    const seen = new Map<State, number>()
    return all.filter(({ place }) => seen.get(place.state) !== place.position && seen.set(place.state, place.position))
  }
  const hindmost = (all: readonly Runner[]): number =>
    all.reduce((least, { place }) => Math.min(least, rankOf(text, place.position)), Infinity)
  const pastError = Math.min(rankOf(text, error) + 1, rankAfter(text, error, 1))
  let runners: Runner[] = []
  for (const [repair, before] of candidates(text, history)) {
    const position = repair.skipped ? feed.after(before.position) : before.position
    const place = reach(
      text,
      inserting(text, before, repair.inserted),
      position,
      feed.kindAt(error) === EOF ? Infinity : pastError,
    )
    if (place) runners.push({ repair, place })
  }
  runners = distinct(runners)

  let rank = hindmost(runners)
  for (let laps = 0; rank < Infinity && (runners.length > 1 || rank < enough); laps++) {
    if (stepper.hasMethods && laps > LONGEST_RACE_WITH_METHODS) break
    const ahead = runners.flatMap((runner) => {
      const place = rankOf(text, runner.place.position) > rank ? runner.place : step(text, runner.place)
      return place ? { repair: runner.repair, place } : []
    })
    if (!ahead.length) break
    runners = distinct(ahead)
    if (runners[0].place.state.depth > deepest) break
    rank = hindmost(runners)
  }
  if (rank >= enough) return runners[0]?.repair
  return runners.find(
    ({ repair: { back, skipped } }) => rank >= inStepAt(text, error, skipped > back ? feed.after(error) : error),
  )?.repair
}

/** Each with the place that it starts from, nearest to the error first. */
function* candidates(text: Text, history: readonly Place[]): Generator<[Repair, Place]> {
  const { stepper, feed } = text
  yield* keywordRepairs(text, history)
  let shallowest = Infinity
  for (let back = 0, places = 0; back < Math.min(history.length, FARTHEST_BACK) && places < MOST_PLACES; back++) {
    const place = history[history.length - 1 - back]
    const { state, position } = place
    // Past the nearest tokens, step over whatever was opened and closed again.
    if (back > ENOUGH_PROGRESS && state.depth > shallowest) continue
    shallowest = Math.min(shallowest, state.depth)
    places++

    const ids = distinctNext(stepper, state)
    const [, aim] = (!back && feed.kindAt(position) <= OTHER && overrunOf(feed.tokenAt(position))) || []
    if (aim) yield [{ back, skipped: 1, inserted: [aim] }, place]
    for (const id of ids) yield [{ back, skipped: 0, inserted: [id] }, place]
    // Closing what is open comes before any change that would carry it on into the next item of a list.
    for (const inserted of back ? [] : closersAt(text, place)) yield [{ back, skipped: 0, inserted }, place]
    if (feed.kindAt(position) !== EOF) {
      yield [{ back, skipped: 1, inserted: [] }, place]
      for (const id of ids) yield [{ back, skipped: 1, inserted: [id] }, place]
    }
    // What is before a statement that starts a line is a whole text, and is left as it is.
    if (feed.gapAt(position) === NEWLINE && stackOf(text, state) && endingAt(text, place)) return
  }
}

/**
 * A lexical state may read any word as a name, as SQL does after a dot. With a space before it, as in `a. FROM t`, such a
 * word is likelier the keyword, after a name that is still to be typed.
 */
function* keywordRepairs({ stepper, feed }: Text, history: readonly Place[]): Generator<[Repair, Place]> {
  const { types, stateCount } = stepper.parts
  for (let back = 1; stateCount > 1 && back <= ENOUGH_PROGRESS && back < history.length; back++) {
    const place = history[history.length - 1 - back]
    const { $id, category, leading, text } = feed.tokenAt(place.position)
    if (category !== 'identifier' || types[$id][2] || !leading) continue
    const word = text.toLowerCase()
    const keyword = types.findIndex(([, , literal]) => literal === word)
    if (keyword >= 0) yield [{ back, skipped: 1, inserted: [$id, keyword] }, place]
  }
}

/** The starts of a short ending that lack one name or value but are otherwise literals, and then all of it. */
function closersAt(text: Text, place: Place): number[][] {
  const { types } = text.stepper.parts
  const ending = endingOf(text, place, MOST_INSERTED)
  const plain = ending.findIndex((id, at) => at > 0 && !types[id][2])
  const starts = ending.map((_, at) => ending.slice(0, at + 1))
  return starts.filter(({ length }) => length > 1 && (plain < 0 || length <= plain || length === ending.length))
}

/** Skips as few tokens as it can, and closes as much of what is open as it must. */
export function largeRepair(text: Text, place: Place): Repair {
  const { feed, isPrefix } = text
  const ending = endingOf(text, place, MOST_INSERTED)
  const closing: (Place | undefined)[] = [place]
  for (const id of ending) closing.push(inserting(text, closing[closing.length - 1], [id]))

  let skipped = 0
  for (let at = place.position; feed.kindAt(at) !== EOF; at = feed.after(at), skipped++) {
    const goal = inStepAt(text, place.position, at)
    const count = closing.findIndex((closed) => reach(text, closed, at, goal))
    if (count >= 0) return { back: 0, skipped, inserted: ending.slice(0, count) }
  }
  return { back: 0, skipped, inserted: isPrefix ? [] : endingOf(text, place, Infinity) }
}

/** An embedded text has no known end. So it looks only a little way on for tokens of its own, and else closes at once. */
export function guestRepair(text: Text, place: Place): Repair {
  const { stepper, feed } = text
  const insertions = [[], ...distinctNext(stepper, place.state).map((id) => [id])]
  let { position } = place
  for (let skipped = 0; skipped <= MOST_SKIPPED_IN_A_GUEST && feed.kindAt(position) !== EOF; skipped++) {
    const goal = rankAfter(text, position, ENOUGH_PROGRESS)
    const inserted = insertions.find((ids) => {
      const mended = inserting(text, place, ids)
      const end = mended && farthest(text, { ...mended, position }, goal)
      if (!end || end.position === position) return false
      return end.position === DONE || rankOf(text, end.position) >= goal || endingAt(text, end)
    })
    if (inserted) return { back: 0, skipped, inserted }
    position = feed.after(position)
  }
  return { back: 0, skipped: 0, inserted: endingOf(text, place, Infinity) }
}
