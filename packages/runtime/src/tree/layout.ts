// How a class keeps its children. Each slot is a property of the node, described by these flags.

export const TOKENS = 1
export const NODES = 2
/** An array. */
export const MANY = 4
/** An array of at least one round. */
export const NONEMPTY = 8
/** An array of the children of a repeat that is no plain list. */
export const MIXED = 16
/** Null when its option is absent. */
export const OPTIONAL = 32
/** All of its option, so it can be removed. */
export const ALONE = 64
/** A field whose children another slot holds too. */
export const ALIAS = 128
/** A token that the node does not store, since it is at a fixed distance from the node's first, or from its last. */
export const LEADING = 256
export const TRAILING = 512
/** A list's separators, which stand between its items. */
export const BETWEEN = 1024
/** A node that only some branches of a choice have. */
export const BRANCH = 2048

/** What the generator writes: the flags, or those with the other members of a `Slot`. */
export type SlotRow =
  | number
  | readonly [flags: number, separator?: string, choices?: readonly string[], option?: Option]

/**
 * How a field comes and goes. First the number of a rule that may have to hold what is put in it, or -1. Then the first and
 * the last slot of its option. Then a slot and a token type for each literal that it needs.
 */
export type Option = readonly [holder: number, first?: number, last?: number, ...literals: number[]]

export interface Slot {
  /** One that starts with `$` is no field. */
  readonly name: string
  readonly flags: number
  /** The property that holds its tokens' indexes, if it stores any. */
  readonly store: string
  /** For a leading token, how far it is from the node's first. For a trailing one, how far from its end: -1 for the last. */
  readonly distance: number
  /** For a repeat of items and separators: their text, or '' if that is not one literal. */
  readonly separator?: string
  /** The names of its classes, where it takes several. */
  readonly choices?: readonly string[]
  readonly option?: Option
}

/** The property behind a slot of tokens, which holds their indexes on the tape. */
export function storeOf(slot: number): string {
  return `$$${slot}`
}
