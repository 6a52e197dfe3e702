// Forms that an engine takes or refuses, where the layers that it shares would say otherwise. The engine confirms each.
import { afterAll, describe, expect, test } from 'vitest'
import { accepts, loadModel } from './families.js'
import { openDuckdb, openPostgres, openSqliteOracle } from './oracles.js'

// Each is a statement without what is in «», and none with it. One with no «» is a statement.
const POSTGRES = `
  SELECT db.s.count(DISTINCT a) FILTER (WHERE b) OVER w
  SELECT a ^ ANY (b)
  SELECT f(VARIADIC a«, b»)
  SELECT a BETWEEN «NOT» b AND c
  SELECT 1 FROM (a «, b» JOIN c ON d)
  SELECT 1 LIMIT 1 FOR UPDATE «OFFSET 1»
  INSERT INTO t «(a)» DEFAULT VALUES
  ALTER TABLE t RENAME a TO b«, DROP c»
  ALTER TABLE t DROP c«, SET SCHEMA s»
  ALTER INDEX i RENAME «a» TO b
  CREATE «RECURSIVE» VIEW v AS SELECT 1
  CREATE PROCEDURE p() «RETURNS int» AS ''
  CREATE TRIGGER g AFTER INSERT ON t «DEFERRABLE» EXECUTE FUNCTION f()
  DROP SCHEMA «db.»s`

const DUCKDB = `
  SELECT system.main.count(DISTINCT a)
  SELECT system.main.count(*) FILTER (a) OVER (), system.main.first(a ORDER BY b IGNORE NULLS)
  SELECT f(ORDER BY a IGNORE NULLS)
  FROM (SELECT 1) t('k')
  FROM t a('k', l), f() b('k'), (VALUES (1)) c('k'), (u JOIN v USING ('k')) d('k')
  WITH 'w'('k') AS (SELECT 1) FROM w
  SELECT !a, a ! b, a ** ANY (b)
  PIVOT t ON a,
  UPDATE t SET a = 1, FROM u,«,»
  SELECT 1 LIMIT 10 OFFSET 1 FOR UPDATE «LIMIT 1»
  MERGE INTO t USING u ON a WHEN MATCHED THEN UPDATE SET b = 1, WHEN NOT MATCHED THEN INSERT
  CREATE TABLE t (a int, PRIMARY KEY (a«, 'b'»))
  SELECT 1 ORDER BY a«,»
  FROM t«,» SELECT a
  FROM a: t «b»
  SELECT 1«[1]»
  SELECT a || «NOT» b
  SELECT 1 LIMIT a «PERCENT»
  SELECT 1 GROUP BY «DISTINCT» a
  CREATE VIEW v AS «DESCRIBE» SELECT 1
  CREATE TABLE t (a int) «INHERITS (u)»
  CREATE INDEX i ON t (a) «INCLUDE (b)»
  TRUNCATE t «RESTART IDENTITY» CASCADE
  VACUUM (ANALYZE «true»)`

const SQLITE = `
  SELECT 1 UNION VALUES (1) «ORDER BY 1»
  VALUES (1) «LIMIT 1»
  SELECT count(*) «OVER indexed»`

describe.each([
  ['postgres', POSTGRES, openPostgres],
  ['duckdb', DUCKDB, openDuckdb],
  ['sqlite', SQLITE, openSqliteOracle],
])('%s', async (dialect, lines, open) => {
  const [language, oracle] = [await loadModel(`sql/${dialect}`), await open()]
  afterAll(oracle.close)
  const verdicts = async (text) => ({ ours: accepts(language, text), theirs: !(await oracle.objection(text)) })

  test.each(lines.trim().split(/\n */))('%s', async (line) => {
    expect(await verdicts(line.replace(/«.*»/, ''))).toEqual({ ours: true, theirs: true })
    if (line.includes('«')) expect(await verdicts(line.replace(/[«»]/g, ''))).toEqual({ ours: false, theirs: false })
  })
})
