// The tokens that can come next, for the search's errors and the stepper's alike.
import { EOF } from '../tree/token.js'
import type { Parts } from './cursor.js'
import { type Bits, bitsFor, bitsOf, hasBit, idsIn, membersOf, plainMembersOf } from './token-sets.js'

/** Some token types. `plain` leaves out the soft keywords that are there only as stand-ins. */
export interface Wanted {
  readonly ids: readonly number[]
  readonly plain: readonly number[]
}

export const THE_END: Wanted = { ids: [EOF], plain: [EOF] }

const wantedSets = /* @__PURE__ */ new WeakMap<Parts['sets'], Wanted[]>()

/** The same object each time. */
export function wantedOf(parts: Parts, set: number): Wanted {
  let known = wantedSets.get(parts.sets)
  if (!known) wantedSets.set(parts.sets, (known = []))
  return (known[set] ??= { ids: membersOf(parts, set), plain: plainMembersOf(parts, set) })
}

/** Each id once, in the order in which they were first wanted. */
export function idsOf({ types }: Parts, groups: Iterable<Wanted>, which: keyof Wanted): number[] {
  const seen = bitsFor(types, [])
  const ids: number[] = []
  for (const group of groups)
    for (const id of group[which]) {
      if (hasBit(seen, id)) continue
      seen[id >> 5] |= 1 << id
      ids.push(id)
    }
  return ids
}

export function merged(parts: Parts, groups: readonly Wanted[]): Wanted {
  return { ids: idsOf(parts, groups, 'ids'), plain: idsOf(parts, groups, 'plain') }
}

/**
 * Takes out the tokens at which open guards would stop every reading that wants them. Guards can tell tokens apart only
 * by the sets that they want themselves, so one token of each kind is tried. The `demanded` types stay, since what a guard
 * makes of an on-demand token depends on its text.
 */
export function despiteGuards(
  parts: Parts,
  groups: readonly Wanted[],
  wantedByGuards: Iterable<number>,
  demanded: readonly number[],
  wantedIfNext: (id: number) => Iterable<Wanted>,
): Wanted[] {
  const all = bitsOfAll(parts, groups)
  const kept = bitsFor(parts.types, demanded)
  let kinds = [all.map((word, at) => word & ~kept[at])]
  for (const set of [bitsFor(parts.types, [EOF]), ...Array.from(wantedByGuards, (each) => bitsOf(parts, each))])
    kinds = kinds
      .flatMap((kind) => [kind.map((word, at) => word & set[at]), kind.map((word, at) => word & ~set[at])])
      .filter((kind) => kind.some(Boolean))

  for (const kind of kinds) {
    const left = bitsOfAll(parts, wantedIfNext(idsIn(kind)[0]))
    kind.forEach((word, at) => (kept[at] |= word & left[at]))
  }
  return groups.map((group) => narrowed(parts, group, kept))
}

const bitsOfGroups = /* @__PURE__ */ new WeakMap<Wanted, Bits>()

function bitsOfAll({ types }: Parts, groups: Iterable<Wanted>): Bits {
  const all = bitsFor(types, [])
  for (const group of groups) {
    // The end is one group in all languages, so its bits may be too few or too many.
    let bits = group === THE_END ? bitsFor(types, group.ids) : bitsOfGroups.get(group)
    if (!bits) bitsOfGroups.set(group, (bits = bitsFor(types, group.ids)))
    for (let at = 0; at < bits.length; at++) all[at] |= bits[at]
  }
  return all
}

/** A soft keyword speaks for itself once the token that it stands in for is gone. */
function narrowed({ types }: Parts, group: Wanted, allowed: Bits): Wanted {
  if (group.ids.every((id) => hasBit(allowed, id))) return group
  const ids = group.ids.filter((id) => hasBit(allowed, id))
  const kept = group.plain.filter((id) => hasBit(allowed, id))
  if (kept.length === group.plain.length) return { ids, plain: kept }
  return { ids, plain: [...kept, ...ids.filter((id) => !types[id][3]?.some((target) => ids.includes(target)))] }
}
