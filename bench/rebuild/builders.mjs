// Each takes a project's folder, and gives `build(changedFile?)` and `close()`. A watcher's own delay is left out.
import { join } from 'node:path'

async function esbuild(root) {
  const [{ context }, { default: ahead }] = await Promise.all([import('esbuild'), import('aheadjs/esbuild')])
  const options = { absWorkingDir: root, entryPoints: ['main.js'], outdir: 'out', bundle: true, format: 'esm' }
  const builder = await context({ ...options, plugins: [ahead()] })
  return { build: () => builder.rebuild(), close: () => builder.dispose() }
}

/** A build is done when every module that the page needs is ready to be served. */
async function viteDev(root) {
  const [{ createServer }, { default: ahead }] = await Promise.all([import('vite'), import('aheadjs/vite')])
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [ahead()],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
  })
  const { client } = server.environments

  async function request(url, seen) {
    if (seen.has(url)) return
    seen.add(url)
    await client.transformRequest(url)
    const { importedModules } = await client.moduleGraph.getModuleByUrl(url)
    await Promise.all([...importedModules].map((module) => request(module.url, seen)))
  }

  async function build(changed) {
    if (changed) {
      server.watcher.emit('all', 'change', join(root, changed))
      client.moduleGraph.onFileChange(join(root, changed))
    }
    await request('/main.js', new Set())
  }
  return { build, close: () => server.close() }
}

export const builders = { esbuild, 'Vite dev': viteDev }
