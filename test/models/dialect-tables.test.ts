import * as duckdb from 'aheadjs/sql/duckdb'
import * as mysql from 'aheadjs/sql/mysql'
import * as postgres from 'aheadjs/sql/postgres'
import * as sqlite from 'aheadjs/sql/sqlite'
import { describe, expect, test } from 'vitest'

const dialects = { sqlite, postgres, duckdb, mysql }
const show = (tables) => tables.map((table) => Object.values(table).join('.')).join(' ')

/** Each row has the dialects by their first letters, a statement, and the tables that it reads, writes and only names. */
const ROWS = `
  dm   | WITH RECURSIVE x AS (SELECT * FROM b), b AS (SELECT 1) SELECT * FROM x | b
  sp   | WITH RECURSIVE x AS (SELECT * FROM b), b AS (SELECT 1) SELECT * FROM x |
  spdm | WITH RECURSIVE b AS (SELECT 1), t AS (SELECT 1 UNION ALL SELECT * FROM t, b) SELECT * FROM t |
  pdm  | WITH t AS (SELECT 1 UNION ALL SELECT * FROM t) SELECT * FROM t | t
  d    | WITH RECURSIVE t AS (SELECT * FROM t) SELECT * FROM t | t
  d    | WITH RECURSIVE t AS (FROM t UNION ALL FROM t) FROM t | t
  d    | WITH RECURSIVE t AS (SELECT 1 UNION FROM t UNION SELECT 2) FROM t | t
  d    | WITH RECURSIVE t AS (SELECT 1 EXCEPT FROM t) FROM t | t
  d    | WITH RECURSIVE t AS (SELECT 1 UNION ALL BY NAME FROM t) FROM t | t
  d    | WITH RECURSIVE t AS (WITH z AS (FROM t) SELECT 1 UNION FROM z) FROM t | t
  d    | WITH RECURSIVE t AS ((WITH z AS (SELECT 1) FROM z UNION FROM T, z)) FROM t |
  m    | WITH RECURSIVE t AS (SELECT 1 UNION SELECT * FROM t UNION SELECT * FROM t) SELECT * FROM t |
  m    | WITH c AS (TABLE a) (WITH a AS (TABLE c) TABLE c) | a c
  pd   | WITH c AS (TABLE a) (WITH a AS (TABLE c) TABLE c) | a
  pdm  | WITH c AS (TABLE a), d AS (WITH e AS (TABLE c) TABLE e) TABLE d | a

  pm   | CREATE TABLE c (LIKE p) | p | c
  m    | CREATE TABLE c LIKE s.p | s.p | c
  m    | CREATE TABLE c (a int) UNION = (p, q) | p q | c
  p    | CREATE TABLE c (LIKE o) INHERITS (p, s.q) | o p s.q | c
  p    | CREATE TABLE c PARTITION OF p DEFAULT | p | c
  p    | CREATE FOREIGN TABLE c () INHERITS (p) SERVER x | p | c
  p    | CREATE FOREIGN TABLE c PARTITION OF p DEFAULT SERVER x | p | c
  p    | IMPORT FOREIGN SCHEMA r LIMIT TO (a) FROM SERVER x INTO s | | s.a
  p    | IMPORT FOREIGN SCHEMA r EXCEPT (a) FROM SERVER x INTO s |
  p    | CREATE SCHEMA s CREATE TABLE a (x int) CREATE VIEW v AS TABLE b | b | s.a s.v
  spdm | CREATE TABLE c (x int REFERENCES p) | | c | p
  s    | CREATE INDEX s.i ON a (x) | | s.a
  s    | CREATE TRIGGER s.g DELETE ON a BEGIN SELECT 1; END | | s.a
  s    | CREATE TRIGGER temp.g DELETE ON a BEGIN SELECT 1; END | | a
  m    | CREATE TRIGGER s.g BEFORE DELETE ON a FOR EACH ROW DO 1 | | s.a
  p    | CREATE CONSTRAINT TRIGGER g AFTER DELETE ON a FROM b FOR EACH ROW EXECUTE FUNCTION f() | | a | b
  pd   | CREATE SEQUENCE q OWNED BY s.a.x | | | s.a
  p    | CREATE FUNCTION f(a.x%TYPE) RETURNS int RETURN 1 | | | a
  p    | CREATE PUBLICATION x FOR TABLE a, b, TABLES IN SCHEMA s, r, TABLE c | a b c

  p    | ALTER TABLE p ATTACH PARTITION c DEFAULT | | p c
  p    | ALTER TABLE p DETACH PARTITION c | | p c
  p    | ALTER TABLE c INHERIT p | p | c
  spd  | ALTER TABLE s.a RENAME TO b | | s.a s.b
  pd   | ALTER VIEW c.s.a RENAME TO b | | c.s.a c.s.b
  m    | ALTER TABLE s.a RENAME TO b | | s.a b
  p    | ALTER TABLE s.a SET SCHEMA r | | s.a r.a
  pd   | ALTER INDEX i RENAME TO j |
  pd   | ALTER SEQUENCE q RENAME TO j |
  p    | ALTER INDEX i ATTACH PARTITION j |
  p    | ALTER TRIGGER g ON t RENAME TO h | | t
  p    | ALTER EXTENSION e ADD TABLE t | | t
  p    | DROP POLICY r ON t | | t
  p    | DROP TRIGGER g ON t | | t
  p    | DROP RULE r ON s.t | | s.t
  pd   | DROP MATERIALIZED VIEW v | | v
  d    | DROP MACRO TABLE f |

  pd   | COMMENT ON TABLE s.t IS '' | | s.t
  pd   | COMMENT ON COLUMN t.x IS '' | | t
  pd   | COMMENT ON INDEX i IS '' |
  d    | COMMENT ON MACRO TABLE f IS '' |
  p    | COMMENT ON CONSTRAINT k ON t IS '' | | t
  p    | COMMENT ON CONSTRAINT k ON DOMAIN d IS '' |
  p    | SECURITY LABEL ON FOREIGN TABLE t IS '' | | t
  pm   | GRANT SELECT ON s.t TO u | | s.t
  pm   | REVOKE SELECT ON TABLE t FROM u | | t
  p    | GRANT USAGE ON SCHEMA s TO u |
  m    | GRANT SELECT ON s.* TO u |
  m    | GRANT EXECUTE ON FUNCTION f TO u |

  p    | LOCK a, b | | a b
  p    | LOCK a IN ACCESS SHARE MODE | a
  m    | LOCK TABLES a READ, b x WRITE | a | b
  pd   | VACUUM t | | t
  spd  | ANALYZE t | | | t
  m    | ANALYZE TABLE t | | | t
  p    | CLUSTER t | | t
  p    | REINDEX TABLE t | | t
  p    | REINDEX INDEX i |
  m    | CHECK TABLE a, b | a b
  m    | CHECKSUM TABLE t | t
  m    | OPTIMIZE TABLE t | | t
  m    | REPAIR TABLE t | | t
  m    | FLUSH TABLES t WITH READ LOCK | t
  m    | CACHE INDEX t IN c | t
  dm   | DESCRIBE t | t
  m    | SHOW COLUMNS FROM t FROM s | s.t
  m    | SHOW CREATE VIEW v | v
  m    | SHOW CREATE TRIGGER g |
  d    | FROM $$a$$, e'\\x62' | a b
  d    | SHOW SCHEMAS |
  d    | DESC "Variables" |
  d    | SHOW main.schemas | main.schemas

  m    | DELETE d.t FROM d.t JOIN e.t | d.t e.t | d.t
  m    | DELETE t FROM d.t JOIN e.t | d.t e.t | d.t e.t
  m    | DELETE d.t FROM t JOIN e.t | t e.t | t
  m    | UPDATE d.t JOIN e.t SET e.t.x = 1 | d.t e.t | e.t
  p    | TABLE ${'a'.repeat(62)}bc | ${'a'.repeat(62)}b
  p    | TABLE ${'é'.repeat(40)} | ${'é'.repeat(31)}`

const RECOVERED = `
  spdm | SELECT a. FROM p a | p
  spdm | SELECT a. FROM s.p AS a JOIN q ON a.x = q.x | s.p q
  spdm | SELECT 1 FROM p a JOIN q b ON b.x = a. JOIN r c ON 1 | p q r
  spdm | SELECT * FROM  |
  spdm | SELECT * FROM s. |
  spdm | SELECT * FROM a JOIN | a
  spdm | INSERT INTO |
  spd  | ALTER TABLE s.a RENAME TO | | s.a
  p    | DROP TRIGGER g ON |`

const rowsOf = (rows, dialect) =>
  rows
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()))
    .filter(([initials]) => initials.includes(dialect[0]))
    .map(([, text, reads, writes = '', others = '']) => [text, reads, writes, others])

function usageOf(tree) {
  const { reads, writes } = tree.tables()
  const others = tree.tableMentions().flatMap(({ role, table }) => (role === 'other' ? table : []))
  return [reads, writes, others].map(show)
}

describe.each(Object.keys(dialects))('%s', (dialect) => {
  const { default: language, recover } = dialects[dialect]
  const mentionsOf = (text) =>
    language
      .parse(text)
      .statements[0].tableMentions()
      .map(({ node, alias, role }) => [node.text, alias, role])

  test.each(rowsOf(ROWS, dialect))('%s reads [%s], writes [%s] and names [%s]', (text, ...wanted) => {
    expect(usageOf(language.parse(text))).toEqual(wanted)
  })

  test.each(rowsOf(RECOVERED, dialect))('recovered, %s reads [%s] and writes [%s]', (text, ...wanted) => {
    expect(usageOf(recover(text).tree)).toEqual(wanted)
  })

  test('each mention has its node, alias and role', () => {
    expect(mentionsOf('WITH w AS (SELECT 1) UPDATE s.t AS x SET a = (SELECT 1 FROM u y, w, u)')).toEqual([
      ['s.t', 'x', 'write'],
      ['u', 'y', 'read'],
      ['u', undefined, 'read'],
    ])
  })

  test.each(
    {
      duckdb: [['FROM "X": t', ['t', 'X', 'read']]],
      postgres: [['INSERT INTO t AS X VALUES (1)', ['t', 'x', 'write']]],
      sqlite: [["SELECT 1 FROM t 'x'", ['t', 'x', 'read']]],
      mysql: [
        ['INSERT INTO t VALUES (1) AS x', ['t', undefined, 'write']],
        ['DELETE x FROM t x', ['t', 'x', 'read-write']],
      ],
    }[dialect],
  )('the mention in %s', (text, wanted) => {
    expect(mentionsOf(text)).toEqual([wanted])
  })
})
