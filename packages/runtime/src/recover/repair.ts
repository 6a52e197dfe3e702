// Recovery mends the list of tokens, so the tree that is then built is as well-formed as any other.
import { EOF, type Token } from '../tree/token.js'
import { type State, type Stepper, depthOf } from './stepper.js'

/** Puts the tokens `inserted` in the place of `skipped` tokens, starting at index `at`. */
export interface Edit {
  readonly at: number
  readonly skipped: number
  readonly inserted: readonly number[]
}

export interface Mistake {
  /** The index of the token that did not fit. The edit may be before it. */
  readonly at: number
  readonly expected: readonly number[]
  readonly edit: Edit
}

interface Text {
  readonly stepper: Stepper
  readonly tokens: readonly Token[]
  /** How many of the tokens must fit. */
  readonly count: number
}

/** An edit that lets this many more tokens be read is taken without trying others. */
const HORIZON = 300
/** An edit must let this many be read, or the next error would be an echo of this one. */
const LEAST_PROGRESS = 3
const MOST_PLACES = 10
const MOST_INSERTED = 40

/** The tokens end with `EOF`. If they are only a prefix, it is no mistake that they stop there. */
export function findMistakes(
  stepper: Stepper,
  tokens: readonly Token[],
  isPrefix = false,
): { mistakes: Mistake[]; deepest: number } {
  const count = tokens.length - Number(isPrefix)
  const text = { stepper, tokens, count }
  const mistakes: Mistake[] = []
  let deepest = 0
  // The states before the latest tokens, back to the last edit.
  let history = [stepper.start]
  for (let at = 0; at < count;) {
    const state = history[history.length - 1]
    deepest = Math.max(deepest, depthOf(state))
    const next = stepper.after(state, tokens[at].$id)
    if (next && tokens[at].$id === EOF) break
    if (next) {
      if (history.push(next) > 2 * HORIZON) history = history.slice(HORIZON)
      at++
      continue
    }
    const edit = smallEdit(text, history, at) ?? largeEdit(text, state, at)
    mistakes.push({ at, expected: stepper.expected(state), edit })
    const mended = afterAll(stepper, history[history.length - 1 - (at - edit.at)], edit.inserted)
    at = edit.at + edit.skipped
    if (!mended || tokens[at].$id === EOF) break
    history = [mended]
  }
  return { mistakes, deepest }
}

function afterAll(stepper: Stepper, state: State | undefined, ids: readonly number[]): State | undefined {
  for (const id of ids) state &&= stepper.after(state, id)
  return state
}

/** The index of the first token from `at` on that does not fit, or Infinity if all fit up to `horizon`. */
function reach({ stepper, tokens, count }: Text, state: State | undefined, at: number, horizon: number): number {
  if (!state) return -1
  for (; at < horizon && at < count; at++) if (!(state = stepper.after(state, tokens[at].$id))) return at
  return Infinity
}

/** The one token to add, drop or change, at the error or before it, that lets the most be read. */
function smallEdit(text: Text, history: State[], error: number): Edit | undefined {
  const { stepper, tokens } = text
  let best: Edit | undefined
  let farthest = error + LEAST_PROGRESS - 1
  let shallowest = Infinity
  for (let back = 0, places = 0; back < history.length && places < MOST_PLACES; back++) {
    const at = error - back
    const state = history[history.length - 1 - back]
    // Past the nearest tokens, step over whatever was opened and closed again.
    if (back > LEAST_PROGRESS && depthOf(state) > shallowest) continue
    shallowest = Math.min(shallowest, depthOf(state))
    places++

    const ids = stepper.distinctNext(state)
    const edits: Edit[] = ids.map((id) => ({ at, skipped: 0, inserted: [id] }))
    if (tokens[at].$id !== EOF)
      edits.push({ at, skipped: 1, inserted: [] }, ...ids.map((id) => ({ at, skipped: 1, inserted: [id] })))
    for (const edit of edits) {
      const reached = reach(text, afterAll(stepper, state, edit.inserted), at + edit.skipped, error + HORIZON)
      if (reached === Infinity) return edit
      if (reached > farthest) [best, farthest] = [edit, reached]
    }
  }
  return best
}

/** Skips as few tokens as it can, and closes as much of what is open as it must, to get back in step. */
function largeEdit(text: Text, state: State, error: number): Edit {
  const { stepper, tokens } = text
  const ending = stepper.shortestEnding(state, MOST_INSERTED)
  const closing: (State | undefined)[] = [state]
  for (const id of ending) closing.push(afterAll(stepper, closing[closing.length - 1], [id]))

  let at = error
  for (; tokens[at].$id !== EOF; at++) {
    const count = closing.findIndex((closed) => reach(text, closed, at, at + LEAST_PROGRESS) === Infinity)
    if (count >= 0) return { at: error, skipped: at - error, inserted: ending.slice(0, count) }
  }
  return { at: error, skipped: at - error, inserted: at < text.count ? stepper.shortestEnding(state, Infinity) : [] }
}
