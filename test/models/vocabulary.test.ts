import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { walk } from 'aheadjs/runtime'
import * as duckdb from 'aheadjs/sql/duckdb'
import * as mysql from 'aheadjs/sql/mysql'
import * as postgres from 'aheadjs/sql/postgres'
import * as sqlite from 'aheadjs/sql/sqlite'
import { describe, expect, test } from 'vitest'
import { readExamples } from '../../packages/core/src/read/read-examples.js'
import { accepts, compose, models } from './families.js'

/** The forms of expression that are no call, operator, constant or reference. Any other must be in the vocabulary. */
const OTHER_EXPRESSIONS = `
  Parenthesized Case Subquery Exists RowValue ExplicitRow DefaultValue Parameter TypedParameter
  ArrayValue QueryArray Selection
  ListValue ListComprehension StructValue MapValue IntervalValue Lambda Expansion PositionalColumn
  UserVariable SystemVariable VariableAssignment OdbcEscape`.split(/\s+/)

const folder = join(models, 'sql')
const examples = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith('.examples'))
  .flatMap((path) => readExamples({ path, text: readFileSync(join(folder, path), 'utf8') }).examples)

const values = (names) => names.map((name) => name.toValue())
const texts = (nodes) => nodes.map(({ text }) => text)
const bytes = (...numbers) => Uint8Array.from(numbers)

describe.each(Object.entries({ sqlite, postgres, duckdb, mysql }))('%s', (dialect, sql) => {
  /** A row starts with the first letters of its dialects. */
  const each = (rows) =>
    test.each(rows.filter(([initials]) => initials.includes(dialect[0])).map((row) => row.slice(1)))
  const expression = (text) => sql.default.parse(text, { start: 'Expr' })
  const statement = (text) => sql.default.parse(text).statements[0]
  function find(text, kind) {
    const found = []
    walk(sql.default.parse(text), (node) => void (node instanceof sql[kind] && found.push(node)))
    return found
  }

  // Only a class that the parser makes has slots.
  const samples = Object.values(sql)
    .filter((value) => value.prototype?.$layout?.length)
    .map(({ prototype }) => Object.create(prototype))
  const uncovered = (rule, kinds) =>
    samples
      .filter((node) => node instanceof sql[rule] && !kinds.some((kind) => sql[kind] && node instanceof sql[kind]))
      .map(({ type }) => type)

  test('every call, operator and literal is in the vocabulary', () => {
    expect(uncovered('Expr', [])).toContain('Additive')
    const kinds = ['FunctionCall', 'Operator', 'Constant', 'ColumnReference', 'Wildcard']
    expect(uncovered('Expr', [...kinds, ...OTHER_EXPRESSIONS])).toEqual([])
    expect(uncovered('Literal', ['Constant', 'FunctionCall'])).toEqual([])
    expect(samples.filter((node) => node instanceof sql.Constant && !node.toValue).map(({ type }) => type)).toEqual([])
  })

  test('every statement is of a kind', () => {
    const statements = samples.filter((node) => node instanceof sql.Statement && node.type !== 'WithStatement')
    expect(statements.length).toBeGreaterThan(20)
    expect(statements.filter((node) => node.statementKind() === 'other').map(({ type }) => type)).toEqual([])
  })

  test("the accessors answer on all the layers' examples", () => {
    let count = 0
    const answers = {
      FunctionCall: (node) => node.functionName() && node.arguments().every((argument) => argument.parent),
      Binary: (node) => node.operatorName() && node.left.end <= node.right.start,
      Unary: (node) => node.operatorName() && node.operand.parent === node,
      Constant: (node) => node.toValue() !== undefined && !Number.isNaN(node.toValue()),
      ColumnReference: (node) => node.columnName().parent === node,
      TableReference: (node) => node.tableName().name && node.exposedName().toValue(),
      InsertStatement: (node) => values(node.insertedColumns()) && node.insertedRows() !== undefined,
      Assignment: (node) => values(node.assignedColumns()).length,
      AstNode: () => true,
    }
    for (const [index, { input, start }] of examples.entries()) {
      const text = start?.text === 'Expr' ? `SELECT ${input}` : input
      // Recovery is slow, and most examples are of other dialects.
      if (index % 10 > 0 && !accepts(sql, text)) continue
      const { tree, errors } = sql.recover(text)
      // On a recovered tree they must only not throw.
      walk(tree, (node) => void (node.accept(answers) || errors.length || expect.fail(`${node.type} in ${input}`)))
      if (errors.length === 0) count++
    }
    expect(count).toBeGreaterThan(50)
  })

  each([
    ['spdm', 'COALESCE(a, f(b))', 'coalesce', ['a', 'f(b)']],
    ['spdm', 'NullIf(a, b)', 'nullif', ['a', 'b']],
    ['spdm', 'count(*) OVER (ORDER BY a)', 'count', []],
    ['spdm', 'CAST(a AS decimal(8, 2))', 'cast', ['a']],
    ['spd', 'f(a ORDER BY b) FILTER (WHERE c)', 'f', ['a']],
    ['spm', 'CURRENT_DATE', 'current_date', []],
    ['pdm', 'substring(a FROM 1 FOR 2)', 'substring', ['a', '1', '2']],
    ['pd', 'f(a => 1)', 'f', ['1']],
    ['pd', 'a::int', 'cast', ['a']],
    ['p', '"F"(a)', 'F', ['a']],
    ['p', 'json_arrayagg(a ORDER BY b) FILTER (WHERE c)', 'json_arrayagg', ['a']],
    ['d', '"F"(a) FILTER (b)', 'f', ['a']],
    ['d', 'TRY_CAST(a AS int)', 'try_cast', ['a']],
    ['m', 'CONVERT(a USING utf8)', 'cast', ['a']],
    ['m', "MATCH (a, b) AGAINST ('x')", 'match', ['a', 'b', "'x'"]],
    ['m', 'group_concat(a ORDER BY b)', 'group_concat', ['a']],
    ['m', 'NEXT VALUE FOR s', 'nextval', []],
  ])('%s calls %s', (text, name, args) => {
    const call = expression(text)
    expect([call instanceof sql.FunctionCall, call.functionName(), texts(call.arguments())]).toEqual([true, name, args])
  })

  each([
    ['spdm', 'SELECT count(DISTINCT a)', ['count', [], true]],
    ['pdm', 'SELECT s.F(a)', ['f', ['s'], false]],
    ['spd', 'SELECT * FROM s.f(1)', ['f', ['s'], false]],
    ['pdm', 'CALL s.f(1)', ['f', ['s'], false]],
    ['d', 'SELECT (a).Lower()', ['lower', [], false]],
  ])('the call in %s', (text, wanted) => {
    const [call] = find(text, 'FunctionCall')
    expect([call.functionName(), call.qualifiers(), call.isDistinct()]).toEqual(wanted)
  })

  each([
    ['spdm', 'CAST(a AS char(2))', 'char(2)'],
    ['pd', 'a::int[]', 'int[]'],
    ['m', 'BINARY a', 'BINARY'],
    ['m', 'CONVERT(a USING utf8)', null],
  ])('%s casts to %s', (text, type) => {
    const cast = expression(text)
    expect([cast instanceof sql.TypeCast, cast.operand.text, cast.targetType()]).toEqual([true, 'a', type])
  })

  each([
    ['spdm', 'a != b', 'Relational', '<>', 'b'],
    ['spdm', 'a <= b', 'Relational', '<=', 'b'],
    ['spdm', 'a AND b', 'Connective', 'and', 'b'],
    ['spdm', 'a % b', 'Arithmetic', '%', 'b'],
    ['spdm', "a NOT LIKE b ESCAPE '!'", 'PatternMatch', 'not like', 'b'],
    ['spdm', 'a NOT IN (b)', 'Binary', 'not in', '(b)'],
    ['spdm', 'a IS NOT NULL', 'Binary', 'is not', 'NULL'],
    ['spdm', "a ->> 'b'", 'Binary', '->>', "'b'"],
    ['spd', 'a IS DISTINCT FROM b', 'Binary', 'is distinct from', 'b'],
    ['spd', 'a || b', 'Binary', '||', 'b'],
    ['pdm', 'a = SOME (SELECT 1)', 'Binary', '= any', 'SOME (SELECT 1)'],
    ['pd', 'a OPERATOR(s.+) b', 'Binary', 's.+', 'b'],
    ['pd', 'a AT TIME ZONE b', 'Binary', 'at time zone', 'b'],
    ['m', 'a || b', 'Connective', 'or', 'b'],
    ['m', 'a MOD b', 'Arithmetic', '%', 'b'],
    ['m', 'a MEMBER (b)', 'Binary', 'member of', 'b'],
  ])('%s is %s', (text, kind, name, right) => {
    const node = expression(text)
    expect(node).toBeInstanceOf(sql[kind])
    expect([node.left.text, node.operatorName(), node.right.text]).toEqual(['a', name, right])
  })

  each([
    ['spdm', 'NOT a', 'not'],
    ['spdm', '-a', '-'],
    ['spdm', 'a NOT BETWEEN 1 AND 2', 'not between'],
    ['spd', 'a NOTNULL', 'is not null'],
    ['sd', 'a NOT NULL', 'is not null'],
    ['m', '!a', 'not'],
  ])('%s applies %s', (text, name) => {
    expect([expression(text).operatorName(), expression(text).operand.text]).toEqual([name, 'a'])
  })

  each([
    ['spdm', "'it''s'", "it's"],
    ['spdm', '1.5e2', 150],
    ['spdm', '010', 10],
    ['spdm', '9007199254740993', 9007199254740993n],
    ['spdm', 'NULL', null],
    ['pdm', 'FALSE', false],
    ['pdm', "DATE '2024-01-31'", '2024-01-31'],
    ['pdm', "N'é'", 'é'],
    ['spd', '1_000', 1000],
    ['spd', "'a\\n'", 'a\\n'],
    ['sp', '0x1E', 30],
    ['sm', "x'00ff'", bytes(0, 255)],
    ['s', '0xffffffffffffffff', -1],
    ['s', '9223372036854775808', 2 ** 63],
    ['pd', "'a' -- it's\n'b'", 'ab'],
    ['pd', "E'\\x41\\303\\251\\n\\'''\\q'", "Aé\n''q"],
    ['pd', "$x$a'$$b$x$", "a'$$b"],
    ['pd', "INTERVAL '1' DAY", '1'],
    ['p', "E'\\ud83d\\ude00'", '😀'],
    ['p', "U&'d!0061t!+000061!!' UESCAPE '!'", 'data!'],
    ['p', "x'a1'", '10100001'],
    ['d', "x'41'", 'x41'],
    ['m', `'a\\n\\%\\q""' "b""''"`, `a\n\\%q""b"''`],
    ['m', '0x141', bytes(1, 0x41)],
    ['m', "b'11'", bytes(3)],
    ['m', "_utf8 'a' 'b'", 'ab'],
  ])('the value of %s', (text, value) => {
    expect(expression(text)).toBeInstanceOf(sql.Constant)
    expect(expression(text).toValue()).toEqual(value)
  })

  each([['pdm', "DATE '2024-01-31'", 'DATE']])('the type of %s', (text, type) => {
    expect(expression(text).valueType()).toBe(type)
  })

  each([
    ['sdm', 'T.Ab', ['T'], 'Ab', 'ab'],
    ['p', 'T.Ab', ['t'], 'ab', 'ab'],
    ['p', 's.t."A""b"', ['s', 't'], 'A"b', 'A"b'],
    ['sd', '"A""b"', [], 'A"b', 'a"b'],
    ['sm', '`A``b`', [], 'A`b', 'a`b'],
  ])('the names in %s', (text, ...wanted) => {
    const column = expression(text)
    expect([column.qualifiers(), column.columnName().toValue(), column.columnName().toKey()]).toEqual(wanted)
  })

  test('table references and wildcards', () => {
    const text = 'SELECT *, x.* FROM s.t x, u'
    expect(find(text, 'TableReference').map((node) => [node.tableName(), node.exposedName().text])).toEqual([
      [{ schema: 's', name: 't' }, 'x'],
      [{ name: 'u' }, 'u'],
    ])
    expect(find(text, 'Wildcard').map((node) => node.qualifiers())).toEqual([[], ['x']])
  })

  each([
    ['spdm', 'a, b', ['cross', false, undefined, []]],
    ['spdm', 'a JOIN b ON c', ['inner', false, 'c', []]],
    ['spdm', 'a LEFT OUTER JOIN b USING (c, d)', ['left', false, undefined, ['c', 'd']]],
    ['spdm', 'a NATURAL JOIN b', ['inner', true, undefined, []]],
    ['spd', 'a FULL JOIN b ON c', ['full', false, 'c', []]],
    ['sm', 'a CROSS JOIN b ON c', ['inner', false, 'c', []]],
    ['d', 'a ANTI JOIN b ON c', ['anti', false, 'c', []]],
  ])('the join %s', (text, wanted) => {
    const [node] = find(`SELECT 1 FROM ${text}`, 'AnyJoin')
    expect([node.joinKind(), node.isNatural(), node.joinCondition()?.text, values(node.usingColumns())]).toEqual(wanted)
  })

  test('statements that all dialects have', () => {
    const script = sql.default.parse(`SELECT 1; WITH w AS (SELECT 1) DELETE FROM t; UPDATE t SET a = 1; BEGIN;
      CREATE TABLE t (a int, b int, UNIQUE (a)); ALTER TABLE t ADD c int; DROP TABLE s.t; EXPLAIN SELECT 1`)
    const [, , update, , create, alter, drop] = script.statements
    expect(script.statements.map((node) => node.statementKind()).join(' ')).toBe(
      'query delete update transaction create alter drop explain',
    )
    expect(values(update.updates().flatMap((node) => node.assignedColumns()))).toEqual(['a'])
    expect(texts(create.columnDefinitions())).toEqual(['a int', 'b int'])
    expect(texts(alter.alterations())).toEqual(['ADD c int'])
    expect(texts(drop.droppedTables())).toEqual(['s.t'])
  })

  each([
    ['spdm', 'INSERT INTO t (a, b) VALUES (1, 2), (3, 4)', ['a b', '1,2 3,4', [], false]],
    ['spdm', 'INSERT INTO t SELECT 1', ['', undefined, [], false]],
    ['spd', 'INSERT INTO t VALUES (1) ON CONFLICT DO NOTHING', ['', '1', [''], false]],
    ['spd', 'INSERT INTO t VALUES (1) ON CONFLICT (a) DO UPDATE SET (b, c) = (1, 2)', ['', '1', ['b,c'], true]],
    ['sd', 'INSERT OR REPLACE INTO t VALUES (1)', ['', '1', [], true]],
    ['m', 'INSERT t SET t.a = 1 ON DUPLICATE KEY UPDATE b = 2', ['a', '1', ['b'], true]],
    ['m', 'INSERT t SET ?', ['', '?', [], false]],
    ['m', 'REPLACE t VALUE (1)', ['', '1', [], true]],
  ])('%s', (text, wanted) => {
    const insert = statement(text)
    const updated = (clause) => values(clause.updates().flatMap((node) => node.assignedColumns())).join()
    expect([
      values(insert.insertedColumns()).join(' '),
      insert.insertedRows()?.map(texts).join(' '),
      insert.conflictClauses().map(updated),
      insert.overwritesOnConflict(),
    ]).toEqual(wanted)
  })
})

test('a read-only dialect takes the vocabulary of queries, and stays read-only', async () => {
  const sql = await compose('sql', ['select.equation', 'sqlite/vocabulary/queries'])
  expect(sql.default.parse('SELECT 1').statements[0].statementKind()).toBe('query')
  expect(() => sql.default.parse('DELETE FROM t')).toThrow(sql.ParseError)
})
