// The code of docs/sql-trees.md, on all four dialects.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as duckdb from 'aheadjs/sql/duckdb'
import * as mysql from 'aheadjs/sql/mysql'
import * as postgres from 'aheadjs/sql/postgres'
import * as sqlite from 'aheadjs/sql/sqlite'
import { transformSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { createProject, repository } from '../support/project.js'
import { output } from '../support/run.js'
import { typeErrors } from '../types/check.js'
import { openSqlite } from './families.js'

const page = readFileSync(join(repository, 'docs/sql-trees.md'), 'utf8')
const blocksOf = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, code]) => code)
const source = blocksOf('ts').join('\n')
const project = createProject({
  'src/recipes.ts': source,
  'recipes.mjs': transformSync(source, { loader: 'ts' }).code,
  'opening.mjs': blocksOf('js')[0],
})
const { refusals, forTenant, withParameters } = await import(pathToFileURL(project.path('recipes.mjs')).href)

test('the opening example prints what its comment says', async () => {
  const printed = await output(process.execPath, ['opening.mjs'], { cwd: project.root })
  expect(printed.trim().split('\n')).toEqual(/\/\/ (.*)/.exec(blocksOf('js')[0])[1].split(', '))
})

test('one typed source serves all four dialects', async () => {
  project.write({
    'src/main.ts': `
      import * as mysql from 'aheadjs/sql/mysql'
      import * as sqlite from 'aheadjs/sql/sqlite'
      import { refusals } from './recipes.ts'
      export const all = [mysql, sqlite].map((sql) => refusals(sql, '', [], []))
      export const wrong = (call: mysql.FunctionCall | sqlite.FunctionCall): number => call.functionName()`,
  })
  expect(await typeErrors(project)).toEqual(['src/main.ts:6 TS2322'])
})

const own = (name, table = name) => `(SELECT * FROM ${table} AS ${name} WHERE ${name}.tenant = 7) AS ${name}`

describe.each(Object.entries({ sqlite, postgres, duckdb, mysql }))('%s', (dialect, sql) => {
  test.each([
    ['SELECT COALESCE(a, 1), count(*) FROM t JOIN s.u ON a', []],
    ['SELECT nullif(a, 1), CAST(a AS char) FROM t', ['call nullif', 'call cast']],
    ['SELECT (SELECT sleep(1) FROM secret), a FROM u', ['read secret', 'read u', 'call sleep']],
    ['WITH secret AS (SELECT 1) SELECT * FROM secret', []],
    ['DELETE FROM t', ['delete', 'write t']],
    ...{
      sqlite: [["SELECT * FROM pragma_table_info('t')", ['call pragma_table_info']]],
      postgres: [['WITH w AS (DELETE FROM t) SELECT s.count(1)', ['write t', 'call s.count']]],
      duckdb: [["FROM 'a.csv', read_text('b')", ['read a.csv', 'call read_text']]],
      mysql: [["SELECT 1 INTO OUTFILE 'a'", ['into']]],
    }[dialect],
  ])('%s is refused for %j', (text, wanted) => {
    expect(refusals(sql, text, ['coalesce', 'count'], ['t', 's.u'])).toEqual(wanted)
  })

  test.each([
    ['SELECT 1 FROM a x LEFT JOIN s.b ON c', `SELECT 1 FROM ${own('x', 'a')} LEFT JOIN ${own('b', 's.b')} ON c`],
    ['WITH w AS (SELECT 1 FROM a) SELECT 1 FROM w', `WITH w AS (SELECT 1 FROM ${own('a')}) SELECT 1 FROM w`],
    ['DELETE FROM a', 'DELETE FROM a WHERE a.tenant = 7'],
    [
      'UPDATE a AS x SET n = 1 WHERE n OR n IN (SELECT n FROM b)',
      `UPDATE a AS x SET n = 1 WHERE x.tenant = 7 AND (n OR n IN (SELECT n FROM ${own('b')}))`,
    ],
    ['INSERT INTO a (n, Tenant) VALUES (1, 7), (2, 7)', 'INSERT INTO a (n, Tenant) VALUES (1, 7), (2, 7)'],
  ])('%s gets the condition', (text, wanted) => {
    expect(forTenant(sql, text, 7).replace(' where ', ' WHERE ')).toBe(wanted)
  })

  test.each([
    ['DROP TABLE a', 'Not for a tenant'],
    ['SELECT 1; SELECT 2', 'Give one statement'],
    ['UPDATE a SET TENANT = 8', 'Keep the tenant'],
    ['INSERT INTO a (n, tenant) VALUES (1, 7), (2, 8)', 'Give the tenant'],
    ['INSERT INTO a (tenant, tenant) VALUES (7, 8)', 'Give the tenant'],
    ['INSERT INTO a VALUES (7)', 'Give the tenant'],
    ['INSERT INTO a (tenant) SELECT 8', 'Give the tenant'],
    ...{
      sqlite: ['SELECT 1 IN a', 'REPLACE INTO a (tenant) VALUES (7)', 'UPDATE OR REPLACE a SET n = 1'],
      postgres: ['SELECT * FROM a x (tenant)', 'INSERT INTO a (tenant) VALUES (7) ON CONFLICT (n) DO UPDATE SET n = 1'],
      duckdb: ['TABLE a', 'FROM (SUMMARIZE a)'],
      mysql: ['UPDATE a, b SET a.n = 1', 'INSERT a SET tenant = 7 ON DUPLICATE KEY UPDATE n = 1'],
    }[dialect].map((text) => [text, 'Cannot limit a']),
  ])('%s is not for a tenant', (text, message) => {
    expect(() => forTenant(sql, text, 7)).toThrow(message)
  })

  test.each([
    [
      "SELECT CAST(a AS char(8)) FROM t WHERE a = 'it''s' AND b IN (1, 2.5) OR c BETWEEN 3 AND 4 ORDER BY 1",
      'SELECT CAST(a AS char(8)) FROM t WHERE a = $1 AND b IN ($2, $3) OR c BETWEEN $4 AND $5 ORDER BY 1',
      ["it's", 1, 2.5, 3, 4],
    ],
    ["INSERT INTO t VALUES (1, NULL, 'a') ", 'INSERT INTO t VALUES ($1, NULL, $2)', [1, 'a']],
    ["UPDATE t SET a = 1 WHERE b LIKE 'c%'", 'UPDATE t SET a = $1 WHERE b LIKE $2', [1, 'c%']],
  ])('%s gets parameters', (given, text, values) => {
    expect(withParameters(sql, given, (position) => `$${position}`)).toEqual({ text, values })
  })
})

test.each([
  'SELECT a.n, b.n FROM a LEFT JOIN b USING (n)',
  'SELECT a.n, b.n FROM a FULL JOIN b ON a.n = b.n',
  'SELECT n, (SELECT count(*) FROM b WHERE b.n = x.n) FROM a x WHERE n NOT IN (SELECT n FROM b) OR n = 1',
  'UPDATE a SET n = n + 10 WHERE n = 1 OR n IN (SELECT n FROM b) RETURNING n',
  'DELETE FROM a RETURNING n',
])("%s gives what a database of the tenant's rows alone does", async (text) => {
  const schema = `CREATE TABLE a (tenant, n); INSERT INTO a VALUES (7, 1), (7, 2), (7, 4), (8, 1), (8, 3);
    CREATE TABLE b (tenant, n); INSERT INTO b VALUES (7, 1), (7, 3), (8, 2), (8, 1);`
  const shared = await openSqlite(schema)
  const alone = await openSqlite(`${schema} DELETE FROM a WHERE tenant = 8; DELETE FROM b WHERE tenant = 8`)
  expect(shared.exec(forTenant(sqlite, text, 7))[0].values).toEqual(alone.exec(text)[0].values)
  expect(shared.exec('SELECT n FROM a WHERE tenant = 8')[0].values).toEqual([[1], [3]])
})
