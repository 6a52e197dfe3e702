// An edit either gives a tree whose text parses back to it, or throws and changes nothing.
import { forgetLastMatch } from '../tree/source.js'
import type { Site } from './excerpt.js'
import { tentatively } from './journal.js'
import { readBack } from './reparse.js'
import { setLeading } from './seams.js'

/** One way to make an edit. It gives the places that it changed, or nothing if it does not apply. */
export type Way = () => readonly Site[] | undefined

export function refuse(tool: string, reason: string): never {
  throw new TypeError(`${tool}(): ${reason}`)
}

export function check(tool: string, reason: string | undefined): void {
  if (reason) refuse(tool, reason)
}

/** Gives the ways, the plainest first. `isWhole` tells how much text is read to check them. */
export type Ways = (isWhole: boolean) => Iterable<Way>

function settles(site: Site, isWhole: boolean): boolean {
  const adjust = readBack(site, isWhole)
  adjust?.()
  return adjust !== undefined
}

/**
 * A language may have rules for edits that its grammar cannot tell. Its nodes then have `$watchEdit`, which is called
 * before one of their children changes. What that gives is called after each try: it may move trivia, or say why the
 * edit must not stand.
 */
interface Watched {
  $watchEdit?(): (sites: readonly Site[], set: typeof setLeading) => string | undefined
}

/** Takes the first way that reads back. `before` are the places as they are now. */
export function transact(tool: string, before: readonly Site[], ways: Ways, reason: () => string): void {
  const watch = (before[0].parent as Watched).$watchEdit?.()
  let objection: string | undefined
  const succeeds = (way: Way, accepts: (site: Site) => boolean): boolean =>
    tentatively(() => {
      const sites = way()
      const refusal = sites && watch?.(sites, setLeading)
      objection ??= refusal
      return !refusal && (sites?.every(accepts) ?? false)
    })
  const isSound = (isWhole: boolean): boolean => before.every((site) => readBack(site, isWhole))
  try {
    let isExcerptSound: boolean | undefined
    for (const way of ways(false)) {
      if (succeeds(way, (site) => settles(site, false))) return
      // An excerpt that did not read back before the edit says nothing of it.
      if (!(isExcerptSound ??= isSound(false))) break
    }
    // Nor does a tree with mistakes, such as `recover` gives. There only the classes are checked.
    const isMending = !isExcerptSound && !isSound(true)
    for (const way of ways(true)) if (succeeds(way, (site) => isMending || settles(site, true))) return
    refuse(tool, objection ?? reason())
  } finally {
    forgetLastMatch()
  }
}
