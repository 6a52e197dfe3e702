// Where a node keeps its children.

export interface Slot {
  /** The field that its children belong to. */
  readonly field?: string
  /** A `view` holds one field's share of a repeat again. A `scratch` slot is not kept in the node. */
  readonly role: 'child' | 'view' | 'scratch'
  /** Class names, `Token` among them. */
  readonly types: readonly string[]
  /** `alone` is all of an option, `option` is part of one, and `branch` is in only some branches of a choice. */
  readonly presence: 'always' | 'alone' | 'option' | 'branch'
  /** Set for an array. A `mixed` one holds the children of a repeat that is no plain list. */
  readonly run?: { readonly isMixed: boolean; readonly least: 0 | 1 }
  /** Set for a repeat of an item and a separator or terminator: their text, or '' if that is not one literal. */
  readonly separator?: string
  /** A list's separators that the parser need not capture, since each is the token before an item. */
  readonly isBetween?: boolean
  /** Its one child goes in a field that is an array. */
  readonly isListed?: boolean
  /** The token type of its literal; of the first, if it has a choice. */
  readonly literal?: number
  /** By index, the slots of the innermost option that it is in. */
  readonly option?: readonly number[]
  /** The literals that must be there when it is, each as a slot's index and a token type. */
  readonly needs?: readonly (readonly [slot: number, type: number])[]
}

/** For slots that have got other indexes. */
export function moved(slot: Slot, place: (index: number) => number): Slot {
  if (!slot.option && !slot.needs) return slot
  return { ...slot, option: slot.option?.map(place), needs: slot.needs?.map(([index, type]) => [place(index), type]) }
}

/** Notes, for the slots of a group that may be absent, which of the group's literals they need. */
export function withNeeds(slots: readonly Slot[]): Slot[] {
  const literals = slots.flatMap(({ literal, presence, run }, index) =>
    literal !== undefined && presence === 'always' && !run ? [[index, literal] as const] : [],
  )
  return slots.map((slot, own) => ({
    ...slot,
    needs: [...(slot.needs ?? []), ...literals.filter(([index]) => index !== own)],
  }))
}

export function holdsNodes({ types }: Slot): boolean {
  return types.some((type) => type !== 'Token')
}

export function holdsTokens({ types }: Slot): boolean {
  return types.includes('Token')
}

/** The tokens at the start and at the end of every node of a class. The node's span tells which those are. */
export function edgesOf(slots: readonly Slot[], most: number): { leading: Slot[]; trailing: Slot[] } {
  const children = slots.filter(({ role }) => role === 'child')
  const isFixed = (slot: Slot): boolean =>
    slot.presence === 'always' &&
    !slot.run &&
    !slot.isListed &&
    !holdsNodes(slot) &&
    (slot.field === undefined || slots.every((other) => other === slot || other.field !== slot.field))
  const startOf = (some: readonly Slot[]): Slot[] =>
    some.filter((_, at) => at < most && some.slice(0, at + 1).every(isFixed))
  const leading = startOf(children)
  return { leading, trailing: startOf(children.slice(leading.length).reverse()) }
}

export function union<Item>(lists: readonly (readonly Item[])[]): Item[] {
  return [...new Set(lists.flat())]
}

/**
 * Lays the slots of exclusive branches over each other, keeping each branch's order. `places` tells, by branch, where
 * each of its slots went. `areLive` tells which branches have not been dropped: an edit writes the literals of the first.
 */
export function overlay(
  given: readonly (readonly Slot[])[],
  areLive: readonly boolean[],
): { slots: Slot[]; places: number[][] } {
  const branches = given.length > 1 ? given.map(withNeeds) : given
  const groups: Slot[][] = []
  const chosen = branches.map((slots) => {
    let from = 0
    return slots.map((slot) => {
      let at = groups.findIndex(([other], index) => index >= from && canShare(slot, other))
      if (at < 0) groups.splice((at = from), 0, [])
      groups[at].push(slot)
      from = at + 1
      return groups[at]
    })
  })
  const places = chosen.map((own) => own.map((group) => groups.indexOf(group)))
  const slots = groups.map((group): Slot => {
    const sharers = [...chosen.keys()].filter((branch) => chosen[branch].includes(group))
    const model = Math.max(
      0,
      sharers.findIndex((branch) => areLive[branch]),
    )
    const [{ presence }] = group
    const agree = group.every((slot) => slot.presence === presence)
    const isKept = agree && (presence !== 'always' || group.length === branches.length)
    return {
      ...moved(group[model], (index) => places[sharers[model]][index]),
      types: union(group.map(({ types }) => types)),
      presence: isKept ? presence : 'branch',
    }
  })
  return { slots, places }
}

function canShare(a: Slot, b: Slot): boolean {
  const isAlike =
    a.field === b.field &&
    a.role === b.role &&
    a.isListed === b.isListed &&
    a.separator === b.separator &&
    a.run?.isMixed === b.run?.isMixed &&
    a.run?.least === b.run?.least
  return isAlike && (a.field !== undefined || holdsNodes(a) === holdsNodes(b))
}
