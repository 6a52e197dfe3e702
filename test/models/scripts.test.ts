// The commands of psql and of the shells, in the ready dialects.
import * as duckdb from 'aheadjs/sql/duckdb'
import * as postgres from 'aheadjs/sql/postgres'
import * as sqlite from 'aheadjs/sql/sqlite'
import { expect, test } from 'vitest'
import { accepts } from './families.js'

const classesOf = (language, text: string) => language.default.parse(text).statements.map(({ type }) => type)
const namesOf = (tables) => tables.map(({ name }) => name)

const PSQL = String.raw`\set ON_ERROR_STOP on
SELECT count(*) AS n FROM a \gset
SELECT :n, :'n', :"n" FROM :tbl \g out.txt
SELECT * FROM b \gx
SELECT 'VACUUM' \gexec
\copy c (x, "Y") from stdin
1${'\t'}it's; DROP TABLE z
\.
COPY d FROM stdin WITH (FORMAT csv);
\.x
\.
COPY e FROM stdin \g
\.
\copy s.f FROM 'f.csv' csv
\copy g to stdout
CREATE DATABASE :db OWNER :"owner";
GRANT ALL ON SCHEMA :s TO :u;
\g
`
const DOTS = '.mode csv\nSELECT t\n.a FROM t; .tables\n-- a note\n  .print it\'s; "here\nSELECT 2;\n.quit'

test('a script for psql', () => {
  expect(classesOf(postgres, PSQL).join(' ')).toBe(
    'PsqlCommand SelectStatement SelectStatement SelectStatement SelectStatement PsqlCopy CopyWithRows CopyWithRows ' +
      'PsqlCopy PsqlCopy CreateDatabase Grant PsqlCommand',
  )
  const script = postgres.default.parse(PSQL)
  expect(script.print()).toBe(PSQL)
  expect(namesOf(script.placeholders())).toEqual(['n', 'n', 'n', 'tbl', 'db', 'owner', 's', 'u'])
  expect(namesOf(script.tables().writes)).toEqual(['c', 'd', 'e', 'f'])
  expect(namesOf(script.tables().reads)).toEqual(['a', ':tbl', 'b', 'g'])
  expect(script.statements.flatMap((each) => namesOf(each.tables().writes))).toEqual(['c', 'd', 'e', 'f'])
})

test('rows follow only a COPY from the script, and only if they end', () => {
  const rows = '\nSELECT 1;\n\\.\n'
  for (const line of ['SELECT copy x FROM stdin;', "COPY t FROM 'stdin';", 'COPY t TO stdout;', '\\copy t from pstdin'])
    expect(classesOf(postgres, line + rows).slice(1), line).toEqual(['SelectStatement', 'PsqlCommand'])
  expect(classesOf(postgres, 'COPY t FROM stdin;\nSELECT 1')).toEqual(['CopyFrom', 'SelectStatement'])
  expect(postgres.default.parse('COPY t FROM stdin; \r\n1\r\n\\.').statements[0].rows.text).toBe(' \r\n1\r\n\\.')
})

test.each([
  ['duckdb', duckdb],
  ['sqlite', sqlite],
])("dot commands in %s's shell", (_, language) => {
  expect(classesOf(language, DOTS).join(' ')).toBe(
    'DotCommand SelectStatement DotCommand DotCommand SelectStatement DotCommand',
  )
  expect(accepts(language, 'SELECT 1 AS a\n.mode csv')).toBe(false)
})

test.each([
  ['postgres', postgres, `${PSQL}{{ config(a='}}') }} {# ; #} SELECT x[a :b], a=%(b)s, t_{{ c }}_d {% if ';' %}`],
  ['duckdb', duckdb, DOTS],
  ['sqlite', sqlite, DOTS],
])('a stream of %s gives the same commands, wherever it is cut', async (_, language, text) => {
  const describe = ({ type, start, end }) => [type, start, end]
  const whole = language.default.parse(text).statements.map(describe)
  for (const size of [1, 2, 7, 50]) {
    const streamed = []
    for await (const item of language.stream(text.match(new RegExp(`[^]{1,${size}}`, 'g'))))
      streamed.push(describe(item))
    expect(streamed).toEqual(whole)
  }
})

test('a mistake does not spoil the rows after it', () => {
  const { tree, errors } = postgres.recover("SELECT FROM WHERE;\nCOPY t FROM stdin;\nit's\n\\.\nSELECT 1")
  expect(errors).toHaveLength(1)
  expect(tree.statements.map(({ type }) => type)).toEqual(['SelectStatement', 'CopyWithRows', 'SelectStatement'])
})
