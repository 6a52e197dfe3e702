import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { ahead, calculator, fail, hasTerminal, inTerminal, shell, succeed } from './support.js'

const create = (files = {}) => createProject({ ...calculator, 'a.txt': '1 /* c */\n2 +', 'bad.txt': '1 ?', ...files })

test('the four formats', async () => {
  const project = create()
  const parse = (...args) => succeed(project, ['parse', 'calc', 'a.txt', ...args])
  expect(await parse()).toMatch(/^0Actions\n 1ActionsElem\n {2}2Push\n/)
  expect(await parse('--sexp')).toBe('(Actions (Push "1") (Push "2") (Plus "+"))\n')
  expect(JSON.parse(await parse('--json'))).toMatchObject({
    type: 'Actions',
    items: [{ type: 'Push', INTEGER: { text: '1' } }, { start: 10, end: 11 }, { type: 'Plus' }],
  })
  expect(await parse('--tokens')).toMatch(
    /^1:1\tINTEGER\tnumber\t"1"\n.*\tcomment\t"\/\* c \*\/"\n.*\n2:3\tPLUS\t\w+\t"\+"\n$/s,
  )
})

test('--trace goes to standard error, and --start picks the rule', async () => {
  const { stdout, stderr } = await ahead(create(), ['parse', 'calc', '--sexp', '--trace', '--start', 'Action'], {
    input: ' 7',
  })
  expect(stdout).toBe('(Push "7")\n')
  expect(stderr).toBe('enter Action at 1\n  token INTEGER "7" at 1\nexit Action at 2\n')
  expect(await fail(create(), ['parse', 'calc', '--start', 'Acton'])).toContain('Did you mean Action?')
})

test('a bad file does not stop the others', async () => {
  const { status, stdout, stderr } = await ahead(create(), [
    'parse',
    'dsl/gram/grammar.b',
    'bad.txt',
    'none',
    'dsl',
    'a.txt',
  ])
  expect(status).toBe(1)
  expect(stdout).toMatch(/^==> a.txt <==\n0Actions/)
  expect(stderr).toMatch(/^bad.txt:1:3: .*Cannot read none: there is no such file.*Cannot read dsl: it is a folder/s)
})

test('a very deep tree prints, and a reader may leave early', async () => {
  const project = create({ 'sum.b': 'E : left=E "+" "1" :: Add | "1" :: One ;', 'sum.txt': `1${'+1'.repeat(20_000)}` })
  expect(await succeed(project, ['parse', 'sum.b', 'sum.txt', '--sexp'])).toHaveLength(10 + 20_000 * 14)
  expect((await succeed(project, ['parse', 'sum.b', 'sum.txt', '--json'])).match(/"Add"/g)).toHaveLength(20_000)
  expect(await shell(project, 'ahead parse sum.b sum.txt --tokens | head -c 3')).toEqual({
    status: 0,
    stdout: '1:1',
    stderr: '',
  })
})

test('an equation may be in a package, and a misspelt one gets a suggestion', async () => {
  const project = create()
  expect(await succeed(project, ['parse', 'aheadjs/models/json/json.equation', '--sexp'], { input: '[1]' })).toContain(
    '"1"',
  )
  expect(await fail(create({ 'A.EQUATION': '' }), ['parse', 'A.EQUATION'])).toContain('lower case')
  expect(await fail(project, ['parse', 'calk'])).toContain('Did you mean equations/calc.equation?')
})

test.each(['configure', 'build', 'layer', 'compose', 'run', 'parse', 'check', 'types'])(
  '%s has --help, and refuses an unknown option',
  async (command) => {
    const project = create()
    expect(await succeed(project, [command, '--help'])).toContain(`Usage: ahead ${command}`)
    expect((await ahead(project, [command, 'calc', '--nope'])).status).toBe(2)
  },
)

test.skipIf(!hasTerminal)('colour is only for a terminal', async () => {
  const project = create({ 'wrong.b': 'A : Missing ;' })
  expect((await inTerminal(project, 'parse wrong.b', [])).raw).toContain('\x1b[1;31merror')
  expect((await ahead(project, ['parse', 'wrong.b'], { env: { NO_COLOR: '' } })).stderr).toMatch(
    /^wrong.b:1:5: error: /,
  )
})

test('ahead types writes only what has changed, and fails for a broken language', async () => {
  const project = create()
  expect(await succeed(project, ['types'])).toContain('changed')
  expect(project.exists('dsl/actions/$layer.d.ts')).toBe(true)
  expect(await succeed(project, ['types'], { cwd: 'dsl' })).toContain('up to date')
  project.edit('dsl/gram/grammar.b', '(Action)', '(Actoin)')
  expect(await fail(project, ['types'])).toContain('dsl/gram/grammar.b:3')
})

test('a file whose tree would not fit in the heap is streamed, or else refused', async () => {
  const project = createProject({
    'rows.b': 'Rows : ( Row )* ; Row : ( "a" )+ ";" :: Row ;',
    'big.txt': `${'a '.repeat(999)};`.repeat(150),
    'one.txt': `${'a '.repeat(150_000)};`,
  })
  const env = { NODE_OPTIONS: '--max-old-space-size=100' }
  const streamed = await ahead(project, ['parse', 'rows.b', 'big.txt', '--sexp'], { env })
  expect([streamed.status, streamed.stdout.match(/^\(Row /gm).length]).toEqual([0, 150])
  expect(streamed.stderr).toBe('big.txt is too large for one tree, so each of its items is printed by itself.\n')

  const item = await ahead(project, ['parse', 'rows.b', 'one.txt'], { env })
  expect([item.status, item.stderr]).toEqual([
    1,
    expect.stringMatching(/^one.txt:1:1: The next item is longer than the limit/),
  ])
  const whole = await ahead(project, ['run', 'rows.b', 'big.txt'], { env })
  expect([whole.status, whole.stderr]).toEqual([
    1,
    expect.stringMatching(/Cannot read big.txt: its tree would not fit in a heap of/),
  ])
})
