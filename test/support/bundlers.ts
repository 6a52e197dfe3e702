// The six bundlers behind one interface. Each turns a project's main.js into out/main.mjs.
import { stripVTControlCharacters } from 'node:util'
import aliasPlugin from '@rollup/plugin-alias'
import { rspack } from '@rspack/core'
import aheadEsbuild, { type Options } from 'aheadjs/esbuild'
import aheadRolldown from 'aheadjs/rolldown'
import aheadRollup from 'aheadjs/rollup'
import aheadRspack from 'aheadjs/rspack'
import aheadVite from 'aheadjs/vite'
import aheadWebpack from 'aheadjs/webpack'
import * as esbuild from 'esbuild'
import * as rolldown from 'rolldown'
import * as rollup from 'rollup'
import * as vite from 'vite'
import webpack from 'webpack'
import type { Project } from './project.js'
import { output } from './run.js'

export interface Settings {
  readonly plugin?: Options
  readonly minify?: boolean
  readonly alias?: Record<string, string>
  readonly entry?: string
}

/** What the bundler would print. */
export interface Report {
  readonly errors: string
  readonly warnings: string
}

export interface Bundler {
  readonly name: string
  build(project: Project, settings?: Settings): Promise<Report>
  /** Returns the function that stops it. */
  watch(project: Project, onBuilt: (report: Report) => void, settings?: Settings): Promise<() => Promise<unknown>>
}

export function runBundle(project: Project, ...flags: string[]): Promise<string> {
  return output(process.execPath, [...flags, 'out/main.mjs'], { cwd: project.root })
}

const entryOf = (project: Project, { entry = 'main.js' }: Settings) => project.path(entry)
const plain = (messages: string[]) => stripVTControlCharacters(messages.join('\n'))

function describeLog(log): string {
  const parts = log.errors ?? [log]
  return plain(parts.flatMap(({ message, frame, stack }) => [message, frame ?? '', stack ?? '']))
}

/** Rollup, Rolldown and Vite report alike. */
function rollupLike(name: string, configure, build, watch): Bundler {
  return {
    name,
    async build(project, settings = {}) {
      const warnings: string[] = []
      const config = configure(project, settings, (log) => warnings.push(describeLog(log)))
      const errors = await build(config).then(() => '', describeLog)
      return { errors, warnings: plain(warnings) }
    },
    async watch(project, onBuilt, settings = {}) {
      const watcher = await watch(configure(project, settings, () => {}))
      watcher.on('event', async (event) => {
        if (event.code === 'ERROR') onBuilt({ errors: describeLog(event.error), warnings: '' })
        if (event.code === 'BUNDLE_END') onBuilt({ errors: '', warnings: '' })
        await event.result?.close()
      })
      return () => watcher.close()
    },
  }
}

async function writeWith(bundler, config) {
  const bundle = await bundler(config)
  await bundle.write(config.output).finally(() => bundle.close())
}

const outputOf = (project: Project) => ({ dir: project.path('out'), entryFileNames: 'main.mjs', sourcemap: true })

const minifier: rollup.Plugin = {
  name: 'minify',
  renderChunk: (code) => esbuild.transform(code, { minify: true, sourcemap: true }),
}

function configureRollup(project: Project, settings: Settings, onwarn) {
  const { plugin, alias, minify } = settings
  return {
    input: entryOf(project, settings),
    plugins: [alias && aliasPlugin({ entries: alias }), aheadRollup(plugin), minify && minifier],
    output: outputOf(project),
    onwarn,
  }
}

function configureRolldown(project: Project, settings: Settings, onwarn) {
  return {
    cwd: project.root,
    input: entryOf(project, settings),
    plugins: [aheadRolldown(settings.plugin)],
    resolve: { alias: settings.alias },
    checks: { pluginTimings: false },
    output: { ...outputOf(project), minify: settings.minify },
    onwarn,
  }
}

function configureVite(project: Project, settings: Settings, onwarn): vite.InlineConfig {
  return {
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    plugins: [aheadVite(settings.plugin)],
    resolve: { alias: settings.alias },
    build: {
      outDir: 'out',
      emptyOutDir: false,
      minify: settings.minify ?? false,
      sourcemap: true,
      rolldownOptions: {
        cwd: project.root,
        input: entryOf(project, settings),
        output: { entryFileNames: 'main.mjs' },
        checks: { pluginTimings: false },
        onwarn,
      },
    },
  }
}

function configureEsbuild(project: Project, settings: Settings, onBuilt): esbuild.BuildOptions {
  const format = async (messages, kind) => plain(await esbuild.formatMessages(messages, { kind }))
  const reporter: esbuild.Plugin = {
    name: 'reporter',
    setup(build) {
      build.onEnd(async ({ errors, warnings }) => {
        onBuilt({ errors: await format(errors, 'error'), warnings: await format(warnings, 'warning') })
      })
    },
  }
  return {
    absWorkingDir: project.root,
    entryPoints: [entryOf(project, settings)],
    outfile: 'out/main.mjs',
    bundle: true,
    format: 'esm',
    sourcemap: true,
    minify: settings.minify,
    alias: settings.alias,
    logLevel: 'silent',
    plugins: [aheadEsbuild(settings.plugin), reporter],
  }
}

const esbuildBundler: Bundler = {
  name: 'esbuild',
  async build(project, settings = {}) {
    let report: Report | undefined
    await esbuild.build(configureEsbuild(project, settings, (built) => (report = built))).catch((failure) => {
      if (!report) throw failure
    })
    return report!
  },
  async watch(project, onBuilt, settings = {}) {
    const context = await esbuild.context(configureEsbuild(project, settings, onBuilt))
    await context.watch()
    return () => context.dispose()
  },
}

function configureWebpack(project: Project, settings: Settings, ahead = aheadWebpack) {
  return {
    context: project.root,
    mode: settings.minify ? 'production' : 'none',
    target: 'node20',
    entry: entryOf(project, settings),
    devtool: 'source-map',
    output: { path: project.path('out'), filename: 'main.mjs' },
    resolve: { alias: settings.alias },
    plugins: [ahead(settings.plugin)],
  } satisfies webpack.Configuration
}

function describeStats(failure, stats): Report {
  if (failure) return { errors: String(failure.stack), warnings: '' }
  const print = (kind: string) => plain([stats.toString({ all: false, [kind]: true, errorsCount: false })]).trim()
  return { errors: print('errors'), warnings: print('warnings') }
}

function webpackLike(name: string, createCompiler, ahead): Bundler {
  return {
    name,
    build(project, settings = {}) {
      const compiler = createCompiler(configureWebpack(project, settings, ahead))
      return new Promise((resolve) =>
        compiler.run((failure, stats) => {
          const report = describeStats(failure, stats)
          compiler.close(() => resolve(report))
        }),
      )
    },
    async watch(project, onBuilt, settings = {}) {
      const compiler = createCompiler({ ...configureWebpack(project, settings, ahead), cache: true })
      const watching = compiler.watch({}, (failure, stats) => onBuilt(describeStats(failure, stats)))
      return () => new Promise((resolve) => watching.close(resolve))
    },
  }
}

const watchVite = (config: vite.InlineConfig) => vite.build({ ...config, build: { ...config.build, watch: {} } })

export const bundlers: readonly Bundler[] = [
  rollupLike('vite', configureVite, vite.build, watchVite),
  rollupLike('rollup', configureRollup, (config) => writeWith(rollup.rollup, config), rollup.watch),
  rollupLike('rolldown', configureRolldown, (config) => writeWith(rolldown.rolldown, config), rolldown.watch),
  esbuildBundler,
  webpackLike('webpack', webpack, aheadWebpack),
  webpackLike('rspack', rspack, aheadRspack),
]
