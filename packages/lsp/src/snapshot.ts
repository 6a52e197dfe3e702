// The workspace at one moment, with the editor's unsaved texts. Everything in it is read at most once.
import {
  type Files,
  type LoadedLanguage,
  type Project,
  type SourceFile,
  isBaliPath,
  isEquationPath,
  isExamplesOf,
  isExamplesPath,
  isGrammarPath,
  isUnreadable,
  loadFolder,
  loadLanguage,
  namesInGrammar,
  onceEach,
} from '@aheadjs/core'
import { dirname } from 'pathe'
import type { Documents } from './documents.js'
import type { Projects } from './projects.js'

export class Snapshot {
  readonly files: Files
  readonly documents: Documents
  readonly modelPath: readonly string[]
  readonly #known: Projects
  readonly #loaded = new Map<string, Promise<LoadedLanguage>>()
  #projects: Promise<Project[]> | undefined

  constructor(files: Files, documents: Documents, projects: Projects, modelPath: readonly string[]) {
    this.files = files
    this.documents = documents
    this.modelPath = modelPath
    this.#known = projects
  }

  projects(): Promise<Project[]> {
    return (this.#projects ??= this.#known.list(this.files, [...this.documents.texts.keys()]))
  }

  async read(path: string): Promise<SourceFile | undefined> {
    const file = await this.files.read(path)
    return isUnreadable(file) ? undefined : file
  }

  /** An equation, a grammar, or a layer's folder with what it needs. */
  load(path: string): Promise<LoadedLanguage> {
    const start = async (): Promise<LoadedLanguage> =>
      ((await this.files.kind(path)) === 'folder' ? loadFolder : loadLanguage)(this.files, path, this.modelPath)
    if (!this.#loaded.has(path)) this.#loaded.set(path, start())
    return this.#loaded.get(path)!
  }

  /** The paths of the equations and imported grammars. */
  async entries(): Promise<string[]> {
    const open = [...this.documents.texts.keys()].filter(isEquationPath)
    const paths = [...new Set([...open, ...(await this.projects()).flatMap(({ languages }) => languages)])]
    const kinds = await Promise.all(paths.map((path) => this.files.kind(path)))
    return paths.filter((_, at) => kinds[at])
  }

  /** Those and their guests; and for each open grammar that none of them holds, a language of its own. */
  async languages(): Promise<LoadedLanguage[]> {
    const paths = new Set(await this.entries())
    const languages: LoadedLanguage[] = []
    for (const path of paths) {
      languages.push(await this.load(path))
      for (const { language } of languages.at(-1)!.layers.flatMap(({ guests }) => guests)) paths.add(language.path)
    }
    for (const path of this.documents.texts.keys())
      if (isGrammarPath(path) && !languages.some((language) => holds(language, path)))
        languages.push(await this.#alone(path))
    return languages
  }

  async holding(path: string): Promise<LoadedLanguage[]> {
    return (await this.languages()).filter((language) => holds(language, path))
  }

  /** A `.b` file in a folder of its own is taken for part of a layer that is yet to be listed. */
  async #alone(path: string): Promise<LoadedLanguage> {
    const names = await this.files.listOrNone(dirname(path))
    const isLayer = isBaliPath(path) && !names.some((name) => isEquationPath(name) || name === 'package.json')
    return this.load(isLayer && names.filter(isBaliPath).length > 1 ? dirname(path) : path)
  }
}

const filesOf = onceEach(({ path, nested, layers, diagnostics }: LoadedLanguage): ReadonlySet<string> => {
  const grammars = layers.flatMap((layer) => layer.grammars)
  // An ANTLR grammar brings those that it imports.
  const imported = grammars.filter(({ file }) => !isBaliPath(file.path)).flatMap(namesInGrammar)
  const files = [...grammars, ...[...imported, ...diagnostics].map(({ span }) => span)].map(({ file }) => file)
  return new Set([
    path,
    ...[...nested, ...layers, ...files, ...layers.flatMap((layer) => layer.refinementFiles)].map((each) => each.path),
  ])
})

export function holds(language: LoadedLanguage, path: string): boolean {
  if (!isExamplesPath(path)) return filesOf(language).has(path)
  return language.layers.some((layer) => isExamplesOf(layer, path))
}
