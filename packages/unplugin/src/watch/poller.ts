import { readdirSync } from 'node:fs'
import { type Dependencies, isLanguagePath } from '@aheadjs/core'
import { dialectOf } from '../ids.js'
import { kindAt } from '../node-host.js'

const intervalMs = 200

/** Whether a folder's entry could be part of a layer. Declarations and editors' scratch files are not. */
export function isSourceName(name: string): boolean {
  return !name.startsWith('.') && !/\.d\.[cm]?ts$/.test(name) && (isLanguagePath(name) || dialectOf(name) !== undefined)
}

export interface Poller {
  /** Replaces what `key` waits for: a source file to come or go in one of `folders`, or a `missing` path to appear. */
  watch(key: string, dependencies: Omit<Dependencies, 'files'>): void
  close(): void
}

/**
 * Bundlers watch files well. Given a folder, they rebuild for anything that is written below it, our declarations and
 * their own output included, and most cannot wait for a path whose parent is missing. So we look for ourselves.
 */
export function createPoller(
  lastListing: (folder: string) => readonly string[] | undefined,
  onChange: (key: string) => void,
): Poller {
  const watched = new Map<string, { listings: Map<string, string>; missing: Map<string, boolean> }>()
  let timer: NodeJS.Timeout | undefined

  function poll(): void {
    const listingOf = once((folder) => summarise(list(folder)))
    const exists = once((path) => kindAt(path) !== undefined)
    for (const [key, { listings, missing }] of watched) {
      if ([refresh(listings, listingOf), refresh(missing, exists)].includes(true)) onChange(key)
    }
  }

  return {
    watch(key, { folders, missing }) {
      const listings = new Map(folders.map((folder) => [folder, summarise(lastListing(folder) ?? list(folder))]))
      // A path in the wrong letter case counts as missing though it may exist, and must not be reported for ever.
      const earlier = watched.get(key)?.missing
      watched.set(key, { listings, missing: new Map(missing.map((path) => [path, earlier?.get(path) ?? false])) })
      timer ??= setInterval(poll, intervalMs).unref()
    },
    close() {
      clearInterval(timer)
      timer = undefined
      watched.clear()
    },
  }
}

/** Brings a record up to date, and tells whether it had to. */
function refresh<T>(record: Map<string, T>, look: (path: string) => T): boolean {
  const outdated = [...record.keys()].filter((path) => record.get(path) !== look(path))
  for (const path of outdated) record.set(path, look(path))
  return outdated.length > 0
}

function list(folder: string): string[] | undefined {
  try {
    return readdirSync(folder)
  } catch {
    return undefined
  }
}

function summarise(names: readonly string[] | undefined): string {
  return names ? names.filter(isSourceName).sort().join('/') : '/'
}

function once<T>(look: (path: string) => T): (path: string) => T {
  const seen = new Map<string, T>()
  return (path) => seen.get(path) ?? seen.set(path, look(path)).get(path)!
}
