import { type Diagnostic, isLanguagePath, renderPlace } from '@aheadjs/core'
import { normalize, resolve as resolvePath } from 'pathe'
import { type DeclarationKeeper, createDeclarationKeeper } from './declarations.js'
import { createFilter } from './filter.js'
import { asksForModule, refinementQuery, splitId } from './ids.js'
import { type LanguageModules, type ModuleSource, createLanguageModules } from './modules.js'
import { kindAt, realPath } from './node-host.js'
import type { Options } from './options.js'
import { createTranslators } from './translators.js'

/** The plugin's work for one root folder, whatever the bundler. It lasts across rebuilds. */
export interface Session extends ModuleSource {
  readonly root: string
  readonly modules: LanguageModules
  readonly declarations?: DeclarationKeeper
  /** If set, only a language's first `load` writes its declarations, and the adapter sees to the rest. */
  defersDeclarations: boolean
  /** Files may have changed since the last `load`. */
  beginBuild(): void
}

export function createSession(options: Options, folder: string): Session {
  const root = kindAt(folder) ? realPath(folder) : normalize(folder)
  const modelPath = [options.modelPath ?? []].flat().map((path) => resolvePath(root, path))
  const modules = createLanguageModules({ modelPath, trace: options.trace })
  const translators = createTranslators(options.translators ?? {}, modules, root)
  const declarations = options.dts === false ? undefined : createDeclarationKeeper(modules, root)
  const isIncluded = createFilter(options, root)
  const declared = new Set<string>()
  const warned = new Set<string>()

  /** Equations share layers, and a layer's warning is wanted once. */
  function isWorthShowing({ severity, message, span }: Diagnostic): boolean {
    if (severity !== 'warning') return severity === 'error'
    const key = `${renderPlace(span)} ${message}`
    return !warned.has(key) && Boolean(warned.add(key))
  }

  const session: Session = {
    root,
    defersDeclarations: false,
    modules,
    declarations,
    beginBuild() {
      warned.clear()
      declarations?.expire()
    },
    claims(id) {
      if (id.startsWith('\0')) return false
      if (refinementQuery.test(id)) return modules.claims(id)
      const { path, query } = splitId(id)
      return (isLanguagePath(path) || translators.handles(path)) && asksForModule(query) && isIncluded(path)
    },
    async load(id, resolve) {
      const { path } = splitId(id)
      const loaded = modules.claims(id)
        ? { ...(await modules.load(id, resolve)), language: isLanguagePath(path) ? path : undefined }
        : await translators.translate(path, resolve)
      // Written before the bundler learns of the layers' folders, so that it never sees them change.
      const { language } = loaded
      const isDue = language && !(session.defersDeclarations && declared.has(language))
      const warnings = (isDue && (await declarations?.update(resolve, language))) || []
      if (language) declared.add(language)
      return { ...loaded, diagnostics: [...loaded.diagnostics, ...warnings].filter(isWorthShowing) }
    },
  }
  return session
}
