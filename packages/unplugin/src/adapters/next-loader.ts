// Turbopack takes no plugins, but runs webpack's loaders.
import { readFileSync, statSync } from 'node:fs'
import { isInstalled, isRelative, renderDiagnostic, specifierFrom } from '@aheadjs/core'
import { dirname, normalize, resolve as resolvePath } from 'pathe'
import type { LoaderContext } from 'webpack'
import { findHelper } from '../layer-imports.js'
import type { Resolve } from '../modules.js'
import { kindAt } from '../node-host.js'
import { decodeOptions, toError } from '../prebuilt/job.js'
import { bundleWhole } from '../prebuilt/whole.js'
import { type Session, createSession } from '../session.js'
import { findPackage } from './language-packages.js'

type Loader = LoaderContext<{ options: string }>

const MOST_ATTEMPTS = 3
/** A file's time is taken from a coarser clock than ours. */
const CLOCK_SLACK_MS = 20

const sessions = new Map<string, Session>()

export default function loader(this: Loader, text: string): void {
  const done = this.async()
  compile(this, text).then(([code, map]) => done(null, code, map as never), done)
}

async function compile(context: Loader, text: string): Promise<[code: string, map?: object]> {
  const { options } = context.getOptions()
  const root = normalize(context.rootContext ?? process.cwd())
  if (!sessions.has(root + options)) sessions.set(root + options, createSession(decodeOptions(options), root))
  const session = sessions.get(root + options)!
  const entry = normalize(context.resourcePath)
  if (!session.claims(entry)) return [text]

  const find = context.getResolve({})
  const resolve: Resolve = (specifier, importer) =>
    Promise.resolve(find(dirname(importer), specifier) as unknown as Promise<string>).then(
      (path) => (path ? normalize(path) : undefined),
      () => undefined,
    )
  const { code, map, diagnostics, dependencies } = await bundleLatest(session, entry, resolve)
  for (const file of dependencies.files) context.addDependency(file)
  for (const folder of dependencies.folders) context.addContextDependency(folder)
  for (const path of dependencies.missing) if (path.startsWith(`${root}/`)) context.addDependency(path)

  const report = diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { root })).join('\n\n')
  if (report) context[code === undefined ? 'emitError' : 'emitWarning'](toError(report))
  // A loader that throws loses its dependencies, and would not run again when the mistake is mended.
  return [code ?? `throw new Error(${JSON.stringify(report)}); export default undefined`, map]
}

/** Turbopack follows a loader's dependencies only once it has ended, so it would never hear of an edit made meanwhile. */
async function bundleLatest(session: Session, entry: string, resolve: Resolve): ReturnType<typeof bundleWhole> {
  for (let attempt = 1; ; attempt++) {
    const began = Date.now() - CLOCK_SLACK_MS
    session.beginBuild()
    const result = await bundleWhole(session, entry, { resolve, leaves: leftToTurbopack(dirname(entry)) })
    const { files, folders } = result.dependencies
    if (attempt === MOST_ATTEMPTS || ![...files, ...folders].some((path) => hasChangedSince(path, began))) return result
  }
}

function hasChangedSince(path: string, time: number): boolean {
  try {
    return statSync(path).ctimeMs >= time
  } catch {
    return true
  }
}

/** Packages and helpers stay imports where Turbopack can load them, so that the app and the layers share one copy. */
function leftToTurbopack(folder: string): (path: string, specifier: string) => string | undefined {
  return (path, specifier) => {
    const name = !isRelative(specifier) && /^(@[^/]+\/)?[^/]+/.exec(specifier)![0]
    const home = name && findPackage(name, folder)
    if (home && path.startsWith(`${home}/`)) return specifier
    return (isInstalled(path) ? name : !needsTypeScriptPaths(path, new Set())) ? specifierFrom(folder, path) : undefined
  }
}

/** Whether a file, or one that it imports, names a TypeScript file as `.js`. */
function needsTypeScriptPaths(path: string, seen: Set<string>): boolean {
  if (seen.size === seen.add(path).size) return false
  return [...readFileSync(path, 'utf8').matchAll(/\b(?:from|import)\s*\(?\s*['"](\.\.?\/[^'"\n]+)['"]/g)].some(
    ([, specifier]) => {
      const helper = findHelper(specifier, path)
      const isRenamed = specifier.endsWith('js') && !kindAt(resolvePath(dirname(path), specifier))
      return helper !== undefined && (isRenamed || needsTypeScriptPaths(helper, seen))
    },
  )
}
