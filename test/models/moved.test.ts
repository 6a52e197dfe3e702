import { readFileSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { layersOf } from '../equations/compose.js'
import { buildLanguage } from '../support/language.js'
import { accepts, models } from './families.js'

const sql = join(models, 'sql')
const table = readFileSync(join(sql, 'moved-layers.json'), 'utf8')
const { resolve } = createRequire(import.meta.url)

const files = {
  'lib/moved-layers.json': '{ "base": "new/base", "more": "new/more" }',
  'lib/new/base/grammar.b': 'A : "a" :: One ;',
  'lib/new/more/grammar.b': 'A : "b" :: Two ;',
  'lib/base/$layer.d.ts': '',
  'needs/grammar.b': '%needs "lib/base" ;',
  'before/grammar.b': '%before "../lib/base" ;',
}

test.each([
  ['./lib/base lib/more', ['lib/new/base', 'lib/new/more']],
  ['base', ['lib/new/base']],
  ['lib/base/grammar.b', ['lib/new/base/grammar.b']],
  ['lib/base lib/new/base', ['lib/new/base']],
  ['needs', ['lib/new/base', 'needs']],
  ['lib/new/base before', ['before', 'lib/new/base']],
])('the operands %s follow a move', async (equation, layers) => {
  expect(await layersOf({ 'a.equation': equation, ...files }, { modelPath: ['/lib'] })).toEqual(layers)
})

test('a broken table moves nothing', async () => {
  const broken = { 'a.equation': 'lib/more', ...files, 'lib/moved-layers.json': '{' }
  await expect(layersOf(broken)).rejects.toThrow('Cannot find the layer lib/more')
})

test("SQLite's layers keep their old paths", async () => {
  const language = await buildLanguage({
    'a.equation':
      'aheadjs/models/sql/core ./node_modules/aheadjs/packages/models/sql/limit aheadjs/models/sql/sqlite/core',
  })
  expect(accepts(language, 'SELECT a FROM t LIMIT 1')).toBe(true)
})

test('an import finds each grammar, by its old path too', () => {
  const grammars = readdirSync(sql, { recursive: true }).filter((file) => file.endsWith('.b'))
  const moved = Object.entries(JSON.parse(table)).map(([old, now]) => [`${old}/grammar.b`, `${now}/grammar.b`])
  const types = ['table-usage/tables.ts', 'sqlite/table-usage/tables.ts']
  for (const [asked, wanted] of [...grammars.map((file) => [file, file]), ...moved, types])
    expect(resolve(`aheadjs/models/sql/${asked}`)).toBe(join(sql, wanted))
})
