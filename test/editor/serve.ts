import { join } from 'node:path'
import { type PreviewServer, preview } from 'vite'

/** Serves a folder of static files on a free port, under a path, as a project's pages are. */
export async function serve(folder: string): Promise<{ url: string; close: PreviewServer['close'] }> {
  const server = await preview({
    configFile: false,
    root: join(folder, '..'),
    base: '/pages/',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0 },
    logLevel: 'silent',
  })
  return { url: server.resolvedUrls!.local[0], close: () => server.close() }
}
