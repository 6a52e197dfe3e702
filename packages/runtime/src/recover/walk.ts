// Moves a stepper's state along a feed.
import type { ParserContext } from '../context/parser-context.js'
import { ANY_GAP } from '../grammar/program.js'
import type { Spine } from '../grammar/spine.js'
import type { State } from '../stepper/states.js'
import type { Scene, Stepper } from '../stepper/stepper.js'
import { fromOf } from '../tree/tape.js'
import { EOF, type Token } from '../tree/token.js'
import type { Feed, Way } from './feed.js'

export interface Text {
  readonly stepper: Stepper
  readonly feed: Feed
  readonly spine: Spine
  /** Whether it is no mistake that the tokens stop where they do. */
  readonly isPrefix: boolean
  /** Runs a method of the language's `Parser`. */
  readonly call: (method: number, context: ParserContext<unknown>) => unknown
}

/** Where one reading stands. */
export interface Place {
  readonly state: State
  /** `DONE` once all has been read. */
  readonly position: number
  /** The token just read: its entry, or the token itself if recovery has put it in. Null at the start. */
  readonly last: number | Token | null
}

export const DONE = -1
/** Where several tokens fit, this many more settle which is taken. */
const TRIAL = 8

export function rankOf({ feed }: Text, position: number): number {
  return position === DONE ? Infinity : feed.rankOf(position)
}

/** The rank after so many ordinary tokens. */
export function rankAfter(text: Text, position: number, count: number): number {
  for (; count > 0 && position !== DONE; count--)
    position = text.feed.kindAt(position) === EOF ? DONE : text.feed.after(position)
  return rankOf(text, position)
}

export function gapAt({ stepper, feed }: Text, position: number): number {
  return stepper.hasGaps ? feed.gapAt(position) : ANY_GAP
}

function sceneAt({ stepper, feed, call }: Text, { position, last }: Place, missing?: Token): Scene | undefined {
  if (!stepper.hasMethods && !feed.demandsAt) return undefined
  // A `%then` makes a new record each time, and readings with one record should keep it in common.
  const answers: Map<unknown, unknown>[] = []
  return {
    isMissing: missing !== undefined,
    steps: new Map(),
    call(method, state) {
      const known = (answers[method] ??= new Map())
      const next = missing ?? feed.tokenAt(position)
      if (!known.has(state))
        known.set(state, call(method, { last: typeof last === 'number' ? feed.tokenAt(last) : last, next, state }))
      return known.get(state)
    },
    matchingTypes: () =>
      missing ? [] : [feed.kindAt(position), ...feed.demandsAt!(position, () => true).map(({ kind }) => kind)],
  }
}

export function step(text: Text, place: Place, isTrial = false): Place | undefined {
  const { stepper, feed, isPrefix } = text
  const { state, position } = place
  const kind = feed.kindAt(position)
  const gap = gapAt(text, position)
  const scene = sceneAt(text, place)
  const next = kind === EOF && isPrefix ? state : stepper.after(state, kind, gap, scene)
  const ordinary = next
    ? { state: next, position: kind === EOF ? DONE : feed.after(position), last: position }
    : undefined
  const ways = feed.demandsAt?.(position, (other) => stepper.after(state, other, gap) !== null || stepper.hasMethods)
  if (!ways?.length) return ordinary

  // Past a mistake, the parser cannot tell which claims are good.
  const claims = ways.map(({ kind: type, claim }) =>
    claim !== undefined && stepper.after(state, type, gap, scene) ? claim : Infinity,
  )
  const earliest = Math.min(...claims)
  const placesOf = (isPreferred: boolean): Place[] =>
    ways.flatMap((way: Way, at) => {
      const after =
        claims[at] === earliest && way.isPreferred === isPreferred && stepper.after(state, way.kind, gap, scene)
      return after ? { state: after, position: feed.after(way.entry), last: way.entry } : []
    })
  const places = [...placesOf(true), ...(ordinary && earliest === Infinity ? [ordinary] : []), ...placesOf(false)]
  if (places.length <= 1 || isTrial) return places[0]
  const last = places.reduce((a, b) => (rankOf(text, b.position) > rankOf(text, a.position) ? b : a))
  const goal = last.position === DONE ? Infinity : rankAfter(text, last.position, TRIAL)
  const reaches = places.map((each) => Math.min(goal, rankOf(text, farthest(text, each, goal, true).position)))
  return places[reaches.indexOf(Math.max(...reaches))]
}

/** Reads on until a rank is reached, or a token does not fit. */
export function farthest(text: Text, place: Place, goal: number, isTrial = false): Place {
  for (let next; rankOf(text, place.position) < goal && (next = step(text, place, isTrial));) place = next
  return place
}

export function missingToken({ stepper, feed }: Pick<Text, 'stepper' | 'feed'>, id: number, position: number): Token {
  const offset = fromOf(feed.tape, position)
  return Object.assign(new stepper.parts.Token(feed.tape, id, offset, offset, offset), { missing: true as const })
}

/** The place after some tokens are put in, if they fit. */
export function inserting(text: Text, place: Place | undefined, ids: readonly number[]): Place | undefined {
  const { stepper } = text
  for (const id of ids) {
    if (!place) break
    // Only a method can tell a missing token from another.
    const missing = stepper.hasMethods ? missingToken(text, id, place.position) : undefined
    const state = stepper.after(place.state, id, ANY_GAP, missing && sceneAt(text, place, missing))
    place = state ? { state, position: place.position, last: missing ?? null } : undefined
  }
  return place
}

/** The state after the end of the input, if that could come at a place. */
export function endingAt(text: Text, place: Place): State | null {
  return text.stepper.after(place.state, EOF, gapAt(text, place.position), sceneAt(text, place))
}
