import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync, utimesSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createFolder, createProject } from '../support/project.js'
import { ahead, fail, hasTerminal, inTerminal, shell, snapshot, succeed } from './support.js'

const [messy, tidy] = ['[1,2]', '[1, 2]\n']
const rewrite = (project, ...args) => ahead(project, ['format', 'json', '--write', ...args])

test('prints a file or standard input, with no project', async () => {
  const folder = createFolder({ 'q.sql': 'select  a,b from t', 'r.sql': 'select 1' })
  expect(await succeed(folder, ['format', 'postgres', 'q.sql'])).toBe('select a, b from t\n')
  expect(
    await succeed(folder, ['format', 'postgres', '--keyword-case', 'upper', 'q.sql', '-'], { input: 'select  2' }),
  ).toBe('==> q.sql <==\nSELECT a, b FROM t\n==> <stdin> <==\nSELECT 2\n')
  expect(folder.read('q.sql')).toBe('select  a,b from t')
  expect(await fail(folder, ['format', 'json', '--stdin-filepath', 'x.json'], { input: '[1,,' })).toMatch(
    /^x.json:1:4: /,
  )
})

test("formats a project's own language, even one that has taken the name", async () => {
  const project = createProject({ 'a.b': 'Top : "top" format ; format : "(" IDENTIFIER ")" ;' })
  expect(await succeed(project, ['format', 'a.b', '--start', 'format'], { input: '(  x  )' })).toBe('(x)\n')
  expect(await fail(project, ['format', 'a.b', '--start', 'Tpo'])).toContain('There is no rule Tpo')
})

test('--check lists and --write rewrites, and a file with a mistake stops neither', async () => {
  const folder = createFolder({ 'a.json': messy, 'b.json': '[1,\n 2 3]', 'c.json': tidy, 'd.json': messy })
  utimesSync(folder.path('c.json'), 1000, 1000)
  const before = snapshot(folder)
  expect(await ahead(folder, ['format', 'json', '--check', 'a.json', 'c.json'])).toEqual({
    status: 1,
    stdout: 'a.json\n',
    stderr: '2 files: 1 to format with --write, 1 already formatted\n',
  })
  expect(snapshot(folder)).toEqual(before)

  const { status, stdout, stderr } = await rewrite(folder, 'none.json', '*.json')
  expect([status, stdout]).toEqual([1, 'wrote a.json\nwrote d.json\n'])
  expect(stderr).toMatch(/^error: Cannot read none.json: there is no such file.\nb.json:2:4: /)
  expect(stderr).toContain('5 files: 2 written, 1 already formatted, 2 failed\n')
  expect(snapshot(folder)).toEqual({ ...before, 'a.json': tidy, 'd.json': tidy })
  expect(statSync(folder.path('c.json')).mtimeMs).toBe(1_000_000)
  expect((await ahead(folder, ['format', 'json', '--check', '*.json', '!b.json'])).status).toBe(0)
})

test.each([
  ['--write'],
  ['--write', '--check', 'a'],
  ['--width', '0'],
  ['--indent', 'two'],
  ['--keyword-case', 'title'],
])('%s is part of a wrong command line', async (...args) =>
  expect((await ahead(createFolder(), ['format', 'json', ...args])).status).toBe(2),
)

test('patterns do not enter installed or hidden folders unless they name them', async () => {
  const names = [
    'app/a',
    'app/[id]',
    'app/db/b',
    'app/node_modules/p/c',
    'app/.git/d',
    'lib (1)/e',
    'lib (1)/node_modules/f',
  ]
  const folder = createFolder(Object.fromEntries(names.map((name) => [`${name}.json`, messy])))
  const listed = async (...patterns) =>
    (await ahead(folder, ['format', 'json', '--check', ...patterns], { cwd: 'app' })).stdout.trimEnd().split('\n')
  expect(await listed('**/*.json', './a.json')).toEqual(['[id].json', 'a.json', 'db/b.json'])
  expect(await listed('[id].json', 'node_modules/**/*.json')).toEqual(['[id].json', 'node_modules/p/c.json'])
  expect(await listed('../**/*.json', '!db/**', '![id].json')).toEqual(['../app/a.json', '../lib (1)/e.json'])
  expect(await listed('../lib (1)/*.json')).toEqual(['../lib (1)/e.json'])
  const stderr = await fail(folder, ['format', 'json', '--check', '*.jsno', 'app'])
  expect(stderr).toContain('No file matches *.jsno.')
  expect(stderr).toContain('app is a folder.')
})

test('.editorconfig gives the options, and flags win over it', async () => {
  const text = '[100,200,300]'
  const tall = (indent) => `[\n${indent}100,\n${indent}200,\n${indent}300\n]\n`
  const folder = createFolder({
    '.editorconfig': 'root = true\n[*]\nmax_line_length = 8\nindent_size = 3\n[odd.json]\nindent_size = many\n',
    'sub/.editorconfig': '\uFEFF[tabs.json]\r\nindent_style = Tab\r\n[wide.json]\r\nmax_line_length = off\r\n',
    'a.json': text,
    'odd.json': text,
    'sub/tabs.json': text,
    'sub/wide.json': `[${'1,'.repeat(99)}1]`,
  })
  expect((await rewrite(folder, '**/*.json')).status).toBe(0)
  expect(snapshot(folder)).toMatchObject({
    'a.json': tall('   '),
    'odd.json': tall('  '),
    'sub/tabs.json': tall('\t'),
    'sub/wide.json': `[${'1, '.repeat(99)}1]\n`,
  })
  expect(await succeed(folder, ['format', 'json', 'sub/tabs.json', '--indent', '4'])).toBe(tall('    '))
  expect(await succeed(folder, ['format', 'json', 'a.json', '--width', '40'])).toBe('[100, 200, 300]\n')
  expect(await succeed(folder, ['format', 'json', '--stdin-filepath', 'sub/tabs.json'], { input: text })).toBe(
    tall('\t'),
  )
})

test('a wrong line of .editorconfig is named, and the lines after it count', async () => {
  const folder = createFolder({ '.editorconfig': '[*]\nindent_size 4\nmax_line_length = 4\n' })
  const { status, stdout, stderr } = await ahead(folder, ['format', 'json'], { input: messy })
  expect([status, stdout, stderr]).toEqual([
    0,
    '[\n  1,\n  2\n]\n',
    expect.stringMatching(/^.editorconfig:2: warning: /),
  ])
})

describe('--write', () => {
  const encodings = {
    utf8: (text) => Buffer.from(text),
    utf8Marked: (text) => Buffer.from(`\uFEFF${text}`),
    littleEndian: (text) => Buffer.from(text, 'utf16le'),
    littleEndianMarked: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    bigEndian: (text) => Buffer.from(text, 'utf16le').swap16(),
    bigEndianMarked: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    windows: (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
  }

  test('keeps the encoding and the line ends, as printing does, and refuses a mixed file', async () => {
    const mixed = Buffer.concat([Buffer.from('["é",'), Buffer.from('"é"]', 'latin1')])
    const files = Object.entries(encodings).map(([name, encode]) => [name, encode('["é€",\r\n2]')])
    const folder = createFolder({ ...Object.fromEntries(files), mixed })
    await shell(folder, 'ahead format json < bigEndianMarked > .printed')
    const { status, stderr } = await rewrite(folder, '*')
    for (const [name, encode] of Object.entries(encodings))
      expect(readFileSync(folder.path(name)), name).toEqual(encode('["é€", 2]\r\n'))
    expect(readFileSync(folder.path('.printed'))).toEqual(readFileSync(folder.path('bigEndianMarked')))
    expect([status, readFileSync(folder.path('mixed'))]).toEqual([1, mixed])
    expect(stderr).toContain('Cannot format mixed: its encoding is mixed')
  })

  test.skipIf(process.platform === 'win32')('keeps the mode, follows a link, and leaves no draft', async () => {
    const long = `${'n'.repeat(250)}.json`
    const folder = createFolder({ 'real/a.json': messy, [`real/${long}`]: messy })
    chmodSync(folder.path('real/a.json'), 0o770)
    symlinkSync('real/a.json', folder.path('link.json'))
    expect((await rewrite(folder, 'link.json', `real/${long}`)).status).toBe(0)
    expect(lstatSync(folder.path('link.json')).isSymbolicLink()).toBe(true)
    expect([folder.read('real/a.json'), statSync(folder.path('real/a.json')).mode & 0o777]).toEqual([tidy, 0o770])
    expect(readdirSync(folder.path('real'))).toEqual(['a.json', long])
  })

  test('leaves a read-only file', async () => {
    const folder = createFolder({ 'a.json': messy })
    chmodSync(folder.path('a.json'), 0o444)
    expect((await rewrite(folder, 'a.json')).stderr).toContain('Cannot write a.json: it is read-only.')
    expect(folder.read('a.json')).toBe(messy)
  })

  const withCode = (code) =>
    createProject({
      'a.equation': 'words code',
      'words/grammar.b': 'Words : ( IDENTIFIER )+ ;',
      'code/code.ts': `import { base } from './$layer.js'\n${code}`,
      'in.txt': 'a   b',
    })

  test('does not overwrite what was saved meanwhile', async () => {
    const project = withCode(`export class Formatter extends base.Formatter {
      override gapBetween(left, right, proposed) {
        process.getBuiltinModule('node:fs').writeFileSync('in.txt', 'c   d')
        return proposed
      }
    }`)
    const before = snapshot(project)
    expect(await fail(project, ['format', 'a', '--write', 'in.txt'])).toContain(
      'in.txt: it changed while it was being formatted',
    )
    expect(snapshot(project)).toEqual({ ...before, 'in.txt': 'c   d' })
  })

  test('does not write a result that parses to another tree', async () => {
    const project = withCode(`export class Words extends base.Words {
      constructor(...parts) {
        super(...parts)
        Object.defineProperty(this, 'type', { get: () => (this.text.includes('  ') ? 'Wide' : 'Narrow') })
      }
    }`)
    expect(await fail(project, ['format', 'a', '--write', 'in.txt'])).toContain('formatting changes the tree near 1:')
    expect(project.read('in.txt')).toBe('a   b')
  })
})

test('a file that would not fit in the heap is refused, and the others go on', async () => {
  const folder = createFolder({ 'big.json': `[${'1,'.repeat(60_000)}1]`, 'small.json': messy })
  const env = { NODE_OPTIONS: '--max-old-space-size=100' }
  const { status, stdout, stderr } = await ahead(folder, ['format', 'json', '--write', '*.json'], { env })
  expect([status, stdout]).toEqual([1, 'wrote small.json\n'])
  expect(stderr).toContain('Cannot format big.json: its tree would not fit in a heap of')
})

test.skipIf(!hasTerminal)('a terminal shows progress', async () => {
  const folder = createFolder({ 'a.json': tidy, 'b.json': tidy })
  const { status, screen, raw } = await inTerminal(folder, 'format json --check *.json', [])
  expect([status, screen]).toEqual([0, expect.stringMatching(/\[#+\.+\] 1\/2 a.json.*2\/2 b.json/)])
  expect(raw).toContain('\r\x1b[K2 files: 2 already formatted')
})
