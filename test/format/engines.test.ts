// Formatted statements, against the engines' own parsers. The statements are derived from the grammars, so they reach every layer.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { accepts, loadModel, models } from '../models/families.js'
import { IN_MYSQL } from '../models/mysql-forms.js'
import { openMysql } from '../models/mysql-oracle.js'
import { openDuckdb, openPostgres } from '../models/oracles.js'
import { grammarOf, statementsOf } from '../models/sentences.js'
import { findMysql } from '../support/find-mysql.js'

const COUNT = Number(process.env.CASES ?? 600)
const SEED = Number(process.env.SEED ?? 1)

/** Each statement, and what it becomes at a narrow and at a wide width. */
async function formatted(dialect, more = []) {
  const language = await loadModel(`sql/${dialect}`)
  const grammar = await grammarOf(join(models, `sql/${dialect}.equation`))
  const statements = []
  for (const statement of statementsOf(grammar, (text) => accepts(language, text), SEED))
    if (statements.push(statement) === COUNT) break
  return [...statements, ...more].map((text) => [text, [20, 200].map((width) => language.format(text, { width }))])
}

test.each([
  ['postgres', openPostgres],
  ['duckdb', openDuckdb],
])('%s reads the same tree from a formatted statement', async (dialect, open) => {
  const oracle = await open()
  const changed = []
  let compared = 0
  for (const [text, results] of await formatted(dialect)) {
    // DuckDB gives a tree only for a query. It must still take the rest.
    const verdictOn = async (each) => (await oracle.tree(each)) ?? Boolean(await oracle.objection(each))
    const verdict = await verdictOn(text)
    compared += Number(typeof verdict === 'string')
    for (const result of verdict === true ? [] : results)
      if ((await verdictOn(result)) !== verdict) changed.push([text, result])
  }
  await oracle.close()
  expect(changed).toEqual([])
  expect(compared).toBeGreaterThan(COUNT / 10)
})

test.skipIf(!process.env.CI && !findMysql())('MySQL still prepares a formatted statement', async () => {
  const named = ['count', 'position', 'now'].flatMap((name) => [
    `CREATE TABLE ${name} (${name} text, KEY ${name} (${name} (3)))`,
    `INSERT INTO ${name} (a) VALUES (1)`,
    `CALL ${name} (1)`,
  ])
  const [server, all] = await Promise.all([openMysql(), formatted('mysql8', [...IN_MYSQL, ...named])])
  const refused = []
  let taken = 0
  for (const [text, results] of all) {
    if (await server.objection(text)) continue
    taken++
    for (const result of results) if (await server.objection(result)) refused.push([text, result])
  }
  await server.close()
  expect(refused).toEqual([])
  expect(taken).toBeGreaterThan(COUNT / 2)
})
