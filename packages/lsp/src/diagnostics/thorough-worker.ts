// What the thread of `ThoroughCheck` runs.
import { parentPort, workerData } from 'node:worker_threads'
import { createComposer, overlay } from '@aheadjs/core'
import { createNodeHost } from '@aheadjs/unplugin'

const disk = createNodeHost()
const composer = createComposer(disk, { modelPath: workerData })

parentPort!.on('message', async ({ path, texts }: { path: string; texts: ReadonlyMap<string, string> }) => {
  parentPort!.postMessage((await composer.over(overlay(disk, texts)).compose(path)).diagnostics)
})
