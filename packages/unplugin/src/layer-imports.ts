// What the code of a language imports, and not every bundler would find.
import { createRequire } from 'node:module'
import { type Diagnostic, error } from '@aheadjs/core'
import { dirname, normalize, resolve } from 'pathe'
import { kindAt, realPath } from './node-host.js'
import { spanOfImport } from './spans.js'

export const kernelSpecifier = 'aheadjs/runtime/kernel'
export const runtimeSpecifiers = /^aheadjs\/runtime(\/kernel)?$/
export const layerSpecifiers = /^\.\.?\/(.*\/)?\$layer(\.[jt]s)?$/

/** The plugin's own copy: under pnpm, a package of layers need not be able to see `aheadjs`. */
export function runtimePath(specifier: string): string {
  return normalize(createRequire(import.meta.url).resolve(specifier))
}

/** Node's resolution, for a bundler that has none of its own. */
export function findInPackages(specifier: string, importer: string): string | undefined {
  try {
    return normalize(createRequire(importer).resolve(specifier))
  } catch {
    return undefined
  }
}

/** The files that a relative import may mean in TypeScript, the likeliest first. */
export function helperCandidates(specifier: string, importer: string): string[] {
  const path = resolve(dirname(importer), specifier)
  const [, stem, format] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? []
  if (stem) return [path, `${stem}.${format}ts`, `${stem}.tsx`]
  return [path, ...['.ts', '.tsx', '.js', '.mjs', '/index.ts', '/index.js'].map((ending) => path + ending)]
}

export function findHelper(specifier: string, importer: string): string | undefined {
  const found = helperCandidates(specifier, importer).find((path) => kindAt(path) === 'file')
  return found && realPath(found)
}

/** A language names its refinements from its real folder, also to a bundler that preserves links. */
export function findRefinement(specifier: string, importer: string): { path: string; query: string } | undefined {
  const [, route, query] = /^(\.\.?\/.*)(\?ahead=\w+)$/s.exec(specifier) ?? []
  return route && kindAt(importer) ? { path: resolve(dirname(realPath(importer)), route), query } : undefined
}

/** The composer rewrites `./$layer.js` away, so a bundler meets it only in a file that no equation composed. */
export function strayLayerImport(specifier: string, importer: string): Diagnostic {
  return error(
    'stray-layer-import',
    `${specifier} exists only in a refinement file that is reached through an equation.`,
    spanOfImport(importer, specifier),
    {
      hint:
        "Import this file's classes from the .equation instead, and keep the file directly in its layer's folder. " +
        'A helper can use `import type`.',
    },
  )
}
