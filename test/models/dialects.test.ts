import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { succeed } from '../cli/support.js'
import { buildLanguage } from '../support/language.js'
import { createProject, repository } from '../support/project.js'
import { accepts, loadModel, models } from './families.js'
import { grammarOf } from './sentences.js'

const names = ['sqlite', 'postgres', 'duckdb', 'mysql']
const dialects = Object.fromEntries(
  await Promise.all(names.map(async (name) => [name, await loadModel(`sql/${name}`)])),
)
const tablesOf = (dialect, text) => {
  const { reads, writes } = dialects[dialect].default.parse(text).tables()
  return [reads, writes].map((tables) => tables.map((table) => Object.values(table).join('.')).join(' '))
}

test('one query has the same classes and fields in every dialect', () => {
  const text = `WITH w (n) AS (SELECT 1) SELECT DISTINCT t.a + 1 AS b, CASE WHEN c BETWEEN 1 AND 2 THEN 'x' END
    FROM s.t AS t WHERE NOT d IN (1, 2) OR EXISTS (SELECT * FROM w) ORDER BY 1 DESC LIMIT 3`
  const outline = (value) =>
    Array.isArray(value)
      ? value.map(outline)
      : !value?.children
        ? value?.text
        : Object.fromEntries(
            Object.entries(value.toJSON()).flatMap(([key, held]) =>
              held === null || held.length === 0 ? [] : [[key, typeof held === 'object' ? outline(held) : held]],
            ),
          )
  const [first, ...others] = names.map((name) => outline(dialects[name].default.parse(text)))
  for (const other of others) expect(other).toEqual(first)
})

test.each(names)("a user's layer serves %s", async (name) => {
  const { default: language } = await buildLanguage({
    'mine.equation': `aheadjs/models/sql/${name}.equation ./mine`,
    'mine/grammar.b': '%soft "sampled" as IDENTIFIER ; %extend Where after condition : [ "sampled" share=NUMBER ] ;',
    'mine/calls.ts': `import { base } from './$layer.js'
      export class Call extends base.Call { signature() { return this.name.text + '/' + this.args.items.length } }`,
  })
  const { where } = language.parse('DELETE FROM t WHERE f(a, b) SAMPLED 5').statements[0]
  expect([where.condition.signature(), where.share.text]).toEqual(['f/2', '5'])
})

test.each([
  ['postgres', 'SELECT * INTO New FROM "Old", Db.S.T', 'Old db.s.t', 'new'],
  [
    'postgres',
    'WITH a AS (TABLE a), b AS (TABLE a) TABLE b; COPY c FROM stdin; COPY d TO stdout; TRUNCATE e',
    'a d',
    'c e',
  ],
  ['duckdb', "FROM 'x.csv' JOIN T USING (a), t; CREATE OR REPLACE TABLE u AS PIVOT v ON a", 'x.csv T v', 'u'],
  ['mysql', 'UPDATE a x JOIN `b` ON 1 SET x.n = b.n', 'a b', 'a'],
  ['mysql', 'UPDATE a, b SET n = 1', 'a b', 'a b'],
  ['mysql', 'DELETE y FROM A, a y; LOAD DATA INFILE "f" INTO TABLE s.c', 'A a', 'a s.c'],
])('tables() in %s: %s', (dialect, text, reads, writes) => {
  expect(tablesOf(dialect, text)).toEqual([reads, writes])
})

const EVERYWHERE = [
  'INSERT INTO t VALUES (1)',
  'UPDATE t SET a = 1',
  'DELETE FROM t',
  'DROP TABLE t',
  'CREATE TABLE t AS SELECT 1',
  'SELECT 1; DELETE FROM t',
  'WITH a AS (SELECT 1) DELETE FROM t',
  'EXPLAIN ANALYZE DELETE FROM t',
  'SELECT a INTO b FROM t',
  'SELECT 1 FROM t FOR UPDATE',
  'CALL p()',
  'TRUNCATE t',
  'SET a = 1',
]
const LIKE_POSTGRES = [
  'WITH a AS (DELETE FROM t RETURNING *) SELECT 1',
  'SELECT * FROM (WITH a AS (UPDATE t SET b = 1) SELECT 1) q',
  'EXPLAIN (ANALYZE) SELECT 1 INTO t',
  'EXPLAIN ANALYZE CREATE TABLE t AS SELECT 1',
  "COPY t TO 'f'",
  'SELECT INTO t',
  'SELECT 1 UNION (SELECT 1 INTO t)',
  "SELECT 1 @--'\n2; DELETE FROM t --'",
  "SELECT 1 /* /* */ ' */; DELETE FROM t --'",
  "SELECT $a$ $$'$a$; DELETE FROM t --'",
  "SELECT E'\\''; DELETE FROM t --'",
]

describe.each([
  ['postgres', [...LIKE_POSTGRES, 'DO $$ $$']],
  ['duckdb', [...LIKE_POSTGRES, "ATTACH 'f'", 'PRAGMA checkpoint', 'INSTALL httpfs']],
  [
    'mysql',
    [
      "SELECT 1 INTO OUTFILE 'f'",
      "SELECT 1 FROM t INTO DUMPFILE 'f'",
      'SELECT @a := 1',
      'REPLACE t SET a = 1',
      "SELECT 1 /*! INTO OUTFILE 'f' */",
      "SELECT 1 /*M!100000 INTO OUTFILE 'f' */",
      "SELECT 1 --1 INTO OUTFILE 'f'",
      "SELECT '\\'' INTO OUTFILE 'f' -- '",
    ],
  ],
])('%s-select', (name, writes) => {
  test('takes queries, and refuses the writes that the whole dialect takes', async () => {
    const readOnly = await loadModel(`sql/${name}-select`)
    const queries = 'WITH a AS (SELECT 1) SELECT count(*) FROM a; EXPLAIN ANALYZE SELECT 1 /* INTO t */'
    expect(accepts(readOnly, queries)).toBe(true)
    expect([...EVERYWHERE, ...writes].filter((text) => !accepts(dialects[name], text))).toEqual([])
    expect([...EVERYWHERE, ...writes].filter((text) => accepts(readOnly, text))).toEqual([])
  })
})

test.each([
  [
    'postgres',
    "a=-1 @- b+/* c */$q$ $$ $q$ U&'!0061' UESCAPE '!' 'a'\n'b' t.from 0x_f",
    "a|=|-|1|@-|b|+|$q$ $$ $q$|U&'!0061' UESCAPE '!'|'a'\n'b'|t|.|from|0x_f",
  ],
  ['duckdb', '1a ?1 $n #2 a//b**c', '1|a|?1|$n|#|2|a|//|b|**|c'],
  [
    'mysql',
    '1a t.1b .5x 0xF 0XF "a\\"" @`v` @@a.b _utf8 1--2 # c',
    '1a|t|.|1b|.5|x|0xF|0XF|"a\\""|@`v`|@@a.b|_utf8|1|-|-|2',
  ],
])('the tokens of %s', (dialect, text, wanted) => {
  const tokens = dialects[dialect].default.tokenize(text).filter(({ category }) => !/whitespace|comment/.test(category))
  expect(tokens.map((token) => token.text).join('|')).toBe(wanted)
})

// Each is a statement without what is in «», and none with it.
test.each([
  ['postgres', 'SELECT * FROM ONLY t «*»'],
  ['postgres', 'SELECT * FROM (SELECT 1) «(a)»'],
  ['postgres', 'SELECT a FROM t ORDER BY a USING < «DESC»'],
  ['postgres', 'DELETE FROM t WHERE CURRENT OF c «WHERE a»'],
  ['postgres', 'CREATE «CONSTRAINT» TRIGGER g BEFORE INSERT ON t EXECUTE FUNCTION f()'],
  ['duckdb', 'DROP TABLE a«, b»'],
  ['duckdb', 'TRUNCATE a«, b»'],
  ['duckdb', 'DROP INDEX «CONCURRENTLY» i'],
  ['duckdb', 'CREATE «OR REPLACE» TABLE IF NOT EXISTS t (a int)'],
  ['duckdb', 'CREATE OR REPLACE SEQUENCE if «NOT EXISTS s»'],
  ['duckdb', 'SELECT 1 EXCEPT «BY NAME» SELECT 2'],
  ['duckdb', 'SELECT f(«IGNORE NULLS»)'],
  ['duckdb', 'SELECT ROW(«,»)'],
  ['mysql', 'SELECT max(a«, b»)'],
  ['mysql', 'SELECT a =«=» b'],
])('%s narrows %s', (dialect, text) => {
  const texts = [text.replace(/«.*»/, ''), text.replace(/[«»]/g, '')]
  expect(texts.map((each) => accepts(dialects[dialect], each))).toEqual([true, false])
})

test('a string or a comment with no end says so', () => {
  expect(() => dialects.postgres.default.parse('SELECT $a$ b')).toThrow('1:8: This string has no closing $a$')
  expect(() => dialects.postgres.default.parse('SELECT /* /* */')).toThrow('1:8: This comment has no closing */')
})

test("MySQL's operators have MySQL's levels", () => {
  const grouped = (node) => (node.left ? `(${node.children.map(grouped).join(' ')})` : node.text)
  const tree = dialects.mysql.default.parse('a || b xor c && d = e < f | g & h << i + j div k ^ l', { start: 'Expr' })
  expect(grouped(tree)).toBe('(a || (b xor (c && ((d = e) < (f | (g & (h << (i + (j div (k ^ l))))))))))')
})

test('SQLite takes a byte-order mark between statements as a space', () => {
  const text = '\ufeffSELECT 1;\n\ufeffSELECT a\ufeffb;'
  expect(dialects.sqlite.default.parse(text).statements.map((each) => each.text)).toEqual([
    'SELECT 1',
    'SELECT a\ufeffb',
  ])
  expect(accepts(dialects.sqlite, text)).toBe(true)
})

test('every shipped equation passes ahead check --strict', async () => {
  const equations = ['json', 'sql'].flatMap((family) =>
    readdirSync(join(models, family)).flatMap((name) => (name.endsWith('.equation') ? join(models, family, name) : [])),
  )
  const report = await succeed(createProject(), ['check', '--strict', ...equations])
  expect(report.match(/nothing to report/g)).toHaveLength(equations.length)
})

test('the docs say, to within a tenth, how many layers each dialect has, and how many it shares', async () => {
  const page = readFileSync(join(repository, 'docs/sql.md'), 'utf8')
  const files = await Promise.all(
    names.map(async (name) =>
      (await grammarOf(join(models, `sql/${name}.equation`))).layers.flatMap(({ grammars }) =>
        grammars.slice(0, 1).map(({ file }) => file.path),
      ),
    ),
  )
  names.forEach((name, at) => {
    const shared = files[at].filter((path) => files.some((other, index) => index !== at && other.includes(path)))
    const [, ...stated] = new RegExp(`\\| \`${name}\` \\| (\\d+) \\| (\\d+) \\|`).exec(page)
    for (const [index, { length }] of [files[at], shared].entries())
      expect(Math.abs(stated[index] - length), `${name} has ${length}`).toBeLessThanOrEqual(length / 10)
  })
})
