// Tells that an item can end at no other token than the separator that it does end at. See the generator's `analyse/seals`.
import { type Program, isIn } from '../grammar/program.js'
import { EOF } from '../tree/token.js'
import type { Track } from './track.js'

export interface Seal {
  /** The set of the tokens that can come after the item, and that of the punctuation among them. */
  readonly followers: number
  readonly separators: number
  /** Whether no item with the next few tokens has a separator inside it. */
  test(reader: Looker): boolean
}

/** A reader, as a lookahead function uses it. */
interface Looker extends Track {
  readonly program: Program
  index: number
  kind: number
  moveTo(position: number): void
}

export function isSealed(reader: Looker, seal: Seal, start: number, end: number): boolean {
  const { program, index, kind } = reader
  const last = reader.kindAt(end)
  if (last !== EOF && !isIn(program, seal.separators, last)) return false
  // Another reading could end at any token that may follow an item.
  for (let at = start, rank = reader.rankOf(end); reader.rankOf(at) < rank; at = reader.after(at))
    if (reader.kindAt(at) === EOF || isIn(program, seal.followers, reader.kindAt(at))) return false
  if (last === EOF) return true

  reader.moveTo(start)
  const holds = seal.test(reader)
  reader.index = index
  reader.kind = kind
  return holds
}
