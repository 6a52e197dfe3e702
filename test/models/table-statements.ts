// Random statements over a small schema, in which WITH tables have the names of real ones.

/** Each has the one column `n`, so any of them fits anywhere. */
export const TABLES = ['a', 'b', 'c', 's.a', 's.b']
const BARE = ['a', 'b', 'c']

export function statementMaker(dialect: string, seed: number) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit
  const pick = (items) => items[below(items.length)]
  /** Each form has the first letters of its dialects. */
  const choose = (forms) => pick(forms.filter(([initials]) => initials.includes(dialect[0])))[1]()
  const quote = dialect === 'mysql' ? '`' : '"'

  function table() {
    const name = pick(TABLES)
    return choose([
      ['spdm', () => name],
      ['spdm', () => name.replace(/\w/g, `${quote}$&${quote}`)],
      ['spd', () => name.toUpperCase()],
    ])
  }

  function term(depth) {
    if (depth === 0 || below(2)) return below(5) ? `SELECT n FROM ${table()}` : 'SELECT 1 AS n'
    const inner = () => query(depth - 1)
    return choose([
      ['spdm', () => `SELECT x.n FROM ${table()} x ${pick(['', 'LEFT '])}JOIN (${inner()}) y ON x.n = y.n`],
      ['spdm', () => `SELECT n FROM ${table()} WHERE n IN (${inner()})`],
      ['spdm', () => `SELECT (${inner()}) AS n`],
      ['spdm', () => `SELECT n FROM (${inner()}) x`],
      ['pdm', () => `(${inner()})`],
      ['pdm', () => `TABLE ${table()}`],
      ['pdm', () => `SELECT y.n FROM ${table()} x, LATERAL (${inner()}) y`],
      ['s', () => `SELECT 1 AS n WHERE 1 IN ${table()}`],
      ['d', () => `FROM '${pick(BARE)}'`],
    ])
  }

  function body(depth) {
    const operators = ['UNION', 'UNION ALL', 'UNION ALL', 'EXCEPT', 'INTERSECT']
    if (dialect === 'duckdb') operators.push('UNION ALL BY NAME')
    let text = term(depth)
    for (let more = below(3); more > 0; more--) text += ` ${pick(operators)} ${term(depth)}`
    return text
  }

  /** Every table that it defines is used, since an engine need not open the tables of one that is not. */
  function clause(depth) {
    const first = below(BARE.length)
    const names = [...BARE, ...BARE].slice(first, first + 1 + below(2))
    const definitions = names.map((name) => `${name} AS (${query(depth - 1)})`)
    const uses = names.map((name) => `SELECT n FROM ${name}`).join(' UNION ALL ')
    return [`WITH ${pick(['', 'RECURSIVE '])}${definitions.join(', ')}`, uses]
  }

  function query(depth) {
    if (depth === 0 || below(3) === 0) return body(depth)
    return `${clause(depth).join(' ')} UNION ALL ${term(depth - 1)}`
  }

  function write() {
    const [head, uses] = clause(1)
    return choose([
      ['spdm', () => `INSERT INTO ${table()} ${query(2)}`],
      ['spdm', () => `${head} UPDATE ${table()} SET n = (${uses})`],
      ['spdm', () => `${head} DELETE FROM ${table()} WHERE n IN (${uses})`],
      ['spd', () => `${head} INSERT INTO ${table()} ${uses}`],
      ['spd', () => `UPDATE ${table()} AS x SET n = y.n FROM ${table()} y`],
      ['pd', () => `${head} MERGE INTO ${table()} x USING (${uses}) y ON x.n = y.n WHEN MATCHED THEN DELETE`],
      ['p', () => `WITH ${pick(BARE)} AS (DELETE FROM ${table()} RETURNING n) ${body(1)}`],
      ['m', () => `DELETE ${pick(['x', 'y', 'x, y'])} FROM ${table()} x JOIN ${table()} y`],
      ['m', () => `DELETE ${pick(['shop.a', 's.a'])} FROM shop.a JOIN s.a`],
      ['m', () => `UPDATE shop.b JOIN s.b SET ${pick(['shop', 's'])}.b.n = (${term(0)})`],
    ])
  }

  return () => (below(3) ? query(2) : write())
}

/** PostgreSQL's other statements, for the schema above and these objects. */
export const POSTGRES_OBJECTS = `
  CREATE TABLE p (n int) PARTITION BY LIST (n); CREATE TABLE k (n int PRIMARY KEY); CREATE SEQUENCE q; CREATE INDEX i ON c (n);
  CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN END'; CREATE TRIGGER g AFTER INSERT ON a EXECUTE FUNCTION f();
  CREATE POLICY r ON a; CREATE RULE u AS ON DELETE TO k DO NOTHING;`
export const POSTGRES_COMMANDS = `
  CREATE TABLE t (LIKE a) INHERITS (s.b); CREATE TABLE t PARTITION OF p DEFAULT; CREATE TABLE t (n int REFERENCES k);
  ALTER TABLE p ATTACH PARTITION b DEFAULT; ALTER TABLE a INHERIT b; ALTER TABLE s.a RENAME TO t; ALTER TABLE c SET SCHEMA s;
  DROP POLICY r ON a; DROP TRIGGER g ON a; DROP RULE u ON k; ALTER TRIGGER g ON a RENAME TO h; ALTER POLICY r ON a RENAME TO h;
  ALTER POLICY r ON a USING (n IN (TABLE b)); COMMENT ON TABLE s.a IS ''; COMMENT ON COLUMN s.b.n IS '';
  COMMENT ON TRIGGER g ON a IS ''; ALTER SEQUENCE q OWNED BY a.n; LOCK a, s.a; CLUSTER c USING i; REINDEX TABLE c; ANALYZE b;
  CREATE PUBLICATION t FOR TABLE a, s.b; CREATE STATISTICS t ON (n + 1) FROM b; TRUNCATE a, b; SELECT n INTO t FROM a;
  CREATE CONSTRAINT TRIGGER t AFTER DELETE ON a FROM b FOR EACH ROW EXECUTE FUNCTION f();
  CREATE RULE t AS ON INSERT TO a DO DELETE FROM b; CREATE SCHEMA t CREATE VIEW v AS TABLE b`
  .split(';')
  .map((text) => text.trim())
