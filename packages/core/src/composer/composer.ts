import { dirname, resolve } from 'pathe'
import { type CompiledGrammar, compileGrammar, describeClasses } from '../compile/compile-grammar.js'
import { GrammarCache } from '../compile/grammar-cache.js'
import { ambientModules } from '../declare/ambient.js'
import { Declarer } from '../declare/declarer.js'
import { possibleFragments } from '../declare/layer-view.js'
import type { Declarations, GeneratedFile, Project } from '../declare/project.js'
import { surveyProject } from '../declare/survey.js'
import { type ModuleOptions, emitModule } from '../emit/module.js'
import { type Dependencies, Files, Sources } from '../files/files.js'
import type { Host } from '../files/host.js'
import { languageName, specifierFrom } from '../files/paths.js'
import { type Layer, type LoadedLanguage, guestsOf, loadLanguage } from '../load/language.js'
import { checkHooks } from '../refine/check-hooks.js'
import { checkMembers } from '../refine/check-members.js'
import { checkNames } from '../refine/check-names.js'
import type { RefinementModule, RewrittenRefinement } from '../refine/modules.js'
import { refineFile } from '../refine/refine-file.js'
import { type Stack, stackParts } from '../refine/stack.js'
import { Queries, moduleOf, wire } from '../refine/wire.js'
import { RecentMap } from '../support/recent-map.js'
import { type Diagnostic, hasErrors } from '../text/diagnostic.js'
import { checkMeetings } from './check-meetings.js'
import { checkLoaded } from './check-quickly.js'
import { attribute } from './report.js'

export interface ComposerOptions {
  /** Absolute folders in which operands are looked for first. */
  readonly modelPath?: readonly string[]
  /** What generated code imports the kernel by. The default is `aheadjs/runtime/kernel`. */
  readonly runtime?: string
  /** Build parsers that report each rule and token. */
  readonly trace?: boolean
}

export interface GuestModule {
  /** What `%embed` calls it, and the operand there. */
  readonly name: string
  readonly operand: string
  readonly path: string
  /** How the language module imports it. */
  readonly specifier: string
}

export interface Composition {
  /** The file's name without its extension. */
  readonly name: string
  /** The language module, in plain JavaScript. Absent if there are errors. */
  readonly code?: string
  /** All of them, advice too. */
  readonly diagnostics: readonly Diagnostic[]
  /** Base first, without the kernel. */
  readonly layers: readonly Layer[]
  /** Present if the grammars have no errors, even when a refinement has. */
  readonly compiled?: CompiledGrammar
  /** By tool, such as `stream`, the name that the module exports it as. */
  readonly tools?: ReadonlyMap<string, string>
  readonly refinements: readonly RefinementModule[]
  /** The languages that it embeds. */
  readonly guests: readonly GuestModule[]
  /** Complete also when there are errors. */
  readonly dependencies: Dependencies
}

/** Every call reads its files again and reuses the work done on those that are unchanged. Bad input never throws. */
export interface Composer {
  /** Composes an `.equation`, `.equations` or grammar file. */
  compose(path: string): Promise<Composition>
  /** Rewrites one refinement file. It needs no earlier `compose`. */
  refine(id: string): Promise<RewrittenRefinement>
  /** Walks the package that holds `folder`. */
  survey(folder: string): Promise<Project>
  /** Declarations for a project's languages and their layers. */
  declare(project: Project): Promise<Declarations>
  /** The names by which a project's own emitted declarations may import its languages, each with the language's path. */
  ambientModules(project: Project): Promise<Map<string, string>>
  /** Self-contained declarations for the language at `path`, once it is bundled into the `.mjs` file `bundle`. */
  declareBundle(path: string, bundle: string): Promise<GeneratedFile[]>
  /** The same composer and caches over another view of the files, such as one build's aliases, or an editor's unsaved texts. */
  over(host: Host): Composer
}

interface Checked {
  readonly compiled?: CompiledGrammar
  readonly stack?: Stack
  readonly diagnostics: readonly Diagnostic[]
}

export function createComposer(host: Host, options: ComposerOptions = {}): Composer {
  const { runtime = 'aheadjs/runtime/kernel', trace = false } = options
  const modelPath = (options.modelPath ?? []).map(absolute)
  const sources = new Sources()
  const grammars = new GrammarCache((layers) => compileGrammar(layers, { trace }))
  const queries = new Queries()
  const declarer = new Declarer(modelPath)
  const emitted = new RecentMap<string, { compiled: CompiledGrammar; key: string; code: string }>(256)

  function check(language: LoadedLanguage): Checked {
    const { path, layers, isWhole } = language
    const { diagnostics, canCompose } = checkLoaded(language)
    if (!canCompose) return { diagnostics }

    const { compiled, diagnostics: ofGrammar } = grammars.get(path, layers)
    if (!isWhole) return { compiled, diagnostics: [...diagnostics, ...ofGrammar] }
    const parts = layers.flatMap((layer) => layer.parts)
    const described = compiled ?? (parts.length > 0 ? describeClasses(layers) : undefined)
    const stack = stackParts(described?.classes ?? [], described?.grammar.rules.keys() ?? [], parts)
    const ofRefinements = [
      ...stack.diagnostics,
      ...checkNames(stack),
      ...checkMembers(stack),
      ...(compiled ? checkHooks(compiled.grammar, stack) : []),
    ]
    return { compiled, stack, diagnostics: [...diagnostics, ...ofGrammar, ...ofRefinements] }
  }

  /** An edit inside a method leaves the language module as it was. */
  function emit(path: string, compiled: CompiledGrammar, moduleOptions: ModuleOptions): string {
    const key = JSON.stringify(moduleOptions)
    const last = emitted.get(path)
    const code = last?.compiled === compiled && last.key === key ? last.code : emitModule(compiled, moduleOptions)
    emitted.set(path, { compiled, key, code })
    return code
  }

  async function compose(files: Files, entry: string): Promise<Composition> {
    const language = await loadLanguage(files, absolute(entry), modelPath)
    const { path, layers } = language
    const { compiled, stack, diagnostics: own } = check(language)
    const diagnostics = [...own, ...(await checkMeetings(files, language, modelPath))]
    const guests = [...guestsOf(layers)].map(([name, { operand, language }]) => ({
      name,
      operand: operand.text,
      path: language.path,
      specifier: specifierFrom(dirname(path), language.path),
    }))
    const parts = layers.flatMap((layer) => layer.parts)
    const query = await queries.of(files, path, parts)
    const refinements = parts.map((part) => moduleOf(part, path, query))
    const name = languageName(path)
    const modules =
      stack && !hasErrors(diagnostics) && parts.map((part, index) => wire(stack, part, refinements[index].specifier))
    const toolClasses = Object.fromEntries(
      [...(stack?.classes.values() ?? [])].flatMap((each) => (each.tool ? [[each.tool, each.name]] : [])),
    )
    const code = compiled && modules ? emit(path, compiled, { name, runtime, modules, guests, toolClasses }) : undefined
    return {
      name,
      code,
      diagnostics: attribute(diagnostics, layers),
      layers,
      compiled,
      tools: stack?.tools,
      refinements,
      guests,
      dependencies: files.dependencies,
    }
  }

  async function declare(files: Files, project: Project): Promise<Declarations> {
    const languages: LoadedLanguage[] = []
    const paths = await Promise.all(project.languages.map((path) => files.realPath(absolute(path))))
    for (const path of [...new Set(paths)].sort()) {
      if (await files.kind(path)) languages.push(await loadLanguage(files, path, modelPath))
    }
    // A guest needs its types even if nothing imports it.
    for (const { layers } of languages)
      for (const { language } of guestsOf(layers).values())
        if (!languages.some(({ path }) => path === language.path)) languages.push(language)
    const fragments = possibleFragments(languages).filter((language) => hasErrors(check(language).diagnostics))
    return declarer.project(files, project, languages, new Set(fragments))
  }

  function over(view: Host): Composer {
    const open = (): Files => new Files(view, sources)
    return {
      over,
      compose: (path) => compose(open(), path),
      declare: (project) => declare(open(), project),
      ambientModules: (project) => ambientModules(open(), project),
      refine: (id) => refineFile(open(), id),
      survey: (folder) => surveyProject(open(), absolute(folder)),
      async declareBundle(path, bundle) {
        const files = open()
        return declarer.bundle(files, await loadLanguage(files, absolute(path), modelPath), absolute(bundle))
      },
    }
  }
  return over(host)
}

/** Core knows no current folder. */
function absolute(path: string): string {
  return resolve('/', path)
}
