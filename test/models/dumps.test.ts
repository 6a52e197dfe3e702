// Scripts that the engines' own programs write, of databases that these tests make.
import { spawnSync } from 'node:child_process'
import { expect, onTestFinished, test } from 'vitest'
import { lacks } from '../support/find-program.js'
import { accepts, loadModel } from './families.js'
import { openMariadb } from './oracles.js'
import { lacksPostgres, startPostgres } from './postgres-server.js'

function run(program, args, options = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', ...options })
  expect(status, `${program}: ${stderr}`).toBe(0)
  return stdout
}

async function read(equation, text) {
  const tree = (await loadModel(`sql/${equation}`)).default.parse(text)
  expect(tree.print()).toBe(text)
  return {
    tree,
    classes: tree.statements.map(({ type }) => type),
    written: tree.tables().writes.map(({ name }) => name),
  }
}

test.skipIf(lacks('sqlite3'))("the sqlite3 shell's dump, with dot commands around it", async () => {
  const input = `CREATE TABLE t (id INTEGER PRIMARY KEY AUTOINCREMENT, note TEXT, data BLOB);
    INSERT INTO t VALUES (1, 'a;' || char(10) || '.quit', x'00ff');
    CREATE TRIGGER log AFTER INSERT ON t BEGIN SELECT 1; END;\n.dump`
  const dump = run('sqlite3', [':memory:'], { input })
  const { classes, written } = await read(
    'sqlite-shell',
    `.bail on\n.print it's "here\n${dump}.mode csv\nSELECT t\n.note FROM t;\n.quit`,
  )
  expect(classes.filter((name) => name === 'DotCommand')).toHaveLength(4)
  expect(classes).toContain('CreateTrigger')
  expect(written).toContain('t')
})

test.skipIf(lacksPostgres)("pg_dump's output", async () => {
  const tool = startPostgres()
  const input = String.raw`CREATE DATABASE shop; \connect shop
    CREATE TYPE mood AS ENUM ('sad', 'ok'); CREATE DOMAIN price AS numeric(8, 2) CHECK (VALUE > 0);
    CREATE TABLE notes (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, body text, tags mood[], cost price DEFAULT 1);
    CREATE TABLE empty (id serial REFERENCES notes) PARTITION BY RANGE (id);
    CREATE TABLE low PARTITION OF empty FOR VALUES FROM (MINVALUE) TO (5);
    INSERT INTO notes (body, tags) VALUES (E'it''s; \\. /* $$\n\\.\n', '{ok}'), (NULL, NULL);
    CREATE INDEX ON notes (lower(body)) WHERE id > 0; CREATE VIEW recent AS SELECT * FROM notes WHERE body ~~* 'a%';
    CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $f$ BEGIN RETURN NEW; END $f$;
    CREATE FUNCTION two() RETURNS int BEGIN ATOMIC SELECT 1; SELECT 2; END;
    CREATE TRIGGER touched BEFORE UPDATE ON notes FOR EACH ROW EXECUTE FUNCTION touch();
    CREATE POLICY own ON notes USING (body = current_user); COMMENT ON COLUMN notes.body IS 'text'; GRANT SELECT ON notes TO PUBLIC;`
  tool('psql', ['-v', 'ON_ERROR_STOP=1', 'postgres'], input)

  const dump = tool('pg_dumpall', ['--clean', '--if-exists'])
  const { tree, classes, written } = await read('postgres-dump', dump)
  expect(classes).toEqual(expect.arrayContaining(['PsqlCommand', 'CreateRole', 'CreatePolicy', 'CreateFunction']))
  const rows = tree.statements
    .filter(({ type }) => type === 'CopyWithRows')
    .map((copy) => copy.rows.text.trim().split('\n').length - 1)
  expect(rows).toEqual([0, 2])
  expect(written).toEqual(expect.arrayContaining(['notes', 'low', 'recent']))
  expect(accepts(await loadModel('sql/postgres'), dump)).toBe(false)
})

test.skipIf(lacks('mariadb-install-db'))("mysqldump's output", async () => {
  const server = await openMariadb()
  onTestFinished(server.close)
  const connection = ['--no-defaults', `--socket=${server.socketPath}`]
  const input = String.raw`CREATE TABLE notes (id int AUTO_INCREMENT PRIMARY KEY, body text COMMENT 'a;b', data blob,
      changed timestamp DEFAULT now() ON UPDATE now(), KEY (body(5))) PARTITION BY HASH (id) PARTITIONS 2;
    INSERT INTO notes (body, data) VALUES ('it''s */ ;; \\', x'27'); CREATE VIEW recent AS SELECT * FROM notes;
    DELIMITER $$
    CREATE TRIGGER touched BEFORE UPDATE ON notes FOR EACH ROW BEGIN IF NEW.body IS NULL THEN SET NEW.body = ''; END IF; END$$
    CREATE PROCEDURE fill(n int) BEGIN DECLARE i int DEFAULT 0; again: WHILE i < n DO SET i = i + 1; END WHILE again; END$$
    DELIMITER |
    CREATE FUNCTION two() RETURNS int DETERMINISTIC RETURN 2|
    DELIMITER ;
    SELECT 1 | 2;`
  run('mariadb', [...connection, 'shop'], { input })
  expect((await read('mysql-dump', input)).classes.slice(3)).toEqual(
    'Delimiter CreateTrigger CreateFunction Delimiter CreateFunction Delimiter SelectStatement'.split(' '),
  )

  const { classes, written } = await read(
    'mysql-dump',
    run('mysqldump', [...connection, '--routines', '--databases', 'shop']),
  )
  expect(classes).toEqual(
    expect.arrayContaining(['Delimiter', 'CreateTrigger', 'CreateFunction', 'CreateView', 'Insert', 'Lock']),
  )
  expect(written).toEqual(['notes', 'recent'])
})
