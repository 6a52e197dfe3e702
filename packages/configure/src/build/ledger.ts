import { readFileSync, rmSync, rmdirSync } from 'node:fs'
import { dirname, relative, resolve } from 'pathe'
import { digestOf, statOf } from './digest.js'
import { replaceFiles } from './replace-files.js'

/** A target's last successful run. Paths are relative to the build file, so the record is the same in any checkout. */
export interface Run {
  /** Of the properties. */
  readonly settings: string
  /** Of everything that went into it. Absent if it has to run again. */
  readonly fingerprint?: string
  readonly inputs: readonly string[]
  /** Each file's digest. */
  readonly outputs: Readonly<Record<string, string>>
}

/** What the builds of one build file have done. It is kept in the build folder, and losing it costs one rebuild. */
export class Ledger {
  readonly runs = new Map<string, Run>()
  /** The files that `clean` may remove, with the digest that a build left each with. */
  readonly #made = new Map<string, string>()

  constructor(
    readonly path: string,
    readonly basedir: string,
  ) {
    try {
      const { runs, made } = JSON.parse(readFileSync(path, 'utf8'))
      for (const [name, run] of Object.entries<Run>(runs))
        if (Array.isArray(run.inputs) && run.outputs) this.runs.set(name, run)
      for (const [file, digest] of Object.entries<string>(made)) this.#made.set(file, digest)
    } catch {
      this.runs.clear()
    }
  }

  name(path: string): string {
    return relative(this.basedir, path)
  }

  isMade(path: string): boolean {
    return this.#made.has(this.name(path))
  }

  noteMade(path: string, digest: string): void {
    this.#made.set(this.name(path), digest)
  }

  /** Removes a file that is as a build left it. */
  remove(path: string): 'removed' | 'changed' | 'absent' {
    const expected = this.#made.get(this.name(path))
    this.#made.delete(this.name(path))
    if (!expected || !statOf(path)?.isFile()) return 'absent'
    if (digestOf(path) !== expected) return 'changed'
    rmSync(path)
    this.#pruneAbove(path)
    return 'removed'
  }

  clean(): { removed: number; kept: string[] } {
    const outcomes = [...this.#made.keys()].map((name) => ({ name, outcome: this.remove(resolve(this.basedir, name)) }))
    this.runs.clear()
    this.save()
    return {
      removed: outcomes.filter(({ outcome }) => outcome === 'removed').length,
      kept: outcomes.filter(({ outcome }) => outcome === 'changed').map(({ name }) => name),
    }
  }

  save(): void {
    if (this.runs.size + this.#made.size > 0) {
      const sorted = <T>(map: Map<string, T>): object =>
        Object.fromEntries([...map].sort(([a], [b]) => (a < b ? -1 : 1)))
      const content = `${JSON.stringify({ runs: sorted(this.runs), made: sorted(this.#made) }, null, 2)}\n`
      replaceFiles([{ path: this.path, content }])
    } else if (statOf(this.path)) {
      rmSync(this.path)
      this.#pruneAbove(this.path)
    }
  }

  /** Removes the folders that a removal has emptied, but not a layer that is still to be written. */
  #pruneAbove(path: string): void {
    if (path.endsWith('/$layer.d.ts')) return
    try {
      for (let folder = dirname(path); folder.startsWith(`${this.basedir}/`); folder = dirname(folder))
        rmdirSync(folder)
    } catch {
      // The first folder that still holds something ends it.
    }
  }
}
