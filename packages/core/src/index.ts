// `aheadjs/core`: the composer, for tools that bring their own files.
import type { Grammar } from './compose/grammar.js'
import {
  type Composer as FullComposer,
  type ComposerOptions,
  type Composition as FullComposition,
  createComposer as createFullComposer,
} from './composer/composer.js'
import type { Host } from './files/host.js'
import type { Layer } from './load/language.js'

export type { ComposerOptions } from './composer/composer.js'
export { type Host, memoryHost } from './files/host.js'
export type { Diagnostic } from './text/diagnostic.js'
export { renderDiagnostic } from './text/render.js'
export { locate } from './text/source.js'

export interface Composition extends Omit<FullComposition, 'compiled' | 'layers' | 'tools'> {
  readonly layers: readonly Pick<Layer, 'name' | 'path' | 'grammars'>[]
  /** The composed grammar, if it has no errors. */
  readonly grammar?: Grammar
}

export interface Composer extends Pick<FullComposer, 'refine'> {
  /** Composes an `.equation`, `.equations` or grammar file. Bad input never throws. */
  compose(path: string): Promise<Composition>
}

/** Every call reads its files again, and reuses the work done on those that are unchanged. */
export function createComposer(host: Host, options?: ComposerOptions): Composer {
  const composer = createFullComposer(host, options)
  return {
    refine: composer.refine,
    async compose(path) {
      const { compiled, layers, tools: _, ...rest } = await composer.compose(path)
      return {
        ...rest,
        grammar: compiled?.grammar,
        layers: layers.map(({ name, path, grammars }) => ({ name, path, grammars })),
      }
    },
  }
}
