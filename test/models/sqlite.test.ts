import { describe, expect, test } from 'vitest'
import { accepts, isSyntaxError, loadModel, objection, openSqlite } from './families.js'
import { others, queries, schema } from './statements.js'

const [sqlite, select] = await Promise.all([loadModel('sql/sqlite'), loadModel('sql/select')])
const database = await openSqlite(schema)
const first = (text) => sqlite.default.parse(text).statements[0]

/** SQLite's verdict on the syntax; undefined if another mistake stopped it, maybe before the end. */
function verdict(statement) {
  const message = objection(database, statement)
  return isSyntaxError(message) ? false : message ? undefined : true
}

const quotingNames = (node) =>
  node.type === 'PlainName'
    ? ` "${node.text}"`
    : (node.children?.map(quotingNames).join('') ?? node.leading + node.text)

/** SQLite commits to a keyword where we also try it as a name, so what we accept it must accept with names quoted. */
function agrees(statement) {
  if (!accepts(sqlite, statement)) return verdict(statement) !== true
  return verdict(statement) !== false || verdict(quotingNames(sqlite.default.parse(statement))) !== false
}

const disagreements = (statements) => statements.filter((statement) => !agrees(statement))

describe('against a real SQLite', () => {
  test.each([...queries, ...others])('%s', (statement) => {
    expect(objection(database, statement)).toBe('')
    expect(accepts(sqlite, statement)).toBe(true)
  })

  test('with any one token dropped or doubled', () => {
    const damaged = [...queries, ...others].flatMap((statement) =>
      sqlite.default
        .tokenize(statement)
        .filter(({ text }) => text.trim())
        .flatMap(({ start, end, text }) =>
          [' ', ` ${text} ${text} `].map((piece) => statement.slice(0, start) + piece + statement.slice(end)),
        ),
    )
    expect(damaged.filter((statement) => verdict(statement) === false).length).toBeGreaterThan(1000)
    // docs/families.md lists these differences.
    expect(disagreements(damaged.filter((statement) => statement.trim()))).toEqual([
      expect.stringMatching(/FROM u +x ON CONFLICT/),
      expect.stringMatching(/INT +ALWAYS AS/),
      expect.stringMatching(/GENERATED +ALWAYS ALWAYS/),
    ])
  })

  test.each([
    'SELECT 1st',
    'SELECT 0x',
    'SELECT 1__0',
    "SELECT x'f'",
    'SELECT "a',
    'SELECT 1 // 2',
    'ſelect 1',
    'SELECT 1 left',
    'SELECT 1 BETWEEN 0 OR 1 AND 2',
    'SELECT sum(a) OVER (ROWS UNBOUNDED) FROM t',
    'INSERT INTO t DEFAULT VALUES ON CONFLICT DO NOTHING',
    'INSERT INTO t VALUES (1, 2, 3) ON CONFLICT DO NOTHING ON CONFLICT (a) DO NOTHING',
    'DELETE FROM t RETURNING a WHERE b',
    'EXPLAIN EXPLAIN SELECT 1',
  ])('both reject %s', (statement) => {
    expect([verdict(statement), accepts(sqlite, statement)]).toEqual([false, false])
  })

  test('every keyword is a name where SQLite takes it as one', () => {
    const words = sqlite.default.tokenTypes.flatMap(({ name }) => /^"(\w+)"$/.exec(name)?.[1] ?? [])
    expect(words).toHaveLength(147)
    const uses = (word) => [
      `SELECT 1 AS ${word}`,
      `SELECT 1 ${word}`,
      `SELECT * FROM t ${word}`,
      `SELECT ${word} FROM (SELECT 1 AS "${word}")`,
      `SELECT ${word}.a FROM t AS "${word}"`,
      `CREATE TABLE ${word} (${word})`,
      `CREATE TABLE n (k ${word})`,
    ]
    expect(disagreements(words.flatMap(uses))).toEqual(['CREATE TABLE n (k always)'])
  })
})

describe('the tree', () => {
  test('a script may have empty statements, or none', () => {
    const types = (text) => sqlite.default.parse(text).statements.map(({ type }) => type)
    expect(types('; BEGIN;; select 1; END')).toEqual(['Begin', 'SelectStatement', 'Commit'])
    expect(types('-- nothing')).toEqual([])
  })

  test('ORDER BY and LIMIT belong to the whole compound', () => {
    const { body, orderBy, limit } = first('SELECT 1 UNION SELECT 2 EXCEPT SELECT 3 ORDER BY 1 LIMIT 4, 5').select
    expect([body.left, body.right, orderBy, limit.count].map(String)).toEqual([
      'SELECT 1 UNION SELECT 2',
      'SELECT 3',
      'ORDER BY 1',
      '5',
    ])
  })

  test('a keyword is a keyword wherever it could be either', () => {
    const { columns } = first('SELECT current_time, raise(ignore), a IS NOT b').select.body
    expect(columns.items.map(({ expression }) => expression.type)).toEqual(['CurrentTime', 'Raise', 'Is'])
    expect(columns.items[2].expression.right.text).toBe('b')
    const { over } = sqlite.default.parse('f() OVER (ROWS UNBOUNDED PRECEDING)', { start: 'Expr' })
    expect([over.base, over.frame.from.type]).toEqual([null, 'UnboundedPreceding'])
  })

  test('GENERATED ALWAYS is no part of the type', () => {
    const [column] = first('CREATE TABLE n (k BIG INT GENERATED ALWAYS AS (1))').definition.body.columns
    expect([column.typeName, ...column.constraints].map(String)).toEqual(['BIG INT', 'GENERATED ALWAYS AS (1)'])
  })

  // The SQLite in these tests is built without them.
  test('UPDATE and DELETE take ORDER BY and LIMIT', () => {
    expect(first('DELETE FROM t RETURNING a ORDER BY b LIMIT 1').limit.count.text).toBe('1')
    expect(first('UPDATE t SET a = 1 ORDER BY b LIMIT 1').orderBy.terms.text).toBe('b')
  })
})

describe('select.equation', () => {
  test('accepts every query', () => {
    expect(queries.filter((query) => !accepts(select, query))).toEqual([])
  })

  test('rejects every other statement, alone or after a query', () => {
    const texts = others.flatMap((statement) => [statement, `SELECT 1; ${statement}`])
    expect([...texts, 'SELECT 1 DELETE FROM t', 'EXPLAIN SELECT 1'].filter((text) => accepts(select, text))).toEqual([])
  })

  test('has no classes for them', () => {
    expect([select.Insert, select.CreateTable, typeof select.Select]).toEqual([undefined, undefined, 'function'])
  })
})
