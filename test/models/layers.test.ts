import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { bundle } from '../support/language.js'
import { repository } from '../support/project.js'
import { accepts, compose, models } from './families.js'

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

test('the docs name every layer', () => {
  const page = readFileSync(join(repository, 'docs/families.md'), 'utf8')
  const entries = ['json', 'sql'].flatMap((family) => readdirSync(join(models, family), { withFileTypes: true }))
  const layers = entries.filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
  expect(layers.filter(({ name }) => !page.includes(`\`${name}\``))).toEqual([])
})
