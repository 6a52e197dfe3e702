// A window is read as a text of its own. Then its places are moved to where it is in the whole input.
import type { Spot } from '../explain/facts.js'
import type { ParseError } from '../parse/parse-error.js'
import { eachShelved } from '../tree/shelves.js'
import type { Origin } from '../tree/source.js'
import { type Tape, move, shrink } from '../tree/tape.js'
import type { Token } from '../tree/token.js'

/** A refined lexer and each embedded text have tapes of their own, and a token may be on several. */
export function moveTapes(tapes: readonly Tape[], origin: Origin): void {
  const tokens = new Set<Token>()
  for (const tape of tapes) {
    shrink(tape)
    move(tape, origin.offset)
    tape.source.origin = origin
    eachShelved(tape.tokens, (token) => tokens.add(token))
  }
  for (const token of tokens) {
    token.$from += origin.offset
    token.start += origin.offset
    token.end += origin.offset
  }
}

export function movedError(error: ParseError, offset: number): ParseError {
  const spots = new Set<Pick<Spot, 'offset'>>([error])
  const collect = (holder: object): void => {
    for (const value of Object.values(holder)) if (typeof value === 'object' && value) collect(value)
    if ('offset' in holder) spots.add(holder as Spot)
  }
  collect(error.facts)
  for (const spot of spots) spot.offset += offset
  return error
}
