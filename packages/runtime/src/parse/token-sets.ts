import type { Parts } from './cursor.js'

/** A set is written with six token types to a character, counted from "0". */
const TYPES_PER_CHARACTER = 6
const ZERO = 48

export function decodeSets(typeCount: number, encoded: readonly string[]): Uint8Array {
  const sets = new Uint8Array(typeCount * encoded.length)
  for (let set = 0; set < encoded.length; set++) {
    const text = encoded[set]
    for (let at = 0; at < text.length; at++)
      for (let bits = text.charCodeAt(at) - ZERO, to = set * typeCount + at * TYPES_PER_CHARACTER; bits; bits >>= 1)
        sets[to++] = bits & 1
  }
  return sets
}

/** Looks into a set that is too seldom needed to be decoded. */
export function isInEncoded(encoded: string, id: number): boolean {
  return Boolean(((encoded.charCodeAt(id / TYPES_PER_CHARACTER) - ZERO) >> (id % TYPES_PER_CHARACTER)) & 1)
}

/** A set of token types, with 32 to a word. */
export type Bits = number[]

export function bitsFor(types: Parts['types'], ids: readonly number[]): Bits {
  const bits: Bits = []
  while (bits.length * 32 < types.length) bits.push(0)
  for (const id of ids) bits[id >> 5] |= 1 << id
  return bits
}

export function hasBit(bits: Readonly<Bits>, id: number): boolean {
  return (bits[id >> 5] & (1 << id)) !== 0
}

/** Those that are also `among` some others, in ascending order. */
export function idsIn(bits: Readonly<Bits>, among: Readonly<Bits> = bits): number[] {
  const ids: number[] = []
  for (let at = 0; at < bits.length; at++)
    for (let word = bits[at] & among[at]; word; word &= word - 1) ids.push(at * 32 + 31 - Math.clz32(word & -word))
  return ids
}

export function countBits(word: number): number {
  word -= (word >>> 1) & 0x55555555
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333)
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

interface Listing {
  readonly members: readonly number[]
  readonly plainMembers: readonly number[]
  readonly bits: Readonly<Bits>
}

const listings = /* @__PURE__ */ new WeakMap<Parts['sets'], (Listing | undefined)[]>()

/** A set is listed when it is first asked for, which no valid text does. */
function listingOf(parts: Parts, set: number): Listing {
  const { types, sets } = parts
  let known = listings.get(sets)
  if (!known) listings.set(sets, (known = Array.from({ length: sets.length / types.length })))
  if (known[set]) return known[set]
  const row = sets.subarray(set * types.length, (set + 1) * types.length)
  const members: number[] = []
  for (let id = -1; (id = row.indexOf(1, id + 1)) >= 0;) members.push(id)
  const plainMembers = members.filter((id) => !types[id][3]?.some((target) => row[target]))
  return (known[set] = { members, plainMembers, bits: bitsFor(types, members) })
}

export function membersOf(parts: Parts, set: number): readonly number[] {
  return listingOf(parts, set).members
}

/** Leaves out the soft keywords that are there only as stand-ins. */
export function plainMembersOf(parts: Parts, set: number): readonly number[] {
  return listingOf(parts, set).plainMembers
}

export function bitsOf(parts: Parts, set: number): Readonly<Bits> {
  return listingOf(parts, set).bits
}
