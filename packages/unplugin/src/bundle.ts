import { isBuiltin } from 'node:module'
import { type Dependencies, type Diagnostic, error, isRelative, warning } from '@aheadjs/core'
import type { BuildFailure, BuildOptions, BuildResult, Message, PluginBuild } from 'esbuild'
import { basename, dirname, normalize, resolve as resolvePath } from 'pathe'
import { embed, namespace, retry, setUpEsbuild } from './adapters/esbuild.js'
import { splitId } from './ids.js'
import { helperCandidates, runtimeSpecifiers } from './layer-imports.js'
import { type ModuleSource, type Resolve, mergeDependencies } from './modules.js'
import { kindAt } from './node-host.js'
import { indexOfByte, readSource, spanAt, startOf } from './spans.js'

export interface BundleOptions {
  /** Where the bundle will be. Nothing is written: this only decides the paths in its source map. */
  readonly outfile: string
  /** `linked` refers to `outfile` + `.map`. */
  readonly sourcemap?: 'linked' | 'external' | 'inline'
  readonly minify?: boolean
  readonly banner?: string
  readonly footer?: string
  /** The default is `esm`. A `body` has no `import` or `export`: it takes Node's modules from `require`, and `import.meta` is `$meta`. */
  readonly format?: 'esm' | 'cjs' | 'body'
  /** For an import that is to stay one: what the bundle imports in its place. */
  readonly leaves?: (path: string, specifier: string) => string | undefined
  /** By specifier, what the bundle imports the runtime's files as. By default it has a copy of them. */
  readonly runtime?: Readonly<Record<string, string>>
  /** JavaScript to bundle in place of the language, which it imports as if from the same folder. */
  readonly main?: string
  /** The code of further modules that `main` imports, by specifier. */
  readonly embedded?: Readonly<Record<string, string>>
  /** Those of the programs that `modules` translates. */
  readonly extensions?: readonly string[]
  /** An enclosing bundler's resolver. */
  readonly resolve?: Resolve
}

export interface Bundle {
  /** An ES module that imports nothing but what its layers take from Node. Absent if there are errors. */
  readonly code?: string
  /** Unless it is inline. */
  readonly map?: string
  readonly diagnostics: readonly Diagnostic[]
  /** Helpers too. Complete also when there are errors. */
  readonly dependencies: Dependencies
}

const defineRequire = `import { createRequire as $createRequire } from 'node:module'; const require = $createRequire(import.meta.url);`

/** Bundles a language, with its refinements, their imports and the kernel, into one file. */
export async function bundle(modules: ModuleSource, entry: string, options: BundleOptions): Promise<Bundle> {
  const { build } = await import('esbuild')
  const { banner, footer, format = 'esm', embedded = {} } = options
  const own = JSON.stringify(`./${basename(entry)}`)
  // esbuild would take such an entry point for a glob.
  const main = options.main ?? (/[*?]/.test(entry) ? `export * from ${own}; export { default } from ${own}` : undefined)
  const folder = dirname(entry)
  const diagnostics = new Set<Diagnostic>()
  const dependencies: Partial<Dependencies>[] = []

  const source: ModuleSource = {
    claims: modules.claims,
    async load(id, resolve) {
      const loaded = await modules.load(id, options.resolve ?? resolve)
      dependencies.push(loaded.dependencies)
      for (const diagnostic of loaded.diagnostics) diagnostics.add(diagnostic)
      return loaded
    },
  }

  if (kindAt(entry) !== 'file') {
    const loaded = await source.load(entry, async () => undefined)
    return {
      diagnostics: loaded.diagnostics,
      dependencies: mergeDependencies(loaded.dependencies, { missing: [entry] }),
    }
  }

  function setup(build: PluginBuild): void {
    build.onResolve({ filter: runtimeSpecifiers }, ({ path }) =>
      options.runtime ? { path: options.runtime[path], external: true, sideEffects: false } : embed(path),
    )
    if (format === 'body') {
      build.onResolve({ filter: /^[\w:/]+$/, namespace: 'file' }, ({ path }) =>
        isBuiltin(path) ? { path, namespace: 'node' } : undefined,
      )
      build.onLoad({ filter: /./, namespace: 'node' }, ({ path }) => ({
        contents: `module.exports = require(${JSON.stringify(path)})`,
      }))
    }
    setUpEsbuild(build, source, options.extensions)
    build.onResolve({ filter: /./ }, ({ path }) => (Object.hasOwn(embedded, path) ? embed(path) : undefined))
    build.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: embedded[path] }))
    build.onLoad({ filter: /./, namespace: 'file' }, ({ path }) => {
      dependencies.push({ files: [splitId(path).path] })
      return undefined
    })
    build.onResolve({ filter: /./, namespace: 'file' }, async ({ path, importer, kind, resolveDir, pluginData }) => {
      if (pluginData === retry || !importer) return undefined
      const found = await build.resolve(path, { importer, kind, resolveDir, namespace: 'file', pluginData: retry })
      if (found.errors.length === 0) {
        const left =
          !found.external && !found.suffix && found.path !== entry && options.leaves?.(normalize(found.path), path)
        return left ? { path: left, external: true } : undefined
      }
      if (isRelative(path)) dependencies.push({ missing: helperCandidates(path, importer) })
      const aliased = await options.resolve?.(path, importer)
      return aliased && kindAt(aliased) === 'file' ? { path: aliased } : undefined
    })
  }

  const run = (more?: BuildOptions): Promise<Pick<BuildResult, 'errors' | 'warnings' | 'outputFiles'>> =>
    build({
      ...(main ? { stdin: { contents: main, resolveDir: folder } } : { entryPoints: [entry] }),
      banner: banner ? { js: banner } : undefined,
      footer: footer ? { js: footer } : undefined,
      define: format === 'body' ? { 'import.meta': '$meta' } : undefined,
      absWorkingDir: folder,
      outfile: options.outfile,
      sourcemap: options.sourcemap,
      minify: options.minify,
      bundle: true,
      write: false,
      format: format === 'cjs' ? 'cjs' : 'esm',
      platform: 'node',
      target: 'node20',
      logLevel: 'silent',
      plugins: [{ name: 'aheadjs', setup }],
      ...more,
    }).catch((failure: BuildFailure) => {
      if (!failure.errors) throw failure
      return { errors: failure.errors, warnings: failure.warnings, outputFiles: undefined }
    })

  let result = await run()
  // A CommonJS dependency needs a real `require` for Node's modules. Other bundles stay fit for a browser.
  if (
    format === 'esm' &&
    !options.leaves &&
    result.outputFiles?.some(({ text }) => text.includes('Dynamic require of "'))
  )
    result = await run({ banner: { js: banner ? `${banner}\n${defineRequire}` : defineRequire } })

  const output = (isMap: boolean): string | undefined =>
    result.outputFiles?.find(({ path }) => path.endsWith('.map') === isMap)?.text
  const foreign = (messages: Message[]): Message[] => messages.filter(({ detail }) => !diagnostics.has(detail))
  return {
    code: output(false),
    map: output(true),
    diagnostics: [
      ...diagnostics,
      ...foreign(result.errors).map((message) => toDiagnostic(error, message, entry)),
      ...foreign(result.warnings).map((message) => toDiagnostic(warning, message, entry)),
    ],
    dependencies: mergeDependencies(...dependencies),
  }
}

function toDiagnostic(report: typeof error, { text, location, detail }: Message, entry: string): Diagnostic {
  if (detail?.span) return detail
  if (!location) return report('bundle', text, startOf(entry))
  const file = readSource(resolvePath(dirname(entry), splitId(location.file).path))
  const column = indexOfByte(location.lineText, location.column)
  return report('bundle', text, spanAt(file, location.line, column, location.length))
}
