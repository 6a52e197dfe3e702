// Between two mistakes there may be thousands of good statements. The parser reads those far faster than the stepper.
import * as op from '../grammar/program.js'
import type { Spine } from '../grammar/spine.js'
import { type Milestone, milestonesFrom } from '../search/items.js'
import type { Resumption } from '../search/setting.js'
import type { Frame, State } from '../stepper/states.js'
import type { Place, Text } from './walk.js'

/** A leap stops this far before a mistake, in ranks, so that a repair can still start earlier. */
const RUN_UP = 300

export interface Leap {
  readonly place: Place
  /** The parser has shown that no leap can go past this rank. */
  readonly limit: number
}

/** Where a state is among the start rule's items, if its one reading is between two of them. */
export function stackOf({ stepper, spine }: Text, state: State): Resumption | null {
  return (state.stack ??= betweenItems(stepper.program, spine, state) ?? false) || null
}

function betweenItems(program: op.Program, { places, descents }: Spine, { items }: State): Resumption | undefined {
  if (items.length !== 1 || items[0].conditions.id) return undefined
  let [{ frame, pc }] = items
  // An item may have ended with its last token.
  while (!places.has(pc) || !isOnSpine(frame, descents)) {
    const operation = program.code[pc][op.OPERATION_AT]
    if (operation === op.JUMP || operation >= op.OPEN_ARRAY) [pc] = op.successorsOf(program, pc)
    else if (operation === op.RETURN && frame.callers.length === 1 && !frame.callers[0].conditions.id)
      [frame, pc] = [frame.callers[0].frame, frame.callers[0].pc + 1]
    else return undefined
  }
  return resumptionOf(frame, pc)
}

function isOnSpine({ callers }: Frame, descents: Spine['descents']): boolean {
  return (
    !callers.length || (callers.length === 1 && descents.has(callers[0].pc) && isOnSpine(callers[0].frame, descents))
  )
}

function resumptionOf({ rule, callers: [caller] }: Frame, pc: number): Resumption {
  return { rule, pc, caller: caller && resumptionOf(caller.frame, caller.pc) }
}

/** Goes over whole items that have no mistake, and adds their tokens to `entries`. */
export function leap(text: Text, stack: Resumption, from: Place, entries: number[]): Leap {
  const { stepper, feed } = text
  const reader = feed.reader!
  let { position } = from
  let reached: Milestone | undefined
  const placeReached = (): Place =>
    reached && position !== from.position
      ? { state: stepper.resume(reached.stack), position, last: entries.at(-1)! }
      : from

  for (const milestone of milestonesFrom(reader, { stack, position }, RUN_UP)) {
    const { length } = entries
    const rank = feed.rankOf(milestone.position)
    let at = position
    for (; feed.rankOf(at) < rank && feed.isPlainAt(at); at = feed.after(at)) entries.push(at)
    if (feed.rankOf(at) !== rank) {
      // Only the stepper tells which on-demand tokens were taken.
      entries.length = length
      return { place: placeReached(), limit: feed.rankOf(at) }
    }
    position = at
    reached = milestone
    // The nodes are of no use, but an earlier reading may have left some that lie ahead.
    if (reader.memo.lastStart <= reader.index) reader.forgetAll()
  }
  return { place: placeReached(), limit: reader.horizon }
}
