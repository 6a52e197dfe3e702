import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { relative } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import ahead from 'aheadjs/esbuild'
import { context } from 'esbuild'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createCalculator, printing } from '../support/calculator.js'
import { readDeclarations } from './read-declarations.js'

test('when a rebuild ends, the declarations are up to date', async () => {
  const project = createCalculator({ 'main.js': printing('./equations/mycalc.equation') })
  const plugins = [ahead()]
  const builder = await context({ entryPoints: [project.path('main.js')], bundle: true, write: false, plugins })
  onTestFinished(() => builder.dispose())
  await builder.rebuild()
  project.edit('dsl/Kalc/minusActions/execute.ts', 'override', 'brandNew() {}\n  override')
  await builder.rebuild()
  expect(readDeclarations(project)).toContain('brandNew')
})

test('a rebuild reads only the file that changed', async () => {
  const project = createCalculator({ 'main.js': printing('./equations/mycalc.equation') })
  // The plugin does not trust the times of a file that has only just been written.
  await sleep(2100)
  const plugins = [ahead({ dts: false })]
  const builder = await context({ entryPoints: [project.path('main.js')], bundle: true, write: false, plugins })
  const read = vi.spyOn(fs, 'readFileSync')
  syncBuiltinESMExports()
  onTestFinished(async () => {
    read.mockRestore()
    syncBuiltinESMExports()
    await builder.dispose()
  })

  async function filesRead(): Promise<string[]> {
    read.mockClear()
    await builder.rebuild()
    const paths = read.mock.calls.map(([path]) => relative(project.root, String(path)))
    return [...new Set(paths.filter((path) => !path.startsWith('..')))]
  }

  expect(await filesRead()).toContain('dsl/Kalc/calcGram/grammar.b')
  expect(await filesRead()).toEqual([])
  project.edit('dsl/Kalc/minusActions/execute.ts', 'left - right', 'right - left')
  expect(await filesRead()).toEqual(['dsl/Kalc/minusActions/execute.ts'])
})
