import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { type Bundler, type Report, type Settings, bundlers, runBundle } from '../support/bundlers.js'
import { createCalculator, printing } from '../support/calculator.js'
import { type Project, createProject } from '../support/project.js'
import { createWatchedProject, runEditScript } from './edit-script.js'
import { readDeclarations } from './read-declarations.js'

async function watch(onTestFinished, bundler: Bundler, project: Project, settings?: Settings) {
  const reports: Report[] = []
  const stop = await bundler.watch(project, (report) => reports.push(report), settings)
  onTestFinished(async () => void (await stop()))
  let seen = { count: 0, text: '' }
  async function observe(): Promise<string> {
    const count = reports.length
    if (count !== seen.count) seen = { count, text: reports[count - 1].errors || (await runBundle(project)) }
    return seen.text
  }
  return { reports, observe }
}

const patiently = { timeout: 30_000, interval: 50 }

describe.concurrent.each(bundlers)('$name', (bundler) => {
  test('follows the edit script', async ({ onTestFinished }) => {
    const project = createWatchedProject()
    const { observe } = await watch(onTestFinished, bundler, project)
    await runEditScript(project, observe)
  })

  test('does not rebuild for its own declarations', async ({ onTestFinished }) => {
    const project = createCalculator({ 'main.js': printing('./equations/mycalc.equation', '1 3 ~') })
    // webpack takes files that are as new as the build for changes.
    await sleep(2500)
    const { reports, observe } = await watch(onTestFinished, bundler, project)
    await vi.waitFor(async () => expect(await observe()).toBe('ParseError\n'), patiently)
    await sleep(2500)
    expect(reports).toHaveLength(1)

    const declarations = () => readDeclarations(project)
    const before = declarations()
    project.edit('dsl/Kalc/minusGram/grammar.b', '"-"', 'sign="~"')
    await vi.waitFor(async () => expect(await observe()).toBe('-2\n'), patiently)
    await sleep(2500)
    expect(declarations()).not.toBe(before)
    expect(reports).toHaveLength(2)
  })

  test('translates again when the language or the program changes', async ({ onTestFinished }) => {
    const project = createProject({
      'main.js': "import run from './a.kalc'; console.log(...run())",
      'a.kalc': 'show 1;',
    })
    project.copy('playground/translator')
    const plugin = { translators: { '.kalc': project.path('kalc.equation') } }
    const { observe } = await watch(onTestFinished, bundler, project, { plugin })
    const after = async (change: () => void, wanted: string) => {
      change()
      await vi.waitFor(async () => expect(await observe()).toContain(wanted), patiently)
      await sleep(150)
    }
    await after(() => {}, '1\n')
    await after(() => project.edit('layers/statements/translate.ts', "'shown.push('", "'shown.push(7, '"), '7 1\n')
    await after(() => project.write({ 'a.kalc': '\ntwice 2 { show 2; }' }), 'a.kalc:2:')
    await after(() => project.edit('layers/repeat/grammar.b', '"repeat"', '"twice"'), '7 2 7 2\n')
  })
})
