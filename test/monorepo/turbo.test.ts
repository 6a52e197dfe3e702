import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { type Project, createFolder, repository } from '../support/project.js'
import { output } from '../support/run.js'

const turbo = join(dirname(createRequire(join(repository, 'package.json')).resolve('turbo/package.json')), 'bin/turbo')
const env = {
  // Where the `ahead` and `vite` commands are.
  PATH: [join(repository, 'playground/calculator/node_modules/.bin'), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
}

/** The example, linked as `npm install` would link it. */
function checkOut(folder: string): Project {
  const project = createFolder()
  project.copy('playground/monorepo', folder)
  const at = (name: string) => project.path(join(folder, name))
  mkdirSync(at('node_modules/@kalc'), { recursive: true })
  symlinkSync(repository, at('node_modules/aheadjs'), 'junction')
  symlinkSync(join(repository, 'node_modules/vite'), at('node_modules/vite'), 'junction')
  for (const name of readdirSync(at('packages')))
    symlinkSync(at(`packages/${name}`), at(`node_modules/@kalc/${name}`), 'junction')
  return project
}

/** The packages that were really built. */
async function build(cwd: string, cache: string): Promise<string[]> {
  const log = await output(process.execPath, [turbo, 'run', 'build', '--log-order=stream', '--cache-dir', cache], {
    cwd,
    env,
  })
  expect(log).toMatch(/2 successful, 2 total/)
  return [...log.matchAll(/^@kalc\/(\w+):build: cache miss/gm)].map(([, name]) => name).sort()
}

const runApp = (cwd: string) => output(process.execPath, ['packages/app/dist/main.js'], { cwd })

test('turbo rebuilds only what depends on a changed layer', async () => {
  const project = checkOut('.')
  const rebuilt = () => build(project.root, project.path('.turbo/cache'))
  expect(await rebuilt()).toEqual(['app', 'language'])
  expect(await runApp(project.root)).toBe('kalc: 1 + 2 * 3 = 7\nscientific: 1 + 2 ^ 3 = 9\n')
  expect(await rebuilt()).toEqual([])

  project.edit('packages/extra-layers/powers/value.ts', '**', '-')
  expect(await rebuilt()).toEqual(['app'])
  project.edit('packages/base-layers/sums/value.ts', ' + ', ' - ')
  expect(await rebuilt()).toEqual(['app', 'language'])
  expect(await runApp(project.root)).toBe('kalc: 1 + 2 * 3 = -5\nscientific: 1 + 2 ^ 3 = 2\n')
})

function outputsOf(root: string): Record<string, string> {
  const folders = ['language/build/lib', 'language/build/bin', 'app/dist'].map((name) => join(root, 'packages', name))
  const entries = folders.flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
  const files = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name))
  return Object.fromEntries(files.map((path) => [path.slice(root.length), readFileSync(path, 'utf8')]))
}

test('checkouts at different paths build the same bytes, and share a cache', async () => {
  const [first, second, third] = ['a', 'some where/much/deeper', 'c'].map((folder) => checkOut(folder).path(folder))
  const cache = createFolder().root
  await build(first, cache)
  await build(second, createFolder().root)
  expect(outputsOf(second)).toEqual(outputsOf(first))
  for (const text of Object.values(outputsOf(first))) {
    expect(text).not.toContain(process.env.AHEAD_TEST_SCRATCH)
    expect(text).not.toContain(repository)
  }
  expect(await build(third, cache)).toEqual([])
  expect(await runApp(third)).toContain('1 + 2 * 3 = 7')
})
