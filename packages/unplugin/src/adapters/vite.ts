import { type Dependencies, isGeneratedPath, isInstalled, isLanguagePath, renderDiagnostic } from '@aheadjs/core'
import { normalize } from 'pathe'
import type { DevEnvironment, EnvironmentModuleNode, Plugin, ViteDevServer } from 'vite'
import { splitId } from '../ids.js'
import { kernelSpecifier } from '../layer-imports.js'
import type { Session } from '../session.js'
import { type Poller, createPoller, isSourceName } from '../watch/poller.js'
import { createResolve, rollupHooks, virtualKernel } from './rollup.js'
import { dependencyConfig } from './vite-dependencies.js'

/** How long the server must have been idle before it writes declarations. */
const quietMs = 200

const kernelImport = new RegExp(`^(import .* from .)${kernelSpecifier}`, 'gm')

export function viteHooks(sessionAt: (root: string) => Session, extensions: readonly string[]): Omit<Plugin, 'name'> {
  let session: Session
  let dev: DevWatcher | undefined
  const shared = rollupHooks({
    session: () => session,
    readsTypeScript: true,
    watch(id, dependencies) {
      dev?.watch(id, dependencies)
      return dev !== undefined
    },
  }) as Omit<Plugin, 'name'>

  return {
    ...shared,
    enforce: 'pre',
    config(config, { command }) {
      const viteMajor = Number.parseInt(this?.meta?.viteVersion ?? '6')
      return dependencyConfig(config, { extensions, viteMajor, serving: command === 'serve' })
    },
    configResolved({ root, command }) {
      session = sessionAt(root)
      session.defersDeclarations = false
      if (command === 'build') dev = undefined
    },
    configureServer(server) {
      dev = createDevWatcher(server, session)
    },
    transform(code, id) {
      if (!dev || !isLanguagePath(splitId(id).path) || !session.claims(id)) return undefined
      // For SSR, Vite would leave a package's name to Node, which may not find aheadjs from the equation's folder.
      return { code: code.replace(kernelImport, `$1${virtualKernel}`), map: null }
    },
    hotUpdate({ file, modules }) {
      const dependents = dev?.dependentsOf(file, this.environment) ?? []
      // Vite stops at a module that it has never analysed, so the repair of a first error would go unnoticed.
      for (const module of dependents) module.isSelfAccepting ??= false
      return dependents.length > 0 ? [...new Set([...modules, ...dependents])] : undefined
    },
  }
}

interface DevWatcher {
  watch(id: string, dependencies: Dependencies): void
  dependentsOf(file: string, environment: DevEnvironment): EnvironmentModuleNode[]
}

/** The dev server takes `addWatchFile` for an import, and forgets it when a load fails. So we keep our own record. */
function createDevWatcher(server: ViteDevServer, session: Session): DevWatcher {
  const { watcher, config } = server
  const filesOf = new Map<string, ReadonlySet<string>>()
  const isVitest = config.plugins.some(({ name }) => name.startsWith('vitest'))
  const announceChange = (id: string): void => void watcher.emit('change', splitId(id).path)
  const poller: Poller | undefined =
    config.server.watch === null ? undefined : createPoller(session.modules.lastListing, announceChange)
  let declaring: NodeJS.Timeout | undefined

  const idsUsing = (file: string): string[] => [...filesOf.keys()].filter((id) => filesOf.get(id)!.has(file))
  const dependentsOf: DevWatcher['dependentsOf'] = (file, { moduleGraph }) =>
    idsUsing(file).flatMap((id) => [...(moduleGraph.getModulesByFile(splitId(id).path) ?? [])])

  /** Types are wanted before any page has asked for the language, and must not hold up a hot update. */
  function declareSoon(): void {
    const resolve = createResolve((id, importer) => server.environments.client.pluginContainer.resolveId(id, importer))
    const warn = (message: string): void => config.logger.warnOnce(message)
    clearTimeout(declaring)
    declaring = setTimeout(() => {
      declaring = undefined
      session.declarations?.update(resolve).then(
        (warnings) => warnings.forEach((warning) => warn(renderDiagnostic(warning, { root: session.root }))),
        (failure) => warn(`aheadjs could not write type declarations: ${failure}`),
      )
    }, quietMs).unref()
  }

  function onFileEvent(event: string, changed: string): void {
    const file = normalize(changed)
    if (isGeneratedPath(file)) return
    const ids = idsUsing(file)
    if (ids.length === 0 && !isSourceName(file.slice(file.lastIndexOf('/') + 1))) return
    session.beginBuild()
    if (event !== 'change') session.declarations?.expire(true)
    declareSoon()
    // Here and not in hotUpdate, which is not called when HMR is off.
    for (const environment of Object.values(server.environments))
      for (const module of dependentsOf(file, environment)) environment.moduleGraph.invalidateModule(module)
    // Vitest finds the tests to rerun by imports alone.
    if (isVitest) for (const id of ids) if (splitId(id).path !== file) announceChange(id)
  }

  session.defersDeclarations = true
  watcher.on('all', onFileEvent)
  if (poller) declareSoon()
  const close = watcher.close.bind(watcher)
  // No plugin hook tells one server's end from another's during a restart.
  watcher.close = () => {
    poller?.close()
    clearTimeout(declaring)
    return close()
  }

  return {
    dependentsOf,
    watch(id, dependencies) {
      declaring?.refresh()
      filesOf.set(id, new Set(dependencies.files))
      poller?.watch(id, dependencies)
      watcher.add(dependencies.files.filter((file) => !file.startsWith(`${config.root}/`) && !isInstalled(file)))
    },
  }
}
