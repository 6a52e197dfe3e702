// The tokens to put in so that a text can end.
import { ANY_GAP } from '../grammar/program.js'
import { cheapestOf, costOf, distinctNext, shortestEnding } from '../stepper/next-tokens.js'
import type { State } from '../stepper/states.js'
import { EOF } from '../tree/token.js'
import { type Place, type Text, inserting } from './walk.js'

/** How many beginnings are tried, where a guard stops the shortest ending. */
const MOST_TRIED = 60
export const MOST_INSERTED = 40

interface Beginning {
  readonly ids: readonly number[]
  readonly place: Place
  /** The length of the shortest ending that starts so. */
  readonly length: number
}

/** A short ending that guards allow, or its first `most` tokens. If none is found, it is the shortest of all. */
export function endingOf(text: Text, start: Place, most: number): number[] {
  const { stepper } = text
  const seen = new Set<State>([start.state])
  const pending: Beginning[] = [{ ids: [], place: start, length: 0 }]
  for (let tried = 0; tried < MOST_TRIED && pending.length; tried++) {
    const best = pending.reduce((a, b) =>
      b.length < a.length || (b.length === a.length && b.ids.length > a.ids.length) ? b : a,
    )
    const { ids, place } = pending.splice(pending.indexOf(best), 1)[0]
    const rest = shortestEnding(stepper, place.state, most)
    const end = inserting(text, place, rest)
    if (end && (rest.length === most || stepper.after(end.state, EOF, ANY_GAP))) return [...ids, ...rest]
    if (rest.length > MOST_INSERTED) break

    for (const id of distinctNext(stepper, place.state)) {
      const next = inserting(text, place, [id])
      if (!next || seen.size === seen.add(next.state).size) continue
      const length = ids.length + 1 + costOf(stepper, cheapestOf(stepper, next.state))
      pending.push({ ids: [...ids, id], place: next, length })
    }
  }
  return shortestEnding(stepper, start.state, most)
}
