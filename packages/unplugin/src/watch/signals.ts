import { mkdtempSync, realpathSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Dependencies } from '@aheadjs/core'
import type { Session } from '../session.js'
import { createPoller } from './poller.js'

export interface Signals {
  /** The files that a bundler should watch for module `id`. One of them stands for its folders and missing paths. */
  filesToWatch(id: string, dependencies: Dependencies): readonly string[]
  close(): void
}

/** Turns what the poller sees into a change of a temporary file, which is the one thing that every watcher notices. */
export function createSignals(session: Session): Signals {
  const signals = new Map<string, string>()
  let folder: string | undefined

  const poller = createPoller(session.modules.lastListing, (id) => {
    try {
      writeFileSync(signals.get(id)!, String(Date.now()))
    } catch {
      // The temporary folder was cleaned away. The next build makes new signals.
      close()
    }
  })

  function createSignal(): string {
    if (!folder) {
      folder = realpathSync(mkdtempSync(join(tmpdir(), 'aheadjs-')))
      process.once('exit', close)
    }
    const path = join(folder, String(signals.size))
    writeFileSync(path, '')
    // webpack takes a file that is newer than the build for a change.
    const longAgo = new Date(Date.now() - 60_000)
    utimesSync(path, longAgo, longAgo)
    return path
  }

  function close(): void {
    poller.close()
    signals.clear()
    process.off('exit', close)
    if (folder) rmSync(folder, { recursive: true, force: true })
    folder = undefined
  }

  return {
    close,
    filesToWatch(id, dependencies) {
      const { files, folders, missing } = dependencies
      if (!signals.has(id) && folders.length + missing.length === 0) return files
      if (!signals.has(id)) signals.set(id, createSignal())
      poller.watch(id, dependencies)
      return [...files, signals.get(id)!]
    },
  }
}
