import { readFileSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { loadLanguage } from '../support/language.js'
import { createProject, repository } from '../support/project.js'
import { ahead, calculator, fail, outline, snapshot, succeed } from './support.js'

/** Everything that an input shows of a grammar: tokens, tree and fields, or the error. */
function observe({ default: language, ParseError }, input) {
  const tokens = language.tokenize(input).map(({ type, category, text }) => [type, category, text])
  try {
    const tree = language.parse(input)
    return { tokens, tree: outline(tree), dump: tree.dump(), fields: JSON.stringify(tree) }
  } catch (error) {
    if (!(error instanceof ParseError)) throw error
    return { tokens, error: error.offset }
  }
}

async function expectSameLanguage(equation, cases) {
  const project = createProject()
  expect((await ahead(project, ['compose', equation, '--target', 'all.b'])).status).toBe(0)
  const [layers, composed] = await Promise.all([loadLanguage(equation), loadLanguage(project.path('all.b'))])
  for (const { input, tree, error } of cases) {
    expect(observe(composed, input), input).toEqual(observe(layers, input))
    expect(observe(composed, input), input).toMatchObject(
      error === undefined ? { tree: tree ?? expect.any(String) } : { error },
    )
  }
}

describe.concurrent.each(['bali', 'extended'])(
  'the composed grammar gives the same trees as the layers: %s',
  (group) => {
    const folder = join(repository, 'test/conformance', group)
    test.each(readdirSync(folder))('%s', async (name) => {
      const { cases } = JSON.parse(readFileSync(join(folder, name, 'expected.json'), 'utf8'))
      await expectSameLanguage(join(folder, name, 'language.equation'), cases)
    })
  },
)

test.each([
  ['json/json5', ["{a: +.5, 'b\\u0041': [0x1F, NaN,], /* c */ é: null}"]],
  [
    'sql/sqlite',
    ["WITH t(a) AS (SELECT -1 * 2 || x'00') SELECT sum(a) OVER (ORDER BY key) FROM [t] WHERE a NOT LIKE ?1;"],
  ],
])('and for the model %s', async (name, inputs) => {
  await expectSameLanguage(
    join(repository, `packages/models/${name}.equation`),
    inputs.map((input) => ({ input })),
  )
})

test.each([
  [
    'escapes',
    ['TOKEN : { <T: ("\\u00a0" | "\\"\\\\" | "\\u{1F600}" | "\\u201C"){2,} (~["\\0"-" ", \\P{L}])?> } A : T :: B ;'],
    '"\\😀é',
  ],
  ['a choice under super', ['A : ("a" | "b") :: B ;', 'A : super "c" :: B | "a" "d" :: C ;'], 'b c'],
  ['a repeat that is no list', ['A : ("a")+ | "b" :: B ;', '%remove B ;'], 'a a'],
  ['a removed soft word', ['A : IDENTIFIER :: B | "x" "y" :: C ; %soft "x" as IDENTIFIER ;', '%remove C ;'], 'x'],
  ['a guard with an option', ['A : LOOKAHEAD("a" ["b"] "c") "a" ["b"] ["c"] :: B | "a" "b" :: C ;'], 'a b'],
])('and for %s', async (_, grammars, input) => {
  const files = Object.fromEntries(grammars.map((text, index) => [`${index}.b`, text]))
  const project = createProject({ ...files, 'all.equation': Object.keys(files).join(' ') })
  await expectSameLanguage(project.path('all.equation'), [{ input }])
})

const family = { ...calculator, 'model/minus/grammar.b': 'require Action ; Action : "-" :: Minus ;' }

test("it takes AHEAD's --equation, --model and --target, and `super` on the command line", async () => {
  const project = createProject(family)
  const model = `--model=none${delimiter}model`
  await succeed(project, ['compose', '--equation=equations/calc', model, '--target=out', 'super', 'minus'])
  expect(await succeed(project, ['parse', 'out/grammar.b', '--sexp'], { input: '1 -' })).toBe(
    '(Actions (Push "1") (Minus "-"))\n',
  )
  expect(await succeed(project, ['compose', model, 'dsl/gram', 'minus'])).toBe(project.read('out/grammar.b'))
  expect(await fail(project, ['compose', 'dsl/gram', 'minus'])).toContain('minus')
})

test('equation files compose with super, and their operands keep their meaning at the target', async () => {
  const project = createProject({
    ...family,
    'model/more.equation': 'super minus build/minus',
    'last.equation': 'super ./extra.b',
    'extra.b': '',
  })
  const files = ['equations/calc.equation', 'model/more.equation', 'last.equation']
  await succeed(project, ['compose', ...files, '--target', 'out/all.equation'])
  expect(project.read('out/all.equation').split('\n').slice(1)).toEqual([
    'dsl/kernel',
    'dsl/gram',
    'dsl/actions',
    '../model/minus',
    '../extra.b',
    '',
  ])
  expect((await ahead(project, ['compose', ...files, '--target', 'all.b'])).status).toBe(0)
  expect(project.read('all.b')).toContain(':: Minus')
})

test('.equations files compose name by name', async () => {
  const project = createProject({
    'a.equations': 'this = core x\ncore = c',
    'b.equations': 'this = super y\ncore = b super.core',
  })
  expect(await succeed(project, ['compose', 'a.equations', 'b.equations'])).toMatch(/\nthis = core x y\ncore = b c\n$/)
})

test("it replaces its own output, but not an input or a user's file", async () => {
  const project = createProject({ ...family, 'mine.b': '// mine' })
  const before = snapshot(project)
  expect(await fail(project, ['compose', 'calc', '--target', 'mine.b'])).toContain('--force')
  expect(await fail(project, ['compose', 'calc', '--target', 'dsl/gram', '--force'])).toContain('being composed')
  expect(snapshot(project)).toEqual(before)
  await succeed(project, ['compose', 'calc', '--target', 'mine.b', '--force'])
  await succeed(project, ['compose', 'dsl/gram', 'model/minus', '--target', 'mine.b'])
  expect(project.read('mine.b')).toContain(':: Minus')
})
