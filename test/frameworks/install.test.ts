// These install from the npm registry, as a user would.
import { cpSync, existsSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { printing } from '../support/calculator.js'
import { addLayerPackage } from '../support/packages.js'
import { type Project, createFolder, repository } from '../support/project.js'
import { output } from '../support/run.js'

const timeout = 600_000
const { packageManager, devDependencies } = createRequire(import.meta.url)('aheadjs/package.json')
const tools = ['vite', 'typescript', '@types/node'].map((name) => `${name}@${devDependencies[name]}`)
const frameworks = createRequire(import.meta.url)('./package.json').devDependencies
const npm = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund']
const pnpm = ['npx', '--yes', '--prefer-offline', packageManager, 'add', '--prefer-offline']

const inside = (project: Project, ...[command, ...args]: string[]) => output(command, args, { cwd: project.root })

async function pack(project: Project): Promise<string> {
  const name = (await inside(project, 'npm', 'pack', '--silent')).trim().split('\n').at(-1)!
  return project.path(name)
}

/** A repository of the checkout's files as they are now. Packing rebuilds dist/, which other tests are using. */
async function cloneCheckout(): Promise<Project> {
  const clone = createFolder()
  const listing = await output('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: repository,
  })
  for (const name of listing.split('\0'))
    if (name && existsSync(join(repository, name))) cpSync(join(repository, name), clone.path(name))
  const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false']
  for (const step of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']]) await inside(clone, ...git, ...step)
  symlinkSync(join(repository, 'node_modules'), clone.path('node_modules'), 'junction')
  return clone
}

const sources = { tarball: '', 'git URL': '', layers: '' }

beforeAll(async () => {
  const clone = await cloneCheckout()
  sources['git URL'] = `git+${pathToFileURL(clone.root)}`
  sources.tarball = await pack(clone)
  const layers = createFolder()
  addLayerPackage(layers, '.')
  sources.layers = await pack(layers)
}, timeout)

test.each([
  ['publint', '--strict'],
  ['attw', '--config-path', join(repository, '.attw.json')],
])('%s has no complaint', async (tool, ...flags) => {
  await output('npx', ['--no', '--', tool, sources.tarball, ...flags], { cwd: join(repository, 'test') })
})

describe.each([
  { manager: 'npm', install: npm, source: 'tarball' },
  { manager: 'pnpm', install: pnpm, source: 'tarball' },
  { manager: 'npm', install: npm, source: 'git URL' },
] as const)('installed by $manager from the $source', ({ install, source }) => {
  let app: Project
  const node = (...args: string[]) => inside(app, process.execPath, ...args)

  beforeAll(async () => {
    app = createFolder()
    app.copy('playground/calculator')
    app.write({ 'package.json': '{ "type": "module" }' })
    await inside(app, ...install, sources[source], sources.layers, ...tools)
  }, timeout)

  test('the calculator builds, runs and type-checks', async () => {
    await node('node_modules/vite/bin/vite.js', 'build')
    expect(await node('dist/main.js')).toContain('1 3 - = -2')
    expect(await node('node_modules/typescript/bin/tsc')).toBe('')
  })

  test('the command runs', async () => {
    app.write({ 'input.txt': '1 3 -' })
    const command = ['npx', '--no', '--', 'ahead', 'run', 'equations/mycalc.equation', '-f', 'input.txt']
    expect(await inside(app, ...command)).toBe('-2\n')
  })

  test('layers come from installed packages', async () => {
    app.write({
      'mixed.equation': 'kalc/equations/adder.equation kalc/dsl/tenfold dsl/Kalc/minusGram dsl/Kalc/minusActions',
      'mixed.js': printing('./mixed.equation', '1 3 -'),
      'json.js': printing('aheadjs/models/json/json5.equation', '[1, 2,]'),
      'main.js': "import './mixed.js'; import './json.js'",
    })
    await node('node_modules/vite/bin/vite.js', 'build', '--ssr', 'main.js', '--outDir', 'out')
    expect(await node('out/main.js')).toBe('-20\n1,2\n')
  })

  test('Node runs a language, and the package has its licence', async () => {
    app.write({ 'plain.js': printing('./equations/mycalc.equation', '1 3 -') })
    expect(await node('--import', 'aheadjs/register', 'plain.js')).toBe('-2\n')
    expect(app.read('node_modules/aheadjs/LICENSE')).toContain('the aheadjs contributors')
  })

  test('the ready languages run under plain Node, and by name in the command', async () => {
    app.write({
      'ready.js': `import postgres from 'aheadjs/sql/postgres'; import json5 from 'aheadjs/json5'
        console.log(postgres.parse('DELETE FROM t WHERE a = :a').tables().writes[0].name, json5.parse('0x10').value())`,
      'q.sql': 'SELECT %s',
    })
    expect(await node('ready.js')).toBe('t 16\n')
    expect(await inside(app, 'npx', '--no', '--', 'ahead', 'parse', 'mysql', 'q.sql', '--sexp')).toContain(
      '(Parameter "%s")',
    )
  })

  test.each([
    ['nodenext', 'nodenext'],
    ['bundler', 'preserve'],
  ])('the ready languages have types under %s', async (moduleResolution, module) => {
    const dialects = ['postgres', 'duckdb', 'mysql', 'sqlite']
    const compilerOptions = { module, moduleResolution, target: 'es2022', types: [], strict: true, noEmit: true }
    app.write({
      'typed/tsconfig.json': JSON.stringify({ compilerOptions }),
      'typed/main.ts': `import json, { type JsonValue } from 'aheadjs/json'
        ${dialects.map((name) => `import ${name} from 'aheadjs/sql/${name}'`).join('\n')}
        export const value: JsonValue = json.parse('1').value()
        for (const statement of [${dialects.map((name) => `...${name}.parse('').statements`)}]) {
          const names: (string | undefined)[] = [statement.tables().reads[0].name, statement.placeholders()[0].name]
          // @ts-expect-error
          const wrong: string = statement.placeholders()[0].start
        }`,
    })
    expect(await node('node_modules/typescript/bin/tsc', '-p', 'typed')).toBe('')
  })

  test('no other bundler comes with it', () => {
    expect(['webpack', '@rspack/core', 'rollup'].filter((name) => app.exists(`node_modules/${name}`))).toEqual([])
  })

  test(
    'Jest and Next take it',
    async () => {
      await inside(
        app,
        ...install,
        ...['jest', 'next', 'react', 'react-dom'].map((name) => `${name}@${frameworks[name]}`),
      )
      app.remove('tsconfig.json')
      app.write({
        'a.test.js': `const calc = require('aheadjs/models/json/json.equation').default, { clone } = require('aheadjs/runtime')
        test('value', () => expect(clone(calc.parse('[1]')).value()).toEqual([1]))
        test('ready', () => expect(require('aheadjs/sql/sqlite').default.parse('SELECT ?').placeholders()).toHaveLength(1))`,
        'next.config.js':
          "import withAhead from 'aheadjs/next'; export default withAhead({ experimental: { cpus: 1 } })",
        'pages/index.js':
          "import kalc from 'kalc/equations/tenfold.equation'; export default function Page() { return <p>{'is ' + kalc.parse('1 3 -').value()}</p> }",
      })
      await node(
        'node_modules/jest/bin/jest.js',
        '--preset',
        'aheadjs/jest',
        '--cacheDirectory',
        app.path('.cache'),
        'a.test.js',
      )
      await output(process.execPath, ['node_modules/next/dist/bin/next', 'build'], {
        cwd: app.root,
        env: { NEXT_TELEMETRY_DISABLED: '1' },
      })
      expect(app.read('.next/server/pages/index.html')).toContain('is -20')
    },
    timeout,
  )
})
