import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildLanguage, bundle } from '../support/language.js'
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

const page = readFileSync(join(repository, 'docs/families.md'), 'utf8')
const layersOf = (family) =>
  readdirSync(join(models, family), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
    .map(({ name }) => name)

test('the docs have a row for every layer', () => {
  expect(['json', 'sql'].flatMap(layersOf).filter((layer) => !page.includes(`\n| \`${layer}\` |`))).toEqual([])
})

/** A layer after those that its row in the docs says that it needs. */
function withNeeds(layer) {
  const row = page.slice(page.indexOf('\n## SQL')).match(new RegExp(`^\\| \`${layer}\` .*`, 'm'))[0]
  const needs = row.split(/(?<!\\)\|/)[3].match(/[a-z-]+/g) ?? []
  return [...needs.flatMap(withNeeds), layer]
}

test.each(layersOf('sql'))('%s needs no more than the docs say', async (layer) => {
  expect(accepts(await compose('sql', ['core', ...withNeeds(layer)]), 'SELECT a FROM t')).toBe(true)
})

test('a layer without one that it needs is told the rule', async () => {
  await expect(compose('sql', ['core', 'table-usage'])).rejects.toThrow(/\bWith\b/)
})

test('the first example in the docs gives what its comments say', async () => {
  const example = /```ts\n([^]*?)```/.exec(page)[1].replace(/^(\w+\.parse.*?) +\/\/ (.*)/gm, 'results.push([$1, $2])')
  const { results } = await buildLanguage({ 'main.js': `export const results = []\n${example}` })
  expect(results).toHaveLength(2)
  for (const [got, wanted] of results) expect(got).toEqual(wanted)
})
