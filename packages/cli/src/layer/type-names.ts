// Finds what the names in a signature mean, so that a template can import them.
import { type Refinement, type SourceFile, kernelClasses, scanRefinement, specifierFrom } from '@aheadjs/core'
import { dirname, resolve } from 'pathe'
import type { Lattice } from './lattice.js'
import type { Method } from './method.js'
import { type Surroundings, scriptsIn } from './surroundings.js'

export const layerModule = './$layer.js'

export type Meaning =
  | { readonly kind: 'global' }
  /** `imported` may be `default`. */
  | { readonly kind: 'import'; readonly source: string; readonly imported: string }
  /** Nothing declares it, so the layer gets an empty interface to fill in. */
  | { readonly kind: 'new' }

const globalTypes =
  /^(Readonly(Array|Map|Set)?|(Async)?(Iterable(Iterator)?|Iterator|Generator)|ArrayLike|PromiseLike|PropertyKey|Record|Partial|Required|Pick|Omit|Exclude|Extract|NonNullable|ReturnType|Parameters|InstanceType|Awaited|const)$/

export function meaningOf(name: string, { origin }: Method, lattice: Lattice, surroundings: Surroundings): Meaning {
  const { folder, earlier, scripts } = surroundings
  const imported = origin && importIn(origin, name, folder)
  if (imported) return imported
  if (lattice.classes.has(name) || kernelClasses.includes(name) || name === 'AnyNode')
    return { kind: 'import', source: layerModule, imported: name }

  const others = earlier.flatMap(({ path, isFolder }) => (isFolder ? scriptsIn(path) : [])).toReversed()
  const file = [...scripts, ...others].find((script) => exportsType(script, name))
  if (file) {
    const source = scanRefinement(file).takesPart ? layerModule : specifierFrom(folder, file.path.replace(/ts$/, 'js'))
    return { kind: 'import', source, imported: name }
  }
  return { kind: globalTypes.test(name) || (/^[A-Z]/.test(name) && name in globalThis) ? 'global' : 'new' }
}

function importIn({ shape, file }: Refinement, name: string, folder: string): Meaning | undefined {
  const entry = shape.imports.find(({ local, imported }) => local === name && imported !== '*')
  if (!entry) return undefined
  const isMoved = entry.source.startsWith('.') && !entry.source.startsWith('./$layer')
  const source = isMoved ? specifierFrom(folder, resolve(dirname(file.path), entry.source)) : entry.source
  return { kind: 'import', source, imported: entry.imported }
}

function exportsType({ text }: SourceFile, name: string): boolean {
  const declarations = text.matchAll(
    /^export\s+(?:(?:declare|abstract|const)\s+)*(?:interface|type|class|enum)\s+([^\s<={]+)/gm,
  )
  return [...declarations].some((match) => match[1] === name)
}
