// The tokens that can come next, for the search's errors and the stepper's alike.
import { EOF } from '../tree/token.js'
import type { Parts } from './cursor.js'
import { membersOf, plainMembersOf } from './token-sets.js'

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

/** Each type once, in the order in which they were first wanted. */
export function merged({ types }: Parts, groups: Iterable<Wanted>): Wanted {
  const isAny = new Uint8Array(types.length)
  const isPlain = new Uint8Array(types.length)
  const [ids, plain]: number[][] = [[], []]
  for (const group of groups) {
    for (const id of group.ids) if (!isAny[id]) isAny[id] = Math.sign(ids.push(id))
    for (const id of group.plain) if (!isPlain[id]) isPlain[id] = Math.sign(plain.push(id))
  }
  return { ids, plain }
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
  const { ids: all } = merged(parts, groups)
  const kinds = parts.types.map((_, id): string => (id === EOF ? 'end' : ''))
  for (const set of wantedByGuards) for (const id of wantedOf(parts, set).ids) kinds[id] += ` ${set}`

  const leftByKind = new Map<string, Set<number>>()
  const allowed = new Set(
    all.filter((id) => {
      if (demanded.includes(id)) return true
      if (!leftByKind.has(kinds[id])) leftByKind.set(kinds[id], new Set(merged(parts, wantedIfNext(id)).ids))
      return leftByKind.get(kinds[id])!.has(id)
    }),
  )
  return groups.map((group) => narrowed(parts, group, allowed))
}

/** A soft keyword speaks for itself once the token that it stands in for is gone. */
function narrowed({ types }: Parts, group: Wanted, allowed: ReadonlySet<number>): Wanted {
  const ids = group.ids.filter((id) => allowed.has(id))
  const kept = group.plain.filter((id) => allowed.has(id))
  if (kept.length === group.plain.length) return { ids, plain: kept }
  return { ids, plain: [...kept, ...ids.filter((id) => !types[id][3]?.some((target) => ids.includes(target)))] }
}
