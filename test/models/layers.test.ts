import { createHash } from 'node:crypto'
import { existsSync, readFileSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { buildLanguage, bundle } from '../support/language.js'
import { createProject, repository } from '../support/project.js'
import { accepts, compose, loadModel, models } from './families.js'
import { grammarOf } from './sentences.js'

test.each(['json/json', 'json/jsonc', 'json/json5', 'sql/select', 'sql/sqlite'])(
  '%s builds without a warning',
  async (equation) => {
    expect((await bundle(join(models, `${equation}.equation`))).warnings).toEqual([])
  },
)

test('a few SQL layers make a small dialect', async () => {
  const language = await compose('sql', ['core', 'reserved-words', 'parameters', 'limit', 'insert', 'values'])
  const texts = ['SELECT a FROM t WHERE b = ? LIMIT 1', 'INSERT INTO t VALUES (1)', 'SELECT a FROM t, u', 'SELECT f(a)']
  expect(texts.map((text) => accepts(language, text))).toEqual([true, true, false, false])
})

const page = readFileSync(join(repository, 'docs/families.md'), 'utf8')
const sqlitePage = readFileSync(join(repository, 'docs/sqlite.md'), 'utf8')
const layersOf = (family) =>
  readdirSync(join(models, family), { withFileTypes: true })
    .filter(({ name }) => existsSync(join(models, family, name, 'grammar.b')) || name === 'value')
    .map(({ name }) => name)

test('the docs have a row for every layer', () => {
  expect(
    ['json', 'sql/sqlite'].flatMap(layersOf).filter((layer) => !(page + sqlitePage).includes(`\n| \`${layer}\` |`)),
  ).toEqual([])
})

test.each(layersOf('sql/sqlite'))('%s brings all that it needs', async (layer) => {
  expect(accepts(await compose('sql/sqlite', [layer]), 'SELECT a FROM t')).toBe(true)
})

test("each of the dialects' layers brings all that it needs", async () => {
  // What is in ready/ stands on a whole dialect.
  const files = readdirSync(join(models, 'sql'), { recursive: true }).filter((file) =>
    /^(?!sqlite\/|ready\/).+\/grammar\.b$/.test(file),
  )
  expect(files.length).toBeGreaterThan(100)
  for (const file of files) {
    const equation = createProject({ 'one.equation': `aheadjs/models/sql/${dirname(file)}` }).path('one.equation')
    expect(await grammarOf(equation), file).toBeDefined()
  }
})

test('an edited copy of a layer meets the need for it', async () => {
  const base = readFileSync(join(models, 'sql/shared/base/grammar.b'), 'utf8')
  const language = await buildLanguage({
    'mine.equation': './copy aheadjs/models/sql/shared/limit',
    'copy/grammar.b': base.replace('"where" condition', '"whenever" condition'),
  })
  expect(['WHENEVER', 'WHERE'].map((word) => accepts(language, `SELECT a FROM t ${word} b LIMIT 1`))).toEqual([
    true,
    false,
  ])
})

test.each(layersOf('json'))('%s brings all that it needs of JSON', async (layer) => {
  expect(accepts(await compose('json', [layer]), '{"a": [1]}')).toBe(true)
})

const CLAUSES = [
  'SELECT f(a) OVER w, CAST(b AS int) FROM t GROUP BY a HAVING b WINDOW w AS () ORDER BY a LIMIT 1',
  'DELETE FROM t RETURNING a ORDER BY a LIMIT 1',
  'INSERT INTO t VALUES (1) ON CONFLICT DO NOTHING RETURNING a',
].join(';')

test.each([1, 2, 3])('the SQLite layers give the same trees in any order, shuffle %i', async (seed) => {
  const keyOf = (layer) =>
    createHash('sha1')
      .update(seed + layer)
      .digest('hex')
  const layers = layersOf('sql/sqlite').filter((layer) => !/^pg-|shell/.test(layer))
  const shuffled = await compose(
    'sql/sqlite',
    layers.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b))),
  )
  const listed = await loadModel('sql/sqlite')
  expect(shuffled.default.parse(CLAUSES).dump()).toBe(listed.default.parse(CLAUSES).dump())
})

test('a layer can insert into the shipped SELECT without losing its clauses', async () => {
  const language = await buildLanguage({
    'top.equation': './top.b aheadjs/models/sql/select.equation',
    'top.b': '%needs "aheadjs/models/sql/core" ; %extend SimpleSelect before columns : [ "top" top=NUMBER ] ;',
  })
  const { body } = language.default.parse('SELECT TOP 5 a FROM t GROUP BY a').statements[0].select
  expect([body.top.text, body.groupBy.text]).toEqual(['5', 'GROUP BY a'])
})

test('the first example in the docs gives what its comments say', async () => {
  const example = /```ts\n([^]*?)```/.exec(page)[1].replace(/^(\w+\.parse.*?) +\/\/ (.*)/gm, 'results.push([$1, $2])')
  const { results } = await buildLanguage({ 'main.js': `export const results = []\n${example}` })
  expect(results).toHaveLength(2)
  for (const [got, wanted] of results) expect(got).toEqual(wanted)
})
