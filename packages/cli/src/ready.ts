// The languages that the package ships built, such as aheadjs/sql/postgres.
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { basename, normalize } from 'pathe'

export interface ReadyLanguage {
  /** As in `postgres`, and in `aheadjs/sql/postgres`. */
  readonly name: string
  readonly specifier: string
  readonly equation: string
  readonly module: URL
}

const manifest = new URL('../package.json', import.meta.url)
const entries: Record<string, { ahead?: string; default: string }> = createRequire(manifest)('./package.json').exports

export const readyLanguages: readonly ReadyLanguage[] = Object.entries(entries).flatMap(([subpath, entry]) =>
  entry.ahead
    ? {
        name: basename(subpath),
        specifier: `aheadjs${subpath.slice(1)}`,
        equation: normalize(fileURLToPath(new URL(entry.ahead, manifest))),
        module: new URL(entry.default, manifest),
      }
    : [],
)

export function readyLanguage(given: string): ReadyLanguage | undefined {
  return readyLanguages.find(({ name, specifier }) => given === name || given === specifier)
}
