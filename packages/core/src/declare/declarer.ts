import { join } from 'pathe'
import { GrammarCache } from '../compile/grammar-cache.js'
import type { Files } from '../files/files.js'
import { isEquationPath } from '../files/paths.js'
import { type LoadedLanguage, type LoadedLayer, guestsOf, loadFolder } from '../load/language.js'
import { type Stack, stackParts } from '../refine/stack.js'
import { ambientFiles, besideFiles } from './ambient.js'
import { Chain, entryOf } from './chain.js'
import { forward, layerDeclaration } from './generated.js'
import { type GrammarTypes, grammarTypes } from './grammar-types.js'
import { Homes } from './homes.js'
import { alwaysBefore, layerModule, realPartsOf, semanticLayers } from './layer-view.js'
import type { Declarations, GeneratedFile, Project } from './project.js'
import { reconcile } from './reconcile.js'

export class Declarer {
  readonly #grammars = new GrammarCache(grammarTypes)
  readonly #modelPath: readonly string[]

  constructor(modelPath: readonly string[]) {
    this.#modelPath = modelPath
  }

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
      const chain = new Chain(files, { folder, ...this.#view(path, layers), guests: await guestEntries(homes, layers) })
      if (!isWhole && (await files.kind(chain.entry))) entries.set(path, chain.entry)
      else if (layers.length > 0) {
        entries.set(path, chain.entry)
        wanted.push(...(await chain.generate()))
        if (isWritable) wanted.push(...(await besideFiles(files, path, chain)))
      }
    }

    const complete = languages.filter((language) => !fragments.has(language))
    const listed = semanticLayers(complete)
    for (const layer of listed) {
      const listing = complete.filter(({ layers }) => layers.some(({ path }) => path === layer.path))
      if (!listing.some(({ isWhole }) => isWhole) && (await files.kind(join(layer.path, layerDeclaration)))) continue
      wanted.push(...(await this.#layer(files, homes, layer, alwaysBefore(layer.path, listing))))
    }
    for (const path of project.layers.filter((path) => !listed.some((layer) => layer.path === path))) {
      const { layers, isWhole } = await loadFolder(files, path, this.#modelPath)
      const layer = layers.find((each) => each.path === path)!
      // In a package that has only layers, the project that lists them writes their types.
      const isKept = (!isWhole || complete.length === 0) && (await files.kind(join(path, layerDeclaration)))
      if (isKept || layer.refinementFiles.length === 0) continue
      const likely = this.#likelyBefore(layer, complete)
      const needed = layers.filter((each) => each !== layer && !likely.some((other) => other.path === each.path))
      wanted.push(...(await this.#layer(files, homes, layer, [...likely, ...needed])))
    }
    wanted.push(...(await ambientFiles(files, project, entries)))
    return reconcile(files, project, wanted)
  }

  async bundle(files: Files, language: LoadedLanguage, bundle: string): Promise<GeneratedFile[]> {
    const stem = bundle.replace(/\.m?js$/, '')
    const declaration = bundle.endsWith('.js') ? `${stem}.d.ts` : `${stem}.d.mts`
    const text = forward(declaration, entryOf(`${stem}.types`))
    return [{ path: declaration, text }, ...(await this.#selfContained(files, language, `${stem}.types`))]
  }

  async #selfContained(files: Files, { path, layers }: LoadedLanguage, folder: string): Promise<GeneratedFile[]> {
    const generated: GeneratedFile[] = []
    const guests = new Map<string, string>()
    for (const [name, { language }] of guestsOf(layers)) {
      const inner = join(folder, `guest-${guests.size + 1}`)
      guests.set(name, entryOf(inner))
      generated.push(...(await this.#selfContained(files, language, inner)))
    }
    const chain = new Chain(files, { folder, isSelfContained: true, ...this.#view(path, layers), guests })
    return [...(await chain.generate()), ...generated]
  }

  async #layer(
    files: Files,
    homes: Homes,
    layer: LoadedLayer,
    before: readonly LoadedLayer[],
  ): Promise<GeneratedFile[]> {
    const folder = await homes.ofLayer(layer.path)
    if (!folder) return []
    const view = this.#view(layer.path, [...before, layer])
    const chain = new Chain(files, {
      folder,
      ...view,
      realParts: realPartsOf(layer),
      guests: await guestEntries(homes, [...before, layer]),
    })
    const text = layerModule(layer, view.stack, chain)
    return [{ path: join(layer.path, layerDeclaration), text }, ...(await chain.generate())]
  }

  /** A layer that no equation lists is taken to end each equation that has the classes which it refines. */
  #likelyBefore(layer: LoadedLayer, languages: readonly LoadedLanguage[]): LoadedLayer[] {
    const own = this.#view(`${layer.path}\0alone`, [layer]).stack.classes
    const needed = layer.parts
      .flatMap(({ refinement }) => refinement.classes)
      .flatMap(({ parent }) => (parent && !own.has(parent.name) ? [parent.name] : []))
    const fitting = languages.filter(({ path, layers }) => {
      const { classes } = this.#view(path, layers).stack
      return isEquationPath(path) && layers.length > 0 && needed.every((name) => classes.has(name))
    })
    return alwaysBefore(
      layer.path,
      fitting.map(({ layers }) => ({ layers: [...layers, layer] })),
    )
  }

  #view(owner: string, layers: readonly LoadedLayer[]): { grammar: GrammarTypes; stack: Stack } {
    const grammar = this.#grammars.get(owner, layers)
    return {
      grammar,
      stack: stackParts(
        grammar.classes,
        grammar.rules,
        layers.flatMap(({ parts }) => parts),
      ),
    }
  }
}

async function guestEntries(homes: Homes, layers: readonly LoadedLayer[]): Promise<Map<string, string>> {
  const entries = new Map<string, string>()
  for (const [name, { language }] of guestsOf(layers))
    entries.set(name, entryOf((await homes.ofLanguage(language.path)).folder))
  return entries
}
