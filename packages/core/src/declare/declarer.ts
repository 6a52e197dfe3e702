import { join } from 'pathe'
import type { Declarations, GeneratedFile, Project } from '../composition.js'
import type { Files } from '../files.js'
import { GrammarCache } from '../grammar-cache.js'
import type { LoadedLanguage, LoadedLayer } from '../load.js'
import { type Stack, stackParts } from '../refine/stack.js'
import { ambientFiles } from './ambient.js'
import { Chain } from './chain.js'
import { forward, layerDeclaration } from './generated.js'
import { type GrammarTypes, grammarTypes } from './grammar-types.js'
import { Homes } from './homes.js'
import { alwaysBefore, layerModule, realPartsOf, semanticLayers } from './layer-view.js'
import { reconcile } from './reconcile.js'

export class Declarer {
  readonly #grammars = new GrammarCache(grammarTypes)

  /**
   * `fragments` are equations that are only parts of others: they say nothing of what a layer can count on. A language
   * or layer that cannot be read keeps the declarations that it has.
   */
  async project(
    files: Files,
    project: Project,
    languages: readonly LoadedLanguage[],
    fragments: ReadonlySet<LoadedLanguage>,
  ): Promise<Declarations> {
    const homes = new Homes(files, project)
    const wanted: GeneratedFile[] = []
    const entries = new Map<string, string>()
    for (const { path, layers, isWhole } of languages) {
      const { folder, isWritable } = await homes.ofLanguage(path)
      const chain = new Chain(files, { folder, ...this.#view(path, layers) })
      if (!isWhole && (await files.kind(chain.entry))) entries.set(path, chain.entry)
      else if (layers.length > 0) {
        entries.set(path, chain.entry)
        wanted.push(...(await chain.generate()))
        if (isWritable) wanted.push({ path: `${path}.d.ts`, text: forward(`${path}.d.ts`, chain.entry) })
      }
    }

    const complete = languages.filter((language) => !fragments.has(language))
    for (const layer of semanticLayers(complete)) {
      const folder = await homes.ofLayer(layer.path)
      const path = join(layer.path, layerDeclaration)
      const listing = complete.filter(({ layers }) => layers.some((listed) => listed.path === layer.path))
      const whole = listing.filter(({ isWhole }) => isWhole)
      if (!folder || (whole.length === 0 && (await files.kind(path)))) continue
      const view = this.#view(layer.path, [...alwaysBefore(layer.path, listing), layer])
      const chain = new Chain(files, { folder, ...view, realParts: realPartsOf(layer) })
      wanted.push({ path, text: layerModule(layer, view.stack, chain) }, ...(await chain.generate()))
    }
    wanted.push(...(await ambientFiles(files, project, entries)))
    return reconcile(files, project, wanted)
  }

  async bundle(files: Files, { path, layers }: LoadedLanguage, bundle: string): Promise<GeneratedFile[]> {
    const stem = bundle.replace(/\.m?js$/, '')
    const chain = new Chain(files, { folder: `${stem}.types`, isSelfContained: true, ...this.#view(path, layers) })
    const declaration = bundle.endsWith('.js') ? `${stem}.d.ts` : `${stem}.d.mts`
    return [{ path: declaration, text: forward(declaration, chain.entry) }, ...(await chain.generate())]
  }

  #view(owner: string, layers: readonly LoadedLayer[]): { grammar: GrammarTypes; stack: Stack } {
    const grammar = this.#grammars.get(owner, layers)
    return {
      grammar,
      stack: stackParts(
        grammar.classes,
        layers.flatMap(({ parts }) => parts),
      ),
    }
  }
}
