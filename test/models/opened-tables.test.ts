// tables() against the tables that each running engine opens. The generated statements are planned, and never run.
import { DuckDBInstance } from '@duckdb/node-api'
import duckdb from 'aheadjs/sql/duckdb'
import mysql from 'aheadjs/sql/mysql'
import postgres from 'aheadjs/sql/postgres'
import sqlite from 'aheadjs/sql/sqlite'
import { expect, onTestFinished, test } from 'vitest'
import { findMysql } from '../support/find-mysql.js'
import { openSqlite } from './families.js'
import { openMysql } from './mysql-oracle.js'
import { lacksPostgres, startPostgres } from './postgres-server.js'
import { POSTGRES_COMMANDS, POSTGRES_OBJECTS, TABLES, statementMaker } from './table-statements.js'

const COUNT = Number(process.env.CASES ?? 600)
const SEED = Number(process.env.SEED ?? 1)
const CREATE_TABLES = TABLES.map((name) => `CREATE TABLE ${name} (n int)`)

/** What an engine opens for a statement, and of those what it writes, if it tells. Absent if it refuses the statement. */
type Opened = { all: string[]; writes?: string[] } | undefined

const statementsOf = (dialect) => Array.from({ length: COUNT }, statementMaker(dialect, SEED))
const plain = (name) => name.toLowerCase().replace(/^(memory\.)?((main|public|shop)\.)?/, '')
const setOf = (names) => [...new Set(names.map(plain))].sort()
const namesOf = (tables) => setOf(tables.map((table) => Object.values(table).join('.')))

/** No table may be hidden. One too many is allowed in a small share of the statements, since a planner may drop a table. */
function compare(language, statements: string[], answers: Opened[], extraShare = 0.01) {
  const [hidden, extra] = [[], []]
  for (const [at, text] of statements.entries()) {
    if (!answers[at]) continue
    const { reads, writes } = language.parse(text).tables()
    const [ours, theirs] = [namesOf([...reads, ...writes]), setOf(answers[at].all)]
    const hasOtherWrites = answers[at].writes && `${setOf(answers[at].writes)}` !== `${namesOf(writes)}`
    if (hasOtherWrites || theirs.some((name) => !ours.includes(name))) hidden.push([text, answers[at]])
    else if (ours.length > theirs.length) extra.push(text)
  }
  const judged = answers.filter(Boolean).length
  console.info(
    `${language.name}: ${judged} judged, ${hidden.length} with a hidden table, ${extra.length} with an extra one`,
  )
  expect(judged).toBeGreaterThan(statements.length / 4)
  expect(hidden.sort(([a], [b]) => a.length - b.length).slice(0, 5)).toEqual([])
  const shortest = extra.sort((a, b) => a.length - b.length).slice(0, 5)
  expect(extra.length, shortest.join('\n')).toBeLessThanOrEqual(judged * extraShare)
}

test("SQLite's programs", async () => {
  const database = await openSqlite(`ATTACH ':memory:' AS s; ${CREATE_TABLES.join(';')}`)
  const rowsOf = (text) => database.exec(text)[0].values
  // By the number of its database and its first page.
  const tables = new Map([
    ...rowsOf("SELECT '0 ' || rootpage, name FROM main.sqlite_schema"),
    ...rowsOf("SELECT '2 ' || rootpage, 's.' || name FROM s.sqlite_schema"),
  ])
  function opened(text): Opened {
    try {
      const program = rowsOf(`EXPLAIN ${text}`)
      const by = (codes) =>
        program.flatMap(([, code, , page, file]) => (codes.test(code) ? tables.get(`${file} ${page}`) : []))
      return { all: by(/^Open(Read|Write)$/), writes: by(/^OpenWrite$/) }
    } catch {
      return undefined
    }
  }
  const statements = statementsOf('sqlite')
  compare(sqlite, statements, statements.map(opened))
})

test("DuckDB's plans", async () => {
  const instance = await DuckDBInstance.create(':memory:', {
    enable_external_access: 'false',
    autoload_known_extensions: 'false',
  })
  const connection = await instance.connect()
  onTestFinished(() => (connection.closeSync(), instance.closeSync()))
  await connection.run(`CREATE SCHEMA s; ${CREATE_TABLES.join(';')}; PRAGMA disable_optimizer`)
  // A plan does not name the target of an INSERT.
  const targetOf = (text) => /INSERT INTO (\S+)/.exec(text)?.[1].replaceAll('"', '') ?? []
  const scansIn = (plan) => [...plan.matchAll(/"Table": "(.*?)"/g)].map(([, name]) => name)
  const [statements, answers] = [statementsOf('duckdb'), []]
  for (const text of statements) {
    const result = await connection.runAndReadAll(`EXPLAIN (FORMAT json) ${text}`).catch(() => undefined)
    answers.push(result && { all: scansIn(result.getRows()[0][1]).concat(targetOf(text)) })
  }
  compare(duckdb, statements, answers)
})

test.skipIf(lacksPostgres)("PostgreSQL's locks", () => {
  const client = startPostgres()
  const psql = (script) => client('psql', ['-XAtq', 'postgres'], script)
  psql(`CREATE SCHEMA s; ${CREATE_TABLES.join(';')}; ${POSTGRES_OBJECTS} CREATE SCHEMA test;
    CREATE TABLE test.names AS SELECT oid AS relation, oid::regclass::text AS name FROM pg_class
    WHERE relkind IN ('r', 'p') AND relnamespace IN ('s'::regnamespace, 'public'::regnamespace)`)
  function opened(statements): Opened[] {
    const locks = (at) => `SELECT ${at}, name, mode FROM (SELECT) one
      LEFT JOIN (pg_locks JOIN test.names USING (relation)) ON pid = pg_backend_pid()`
    const answers = Array.from(statements, () => undefined)
    const script = statements.map((text, at) => `BEGIN; ${text}; ${locks(at)}; ROLLBACK; DEALLOCATE ALL;`)
    for (const [, at, name, mode] of psql(script.join('\n')).matchAll(/^(\d+)\|(.*)\|(.*)$/gm)) {
      answers[at] ??= { all: [], writes: [] }
      if (name) answers[at].all.push(name)
      if (mode === 'RowExclusiveLock') answers[at].writes.push(name)
    }
    return answers
  }
  const statements = statementsOf('postgres')
  compare(postgres, statements, opened(statements.map((text) => `PREPARE it AS ${text}`)))

  for (const [at, answer] of opened(POSTGRES_COMMANDS).entries()) {
    const text = POSTGRES_COMMANDS[at]
    const mentioned = namesOf(
      postgres
        .parse(text)
        .tableMentions()
        .map(({ table }) => table),
    )
    expect(answer?.all.length, text).toBeGreaterThan(0)
    expect(mentioned, text).toEqual(expect.arrayContaining(setOf(answer.all)))
  }
})

test.skipIf(!process.env.CI && !findMysql())("MySQL's metadata locks", async () => {
  const { rows, close } = await openMysql({ showsLocks: true })
  onTestFinished(close)
  for (const text of ['CREATE DATABASE s', ...CREATE_TABLES]) await rows(text)
  const statements = ['WITH c AS (TABLE a) (WITH a AS (TABLE c) TABLE c)', ...statementsOf('mysql')]
  const answers = []
  for (const text of statements) {
    await rows('BEGIN')
    const plan = await rows(`EXPLAIN ${text}`).catch(() => undefined)
    const locked = await rows(`SELECT concat(object_schema, '.', object_name) FROM performance_schema.metadata_locks
      WHERE object_type = 'TABLE' AND object_schema IN ('shop', 's')`)
    await rows('ROLLBACK')
    answers.push(plan && { all: locked.flat() })
  }
  expect(answers[0].all).toContain('shop.c')
  // Where the server may lose sight of a WITH table, tables() lists the real one too.
  compare(mysql, statements, answers, 0.12)
})
