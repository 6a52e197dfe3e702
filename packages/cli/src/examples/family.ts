import type { Layer, LoadedLanguage } from '@aheadjs/core'
import { shown } from '../terminal.js'
import type { Products } from './products.js'
import type { Suite } from './suite.js'

/** The equations under test, and the means to test them. */
export interface Family {
  readonly languages: readonly LoadedLanguage[]
  readonly products: Products
  readonly suite: Suite
  /** Whether a layer is this package's. */
  isOwn(layer: Layer): boolean
}

export function nameOf({ path }: Layer): string {
  return shown(path).replace(/^.*node_modules\//, '')
}

/** Each once, where it first comes. */
export function layersOf({ languages }: { languages: readonly { readonly layers: readonly Layer[] }[] }): Layer[] {
  return [...new Map(languages.flatMap(({ layers }) => layers).map((layer) => [layer.path, layer])).values()]
}
