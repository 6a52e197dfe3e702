import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { createProject, repository } from '../support/project.js'

test("the docs' example composes with nothing of Node's", async () => {
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(repository, 'docs/core.md'), 'utf8'))!
  const project = createProject({ 'main.ts': `${example}\nreport(code, diagnostics)` })
  const { outputFiles } = await build({
    entryPoints: [project.path('main.ts')],
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  })
  let result: unknown[] = []
  const globals = { TextDecoder, TextEncoder, report: (...values: unknown[]) => (result = values) }
  await runInNewContext(`(async () => { ${outputFiles[0].text} })()`, globals)
  expect(result).toEqual([expect.stringContaining('function Words('), []])
})
