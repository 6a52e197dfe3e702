// What `%anyorder` keeps track of.
import { BEGIN_SET, END_SET } from './constants.js'

/** For each `%anyorder` that is open, the productions that it has had, in order of their numbers. */
export type Sets = readonly (readonly number[])[]

/** The sets after a `BEGIN_SET`, `END_SET` or `ONCE`; nothing for a production that has been had. */
export function setsAfter(sets: Sets, what: number, production: number): Sets | undefined {
  if (what === BEGIN_SET) return [...sets, []]
  if (what === END_SET) return sets.slice(0, -1)
  const had = sets.at(-1)!
  return had.includes(production) ? undefined : sets.with(-1, [...had, production].sort())
}
