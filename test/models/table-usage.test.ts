import { expect, test } from 'vitest'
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
