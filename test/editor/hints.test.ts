// Hints that name a mistake's cause, and texts that look alike and must not get them.
import { describe, expect, test } from 'vitest'
import { buildLanguage } from '../support/language.js'
import { errorOf, loadModel } from './samples.js'

const [sqlite, postgres, mysql, duckdb, json] = await Promise.all(
  ['sql/sqlite', 'sql/postgres', 'sql/mysql', 'sql/duckdb', 'json/json'].map(loadModel),
)
const wordsOf = (language, text) => errorOf(language.default, text).message.split('\n')[0]
const factsOf = (language, text) => errorOf(language.default, text).facts

describe.each([
  ['SQLite', sqlite, '"order"'],
  ['PostgreSQL', postgres, '"order"'],
  ['MySQL', mysql, '`order`'],
  ['DuckDB', duckdb, '"order"'],
])('%s', (_, sql, quotedOrder) => {
  test.each([
    ['SELECT a FROM t ORDER BY a WHERE a > 1', '"WHERE" must come before "ORDER BY" at 1:17'],
    ['SELECT a FROM t LIMIT 5 ORDER BY a', '"ORDER BY" must come before "LIMIT" at 1:17'],
    ['SELECT a FROM t GROUP BY a ORDER BY a DESC WHERE a > 1 LIMIT 3', '"WHERE" must come before "GROUP BY" at 1:17'],
    ['SELECT a FROM t WHERE a = 1 LEFT JOIN u ON x = y -- note', '"LEFT JOIN" must come before "WHERE" at 1:17'],
    ['SELECT 1; SELECT * FROM (SELECT a FROM t limit 1 where b) x', '"where" must come before "limit" at 1:42'],
    ['SELECT id, order FROM t', `As a name, it is written ${quotedOrder}`],
    ['CREATE TABLE t (id int, order int)', 'Unexpected reserved word "order"'],
    ['CREATE TABLE t (id int, check boolean, b int)', '"check" at 1:25 is a reserved word'],
    ["SELECT a FROM t WHERE name = 'O'Brien'", "A quote inside a string, as at 1:32, is doubled: ''"],
    ["SELECT 'O'Brien' FROM t", 'This string has no closing quote. A quote inside a string, as at 1:10, is doubled'],
    ["INSERT INTO t VALUES ('dogs' bowl', 'b')", 'as at 1:28, is doubled'],
    ["INSERT INTO t VALUES ('rock 'n' roll')", 'as at 1:29, is doubled'],
    ['SELECT a FROM t WHERE a = 1, b = 2', 'expected ";", "and", "or" or an operator'],
    ['SELECT a FROM t WHERE a = 1 b = 2', 'expected ";", an operator, "and" or "or"'],
  ])('%s', (text, words) => {
    expect(wordsOf(sql, text)).toContain(words)
    expect(wordsOf(sql, text)).not.toContain('comma')
    // Recovery words a later mistake as well.
    const { errors } = sql.recover(`SELECT 1 1;\nSELECT 2;\n${text}`)
    expect(errors[1].message).toContain(words.replace(' 1:', ' 3:'))
  })

  test.each([
    'SELECT a FROM t WHERE a ORDER BY a WHERE b',
    'SELECT a FROM t ORDER BY WHERE a',
    'SELECT a FROM t ORDER BY a DESC AND b',
    'SELECT a FROM t x AS y',
    'SELECT a FROM t x IN (1)',
    'SELECT a FROM',
    'SELECT a FROM WHERE x = 1',
    'SELECT DISTINCT FROM t',
    'SELECT count(*) FILTER (WHERE) FROM t',
    'SELECT a FROM t WHERE NOT ORDER BY a',
    'CREATE TABLE t (id int, PRIMARY KEY id)',
    "SELECT a FROM t WHERE a = 'x AND b = 'y'",
    "SELECT a FROM t WHERE a IN ('a, 'b', 'c')",
    "SELECT a FROM t WHERE a IN ('a' 'b', 'c' d)",
  ])('no cause is made up for %s', (text) => {
    const { order, reserved, innerQuote, quotes } = factsOf(sql, text)
    expect(order ?? reserved ?? innerQuote ?? quotes).toBeUndefined()
  })

  test('a hint is given at the end of a long script', () => {
    const text = `${'SELECT a FROM t WHERE b = 1;\n'.repeat(10_000)}SELECT a FROM t LIMIT 5 ORDER BY a`
    expect(wordsOf(sql, text)).toContain('"ORDER BY" must come before "LIMIT" at 10001:17')
  })
})

test.each(
  [
    [mysql, 'SELECT id, order FROM t', 'Unexpected reserved word "order"'],
    [
      mysql,
      'CREATE TABLE t (id int, key varchar(10))',
      '"key" at 1:25 is a reserved word. As a name, it is written `key`',
    ],
    [mysql, 'CREATE TABLE t (key text, id int)', '"key" at 1:17 is a reserved word'],
    [mysql, 'CREATE TABLE t (key datetime(6))', '"key" at 1:17 is a reserved word'],
    [mysql, 'SELECT a, FROM t', 'The comma at 1:9 has nothing after it'],
    [mysql, 'UPDATE t SET a = 1, WHERE b = 2', 'The comma at 1:19 has nothing after it'],
    [mysql, 'SELECT * FROM "t"', 'Names take backticks: `t`'],
    [mysql, 'SELECT 1 /* a', 'This comment is never closed'],
    [postgres, 'SELECT left FROM t', '"left" at 1:8 is a reserved word'],
    [postgres, 'SELECT `id` FROM t', 'Names take double quotes: "id"'],
    [postgres, 'SELECT a FROM t WHERE `a` = 1', 'Names take double quotes: "a"'],
    [postgres, 'SELECT * FROM `my table`', 'Names take double quotes: "my table"'],
    [postgres, 'SELECT [id] FROM [t]', 'Names take double quotes: "id"'],
    [postgres, 'COMMENT ON TABLE t IS "hello"', "Strings take single quotes: 'hello'"],
    [postgres, "SELECT a FROM t WHERE a = 'O\\'Brien'", 'is doubled'],
    [duckdb, 'SELECT `id`, `name` FROM `t`', 'Names take double quotes: "id"'],
    [json, "{'a': 1}", 'Strings take double quotes: "a"'],
    [json, '{"a": "say "hi" now"}', 'A quote inside a string, as at 1:12, is escaped: \\"'],
  ].map(([language, text, words]) => ({ language, text, words })),
)('$text', ({ language, text, words }) => {
  expect(wordsOf(language, text)).toContain(words)
})

test('a keyword is not suggested where it would not help', () => {
  expect(factsOf(postgres, "select jsonb jsonb '1'").typo).toBeUndefined()
})

test('the causes are data', () => {
  const spot = (offset, text) => ({ offset, line: 1, column: offset + 1, text })
  expect(factsOf(sqlite, 'SELECT 1 LIMIT 5 ORDER  BY a').order).toEqual({
    part: spot(17, 'ORDER  BY'),
    before: spot(9, 'LIMIT'),
  })
  expect(factsOf(mysql, 'SELECT id, order FROM t').reserved).toEqual({ ...spot(11, 'order'), asName: '`order`' })
  expect(factsOf(sqlite, "SELECT 'O'Brien'").innerQuote).toEqual({ ...spot(9, "'"), token: 'STRING', escape: "''" })
  expect(factsOf(postgres, 'SELECT `id` FROM t').quotes).toEqual({
    ...spot(7, '`id`'),
    category: 'identifier',
    mended: '"id"',
  })
})

const GRAMMAR = `
  Program : ( Task )* ;
  Task : "task" IDENTIFIER [ "after" IDENTIFIER ] [ "only" "if" Any ] ";" :: Task ;
  Any : All ( "either" All )* :: Any ;
  All : Flag ( "both" Flag )* :: All ;
  Flag : IDENTIFIER [ "on" | "off" | "set" | "unset" ] :: Flag ;`

test('a small grammar gets them too', async () => {
  const language = await buildLanguage({ 'mine.b': GRAMMAR })
  expect(wordsOf(language, 'task a only if b after c;')).toContain('"after" must come before "only if" at 1:8')
  expect(factsOf(language, 'task a only if b, c;').wanted.slice(0, 3)).toEqual(['";"', '"both"', '"either"'])
})

test('a refinement that refuses the mended text does not hide the error', async () => {
  const language = await buildLanguage({
    'mine.equation': 'base',
    'base/grammar.b': GRAMMAR,
    'base/checks.js': `
      import { base } from './$layer.js'
      export class Task extends base.Task { checked = (() => { throw new Error('refused') })() }`,
  })
  expect(wordsOf(language, 'task a only if b after c;')).toMatch(/^1:18: Unexpected "after"/)
})
