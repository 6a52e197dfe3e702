import { readFileSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, repository } from '../support/project.js'
import { run } from '../support/run.js'
import { ahead, bin, calcGrammar, fail, hasTerminal, inTerminal, snapshot, succeed } from './support.js'

const manual = readFileSync(join(repository, 'docs/examples.md'), 'utf8')
const blocks = [...manual.matchAll(/^```text\n(.*?)```/gms)].map(([, block]) => block)

const family = {
  'small.equation': 'base minus',
  'full.equation': 'base minus decimals names',
  'base/grammar.b': calcGrammar,
  'base/base.examples': blocks[0],
  'minus/grammar.b': '%needs "../base" ; Action : "-" :: Minus ;',
  'minus/minus.examples': '=== a difference\n3 1 -\n',
  'decimals/grammar.b': '%needs "../base" ; Action : INTEGER "." INTEGER :: Decimal ;',
  'names/grammar.b': '%needs "../base" ; Action : "$" IDENTIFIER :: Load ;',
}
const seeded = { 'names/grammar.b': '%needs "../base" ; Action : IDENTIFIER :: Load ;' }

/** The report of a run that must fail. */
async function failures(project, args = []) {
  const { status, stdout, stderr } = await ahead(project, ['test', ...args])
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' })
  return stdout
}

const single = (examples, grammar = calcGrammar) =>
  createProject({ 'a.equation': 'a.b', 'a.b': grammar, 'a.examples': examples })

test("each layer's examples run on every equation that holds it", async () => {
  const project = createProject(family)
  expect(await succeed(project, ['test'])).toBe('3 examples in 2 equations, 6 runs: all pass\n')
  expect(await succeed(project, ['test', 'small'])).toBe('3 examples in 1 equation, 3 runs: all pass\n')
  expect(await succeed(project, ['test'], { cwd: 'minus' })).toContain('2 equations')
})

test('a seeded break is shown with its example, equation, diff and layer, as in the manual', async () => {
  expect(await failures(createProject({ ...family, ...seeded }))).toBe(blocks[1])
})

test('a changed tree is shown as a diff, once for all the equations that share it', async () => {
  const report = await failures(createProject({ ...family, 'minus/more.b': 'Action : PLUS :: Add ;' }))
  expect(report).toContain(`FAIL base/base.examples:1:5: two numbers
  in:    full.equation
         small.equation
  input: 12 3 +
  diff:  - (Actions (Push "12") (Push "3") (Plus "+"))
         + (Actions (Push "12") (Push "3") (Add "+"))
  cause: adding minus breaks it
`)
  expect(report).toMatch(/: 1 failure\n$/)
})

test("a layer that comes before the example's own can be the cause", async () => {
  const project = createProject({
    ...family,
    'names/n.examples': '=== a name\n$ to',
    'minus/to.b': 'Action : "to" :: To ;',
  })
  expect(await failures(project)).toContain('cause: adding minus breaks it')
})

test.each([3, 20, 37])('among forty layers, number %i is found', async (culprit) => {
  const layers = Array.from({ length: 40 }, (_, at) => [
    `${at}.b`,
    `Action : ${at === culprit ? '"x"' : `"w${at}"`} :: W${at} ;`,
  ])
  const project = createProject({
    ...family,
    ...Object.fromEntries(layers),
    'full.equation': `base ${layers.map(([name]) => name).join(' ')}`,
  })
  expect((await ahead(project, ['test', 'full'])).stdout).toContain(`cause: adding ${culprit}.b breaks it`)
})

test('a later layer can replace an example, which still holds where that layer is not listed', async () => {
  const project = createProject({ ...family, ...seeded, 'names/names.examples': blocks[2] })
  expect(await succeed(project, ['test'])).toBe('4 examples in 2 equations, 6 runs: all pass\n')
  project.write({ 'names/names.examples': '=== accepted %replaces "base: no letters"' })
  expect(await succeed(project, ['test'])).toContain('all pass')
  project.write({ 'minus/more.b': 'Action : "x" :: X ;' })
  expect(await failures(project)).toContain('no letters\n  in:    small.equation\n  input')
})

test('the examples of installed layers run on our equations', async () => {
  const project = createProject({
    'mine.equation': 'aheadjs/models/json/json.equation ./spaces.b',
    'spaces.b': 'Value : "[" Value Value "]" :: Pair ;',
  })
  expect(await failures(project)).toMatch(/a comma is needed\n[^]*cause: adding spaces.b breaks it/)
})

describe('the format', () => {
  const lines =
    'options { DEFAULT_TRIVIA = false; } Lines : (Line)* ; Line : TEXT :: Last | TEXT "\\n" :: Whole ; TOKEN : { <TEXT: (~["\\n"])+> }'

  test('a start rule, marker lines in the input, a last line end, and part of a message', async () => {
    const project = single(
      String.raw`# A comment.

=== markers
\=== a
\--- b
\\--- c
---
(Lines (Whole "=== a" "\n") (Whole "--- b" "\n")
       (Last "\\--- c"))
=== a rule %start Line %newline
é

---
(Whole "\u00e9" "\n")
=== 50 %off
---
(Lines)
=== two lines are not one %start Line
a
b
--- error
Unexpected   "b"
`,
      lines.replace('TEXT :: Last | TEXT "\\n" :: Whole', 'TEXT "\\n" :: Whole | TEXT :: Last'),
    )
    expect(await succeed(project, ['test'])).toBe('4 examples in 1 equation, 4 runs: all pass\n')
  })

  test.each([
    ['=== a\n1 x', '- any tree\n         + error 1:3'],
    ['=== a\n1 x\n--- error 1:2', '- error 1:2\n         + error 1:3'],
    ['=== a\n1 x\n--- error\nno such words', '- no such words'],
    ['=== a\n1\n---\n', 'It has no tree yet'],
    ['=== a %start Nothing\n1', '+ an exception'],
  ])('%j fails', async (examples, shown) => {
    expect(await failures(single(examples))).toContain(shown)
  })

  test.each([
    ['1 2 +\n', '1:1: error: This text is in no example'],
    ['===\n1\n', '1:1: error: An example needs a title'],
    ['=== a\n1\n--- eror 1:1', '3:1: error: Expected "---"'],
    ['=== a\n1\n---\n---\n', '4:1: error: This example already has a --- line'],
    ['=== a %strat Action\n1', 'Did you mean %start?'],
    ['=== a %start\n1', '1:7: error: %start lacks its value'],
    ['=== a\n1\n---\n(Actions (Push "1")', '4:1: error: This "(" is not closed'],
    ['=== a\n1\n---\n(Actions (Push 1))', '4:16: error: Unexpected "1" in this tree'],
    ['=== a\n1\n---\n(Actions (Push "1))', '4:16: error: Unexpected "\\"" in this tree'],
    ['=== a %replaces "b"\n1', '1:17: error: No other layer has an example called "b"'],
  ])('%j gets a located error', async (examples, message) => {
    expect(await fail(single(examples), ['test'])).toContain(message)
  })

  test('examples in no layer get a warning', async () => {
    const { status, stderr } = await ahead(createProject({ ...family, 'lost/x.examples': '=== a' }), ['test'])
    expect([status, stderr.split('\n')[0]]).toEqual([
      0,
      expect.stringContaining('lost/x.examples:1:1: warning: These examples are in no layer'),
    ])
  })
})

test('an equation that does not build fails, unless it is only a part of another', async () => {
  const parts = {
    'part.equation': 'extra.b',
    'extra.b': 'Action : "(" Actions ")" :: Group ;',
    'full.equation': 'base part.equation minus',
  }
  expect(await succeed(createProject({ ...family, ...parts }), ['test'])).toContain('2 equations')
  const start = {
    'full.equation': 'small.equation decimals names',
    'minus/more.b': 'Action : "@" Name :: At ;',
    'names/name.b': 'Name : IDENTIFIER ;',
  }
  expect(await failures(createProject({ ...family, ...start }))).toMatch(
    /^FAIL to build\n {2}in: {4}small.equation\nminus\/more.b:1:14: error: Name is not defined/,
  )
})

describe('--update', () => {
  const before =
    '# kept\n=== new\n1 +\n---\n\n\n=== stale\n2\n---\n(Actions (Old))\n=== right\n3\n---\n( Actions\n(Push "3"))\n\n=== parses\n4\n=== moved\n1 x\n--- error 1:1\n=== last\n5\n---'
  const after = before
    .replace('1 +\n---', '$&\n(Actions (Push "1") (Plus "+"))')
    .replace('(Old)', '(Push "2")')
    .replace('1:1', '1:3')
    .concat('\n(Actions (Push "5"))')

  test.each([
    ['UTF-8', (text) => Buffer.from(text)],
    ['a mark and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('it changes only the results, in %s', async (_, encode) => {
    const project = single(encode(before))
    expect(await succeed(project, ['test', '--update'])).toBe(
      'updated 4 examples in a.examples\n6 examples in 1 equation, 6 runs: all pass\n',
    )
    expect(readFileSync(project.path('a.examples'))).toEqual(encode(after))
  })

  test('it leaves alone a file that it could not write back as it was', async () => {
    const project = single(Buffer.from('=== caf\xe9 and caf\xc3\xa9\n1\n---\n', 'latin1'))
    const files = snapshot(project)
    expect(await fail(project, ['test', '--update'])).toContain('a.examples is not valid UTF-8')
    expect(snapshot(project)).toEqual(files)
  })

  test("it does not hide a later layer's break, nor write in an installed package", async () => {
    const project = createProject({
      ...family,
      'minus/more.b': 'Action : PLUS :: Add ;',
      'full.equation': 'base minus decimals names pack',
      'node_modules/pack/package.json': '{}',
      'node_modules/pack/grammar.b': 'Action : "*" :: Times ;',
      'node_modules/pack/pack.examples': '=== times\n*\n---\n',
    })
    const files = snapshot(project)
    expect(await failures(project, ['--update'])).toContain('adding minus breaks it')
    expect([snapshot(project), project.read('node_modules/pack/pack.examples')]).toEqual([files, '=== times\n*\n---\n'])
  })

  test('a deep tree is written and read back', async () => {
    const project = single(`=== deep\n${'1+'.repeat(5000)}1\n---`, 'Sum : Sum "+" Sum :: Add %left 1 | "1" :: One ;')
    expect(await succeed(project, ['test', '--update'])).toContain('all pass')
  })
})

describe('layouts', () => {
  const grammar = 'List : "[" INTEGER ( "," INTEGER )* "]" ; TOKEN : { <INTEGER: (["0"-"9"])+> }'
  const stated = blocks.find((block) => block.includes('--- formatted'))
  const withLayer = (files) =>
    createProject({ 'a.equation': 'a.b more', 'a.b': grammar, 'a.examples': `${stated}\n=== plain\n[1,2]\n`, ...files })

  test("the manual's example passes, and a later layer's change is shown as a diff", async () => {
    const report = await failures(withLayer({ 'more/grammar.b': '%layout List : space before "," ;' }))
    expect(report).toMatch(
      /diff: {4}\[\n {9}- {3}100,\n {9}\+ {3}100 ,\n[^]*cause: adding more breaks it[^]*: 1 failure\n$/,
    )
  })

  test('an example that states no layout must still settle', async () => {
    const code = `import { base } from './$layer.js'
      export class Formatter extends base.Formatter {
        override gapBetween(left, right, proposed) {
          return right.text === '2' ? (right.leading ? 'tight' : 'space') : proposed
        }
      }`
    expect(await failures(withLayer({ 'more/code.ts': code }))).toMatch(
      /^FAIL a.examples:\d+:5: plain\n[^]*fault: formatting does not settle.*\n {2}diff: {2}- \[1, 2\]\n {9}\+ \[1,2\]\n[^]*adding more breaks it\n\n.*1 failure/,
    )
  })

  test('--update writes layouts, beside trees and with their markers escaped', async () => {
    const file = (tree, first, second) =>
      `=== both\n[1,2]\n--- formatted${first}\n\n---${tree}\n=== stale\n[1] /*\n\\--- x */\n--- formatted 30${second}`.replaceAll(
        '\n',
        '\r\n',
      )
    const project = single(file('', '', '\nold'), grammar)
    expect(await failures(project)).toMatch(/no tree yet[^]*If the new layout is right/)
    expect(await succeed(project, ['test', '--update'])).toMatch(/^updated 2 examples in a.examples\n.*all pass/)
    expect(project.read('a.examples')).toBe(file('\n(List "[" "1" "," "2" "]")', '\n[1, 2]', '\n[1] /*\n\\--- x */'))
  })

  test('a wrong part is a located error', async () => {
    const examples = '=== a\n[\n--- error\n--- formatted\n=== b\n[1]\n--- formatted wide\n--- formatted\n'
    const stderr = await fail(single(examples, grammar), ['test'])
    expect(stderr).toContain('a.examples:4:1: error: An input with an error cannot be formatted')
    expect(stderr).toContain('a.examples:7:1: error: Expected "--- formatted" or')
    expect(stderr).toContain('a.examples:8:1: error: This example already has a --- formatted line')
  })
})

describe('--combinations', () => {
  test('a sound family passes', async () => {
    expect(await succeed(createProject(family), ['test', '--combinations'])).toBe(
      '3 examples in 2 equations and 9 combinations, 28 runs: all pass\n',
    )
  })

  test('it finds a need that no layer states', async () => {
    const project = createProject({
      ...family,
      'names/more.b': 'Action : super [ "!" ] :: Minus ;',
      'minus/minus.examples': '',
    })
    expect(await succeed(project, ['test'])).toContain('all pass')
    expect(await failures(project, ['--combinations'])).toMatch(
      /^FAIL to build\n {2}in: {4}names alone\n.*super has nothing[^]*: 1 failure\n$/,
    )
  })

  test('it finds two layers that clash in one order, which no equation lists', async () => {
    const project = createProject({
      ...family,
      'small.equation': 'base dash minus',
      'dash/grammar.b': '%needs "../base" ; Action : "-" :: Dash ;',
      'minus/minus.examples': '=== a difference\n-\n---\n(Actions (Minus "-"))',
    })
    expect(await succeed(project, ['test'])).toContain('all pass')
    expect(await failures(project, ['--combinations'])).toMatch(
      /in: {4}minus \+ dash\n[^]*cause: adding dash breaks it/,
    )
  })

  test('where no layer has %needs, it works out what each needs', async () => {
    const plain = Object.entries(family).map(([name, text]) => [name, text.replace('%needs "../base" ;', '')])
    const project = createProject({
      ...Object.fromEntries(plain),
      'small.equation': 'base minus show',
      'show/Minus.ts': "import { base } from './$layer.js'\nexport class Minus extends base.Minus {}",
    })
    expect(await succeed(project, ['test', '--combinations'])).toMatch(/and \d\d combinations.*all pass/)
  })

  test.skipIf(!hasTerminal)('a terminal gets a progress bar', async () => {
    const { status, screen } = await inTerminal(createProject(family), 'test --combinations', [])
    expect(status).toBe(0)
    expect(screen).toMatch(/\[#+\.+\] 8\/16 [^]*\[#+\] 16\/16 /)
  })
})

describe('the shipped layers', () => {
  const models = join(repository, 'packages/models')

  test('pass their examples in every shipped equation', async () => {
    const { status, stdout, stderr } = await run(process.execPath, [bin, 'test'], { cwd: models })
    expect({ status, stderr, stdout }).toEqual({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/^2\d\d examples in 22 equations.*all pass\n$/),
    })
  })

  test('of JSON pass alone and in pairs', async () => {
    const args = [bin, 'test', '--combinations', 'json/json5']
    expect((await run(process.execPath, args, { cwd: models })).stdout).toMatch(/and 1\d\d combinations.*all pass\n$/)
  })

  test('have examples, but for those with no syntax that can stand in a statement by itself', () => {
    const files = readdirSync(models, { recursive: true })
    const bare = files
      .filter((file) => file.endsWith('grammar.b') && !files.includes(`${file.slice(0, -1)}examples`))
      .map(dirname)
    expect(
      bare
        .filter(
          (layer) =>
            !/(ambiguities|table-names|table-usage|ordered-ctes|value|table-schemas|messages|common)$/.test(layer),
        )
        .sort(),
    ).toEqual([
      'sql/mysql/server/account-names',
      'sql/placeholders/parts/dialect-tokens',
      'sql/postgres/schema/options',
      'sql/postgres/session/setting-names',
      ...['name-lists', 'signed-numbers', 'types', 'word-classes'].map((name) => `sql/shared/${name}`),
    ])
  })
})
