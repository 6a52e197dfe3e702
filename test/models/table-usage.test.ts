import { replace } from 'aheadjs/runtime'
import { expect, test } from 'vitest'
import { buildLanguage } from '../support/language.js'
import { loadModel } from './families.js'

const [sqlite, select] = await Promise.all([loadModel('sql/sqlite'), loadModel('sql/select')])
const show = (tables) => tables.map(({ schema, name }) => (schema ? `${schema}.${name}` : name)).join(' ')

test.each([
  ['SELECT (SELECT 1 FROM a) FROM b x JOIN main.c, json_each(x.d) WHERE 1 IN e', 'a b main.c e', ''],
  ['SELECT * FROM a, A, "a", [a], main.a, é, É', 'a main.a é É', ''],
  ['INSERT INTO a SELECT * FROM b WHERE 1 ON CONFLICT DO UPDATE SET x = (SELECT 1 FROM c)', 'b c', 'a'],
  ['UPDATE a SET x = x + 1 FROM b RETURNING (SELECT 1 FROM a)', 'b a', 'a'],
  ['DELETE FROM aux.a WHERE EXISTS (SELECT 1 FROM b)', 'b', 'aux.a'],
  ['CREATE TABLE a AS SELECT * FROM b', 'b', 'a'],
  ['CREATE TABLE a (x REFERENCES b)', '', 'a'],
  ['CREATE VIEW v AS SELECT * FROM a', 'a', 'v'],
  ['CREATE INDEX i ON a (x)', '', 'a'],
  ['CREATE TRIGGER g DELETE ON a BEGIN INSERT INTO b SELECT * FROM c; END', 'c', 'a b'],
  ['ALTER TABLE a RENAME TO b', '', 'a b'],
  ['DROP TABLE a', '', 'a'],
  ['PRAGMA table_info(a)', '', ''],

  ['WITH w AS (SELECT * FROM a) SELECT * FROM "W", b WHERE 1 IN w', 'a b', ''],
  ['WITH w AS (SELECT 1 UNION SELECT * FROM w) SELECT * FROM w', '', ''],
  ['WITH w AS (SELECT * FROM z), z AS (SELECT * FROM a) SELECT * FROM w', 'a', ''],
  ['WITH w AS (SELECT 1) SELECT * FROM main.w', 'main.w', ''],
  ['WITH w AS (SELECT 1) SELECT (WITH z AS (SELECT * FROM w) SELECT * FROM z, w)', '', ''],
  ['SELECT * FROM (WITH w AS (SELECT 1) SELECT * FROM w), w', 'w', ''],
  ['WITH w AS (SELECT 1) INSERT INTO w SELECT * FROM w', '', 'w'],
  ['INSERT INTO a WITH w AS (SELECT 1) SELECT * FROM w RETURNING (SELECT 1 FROM w)', 'w', 'a'],
])('%s reads [%s] and writes [%s]', (text, ...wanted) => {
  const { reads, writes } = sqlite.default.parse(text).statements[0].tables()
  expect([show(reads), show(writes)]).toEqual(wanted)
})

test('names lose their quotes', () => {
  expect(select.default.parse('SELECT * FROM "a""b".`c``d`, \'e.f\', [g"]').tables()).toEqual({
    reads: [{ schema: 'a"b', name: 'c`d' }, { name: 'e.f' }, { name: 'g"' }],
    writes: [],
  })
})

test('a WITH clause ends with its statement, and covers the statement inside it', () => {
  const script = sqlite.default.parse('WITH w AS (SELECT 1) DELETE FROM a WHERE x IN w; SELECT * FROM w')
  expect(script.tables()).toEqual({ reads: [{ name: 'w' }], writes: [{ name: 'a' }] })
  expect(script.statements[0].statement.tables().reads).toEqual([])
})

test('a very long condition is no deeper for the stack', () => {
  const text = `SELECT 1 WHERE 1 IN a${' OR 1'.repeat(50_000)}`
  expect(show(select.default.parse(text).tables().reads)).toBe('a')
})

test('it sees an edit, and leaves out what recovery skipped', () => {
  const script = sqlite.default.parse('SELECT (SELECT 1 FROM a) FROM main.b')
  const [column] = script.statements[0].select.body.columns
  replace(column.expression, sqlite.default.parse('x IN c', { start: 'Expr' }))
  expect(show(script.tables().reads)).toBe('c main.b')
  expect(show(sqlite.recover('SELECT 1 FROM a ] ; SELECT 2 FROM b').tree.tables().reads)).toBe('a b')
})

test("it goes into the nodes of a user's layer, in source order, and follows a user's rules", async () => {
  const { default: language } = await buildLanguage({
    'mine.equation': 'aheadjs/models/sql/select.equation\nmine',
    'mine/grammar.b': `
      Command : "show" ( "all" | SourceTable ) ( "also" | SourceTable "!" )* "in" Chain :: Show ;
      Chain : SourceTable ( Link SourceTable )* ;
      Link : "via" SourceTable "then" :: Link ;`,
    'mine/tables.js': `
      import { base } from './$layer.js'
      export class TableRules extends base.TableRules { isWritten(table) { return table.parent.type === 'Link' } }`,
  })
  const { reads, writes } = language.parse('show a also b! A! in c via d then e').tables()
  expect([show(reads), show(writes)]).toEqual(['a b c d e', 'd'])
})
