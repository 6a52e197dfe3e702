import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { describeInBrowser, launchBrowser } from '../support/browser.js'
import { refinement } from '../support/calculator.js'
import { createFolder, repository } from '../support/project.js'
import { run, userEnvironment } from '../support/run.js'
import { scaling } from './support.js'

// Turbopack reads nothing outside its root, which must hold Next itself.
const scratch = join(repository, 'test/frameworks/scratch')
mkdirSync(scratch, { recursive: true })
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }))

const next = join(repository, 'test/frameworks/node_modules/next/dist/bin/next')
const env = { NEXT_TELEMETRY_DISABLED: '1' }

function createApp() {
  const project = createFolder(
    {
      ...scaling,
      'package.json': '{ "type": "module" }',
      'next.config.js': "import withAhead from 'aheadjs/next'; export default withAhead({ experimental: { cpus: 1 } })",
      'dsl/scale/factor.ts': 'export const factor: number = 10\nexport const calls: string[] = []',
      'dsl/scale/note.js': refinement(
        'Actions',
        'value() { calls.push(this.text); return super.value() }',
        "import { calls } from './factor.js'",
      ),
      'app/layout.js': 'export default function Layout({ children }) { return <html><body>{children}</body></html> }',
      'app/page.js': `import calc from '../equations/scaled.equation'; import Client from './client.js'
        import { calls } from '../dsl/scale/factor.ts'
        export default function Page() { return <main><p>{'server ' + calc.parse('1 3 -').value() + ' of ' + calls.at(-1)}</p><Client /></main> }`,
      'app/client.js': `'use client'
        import { useEffect, useState } from 'react'; import calc from '../equations/scaled.equation'
        import json from 'aheadjs/models/json/json.equation'
        export default function Client() {
          const [text, setText] = useState(json.parse('"1"').value())
          useEffect(() => setText('2'), [])
          return <output>{'client ' + calc.parse(text).value()}</output>
        }`,
    },
    scratch,
  )
  for (const folder of ['dsl', 'equations']) project.copy(`playground/calculator/${folder}`, folder)
  return project
}

test.each(['--turbopack', '--webpack'])('next build %s', async (bundler) => {
  const project = createApp()
  const { status, stdout, stderr } = await run(process.execPath, [next, 'build', bundler], { cwd: project.root, env })
  expect(status, stdout + stderr).toBe(0)
  expect(stdout + stderr).not.toMatch(/import\(|webpack\.cache|aheadjs/)
  expect(/<main>.*<.main>/.exec(project.read('.next/server/app/index.html'))[0]).toMatch(
    /server -20 of 1 3 -.*client 10/,
  )
  expect(project.exists('equations/scaled.equation.d.ts')).toBe(true)
})

test('an edit that is saved while the loader runs is in its result', async () => {
  const layer = (word) => refinement('A', `word() { return helper + '${word}' }`, "import { helper } from 'aliased'")
  const project = createFolder({
    'a.equation': 'layer',
    'layer/a.b': 'A : "a" ;',
    'layer/word.js': layer('BEFORE_EDIT'),
    'helper.js': "export const helper = ''",
  })
  const { default: loader } = await import(join(repository, 'dist/next-loader.js'))
  const code = await new Promise((resolve, reject) => {
    const context = {
      rootContext: project.root,
      resourcePath: project.path('a.equation'),
      getOptions: () => ({ options: '{ "dts": false }' }),
      // The alias is looked up after the file that imports it has been read.
      getResolve: () => async (_, specifier) => {
        if (specifier !== 'aliased') return undefined
        if (project.read('layer/word.js').includes('BEFORE_EDIT'))
          project.write({ 'layer/word.js': layer('AFTER_EDIT') })
        return project.path('helper.js')
      },
      addDependency() {},
      addContextDependency() {},
      emitError: reject,
      async: () => (error, code) => (error ? reject(error) : resolve(code)),
    }
    loader.call(context, 'layer')
  })
  expect(code.match(/BEFORE_EDIT|AFTER_EDIT/g)).toEqual(['AFTER_EDIT'])
})

describeInBrowser('next dev', () => {
  test('serves server and client components, and follows the layers', async () => {
    const project = createApp()
    const child = spawn(process.execPath, [next, 'dev', '-H', '127.0.0.1', '-p', '0'], {
      cwd: project.root,
      env: { ...userEnvironment(), ...env },
    })
    let log = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text))
    const [browser, closed] = [await launchBrowser(), once(child, 'close')]
    onTestFinished(async () => {
      await browser.close()
      child.kill()
      await closed
    })
    const patiently = { timeout: 90_000, interval: 300 }
    const url = await vi.waitFor(() => /http:\/\/127\.0\.0\.1:\d+/.exec(log)![0], patiently)
    const serves = (words) =>
      vi.waitFor(async () => expect(await (await fetch(url)).text()).toContain(words), patiently)
    await serves('server -20')
    const page = await browser.newPage()
    await page.goto(url)
    await expect.poll(() => page.textContent('output'), patiently).toBe('client 20')

    project.edit('dsl/scale/push.ts', '* factor', '* factor * 2')
    await serves('server -40')
    await expect.poll(() => page.textContent('output'), patiently).toBe('client 40')
    project.write({ 'dsl/scale/more.b': 'Action : Missing ;' })
    await serves('Missing is not defined')
    project.remove('dsl/scale/more.b')
    await serves('server -40')
  })
})
