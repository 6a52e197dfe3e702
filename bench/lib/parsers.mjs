// Everything that is measured. Each entry is a module that exports `parse(text)`, and throws on bad text.
import { fileURLToPath } from 'node:url'

const locate = (specifier) => fileURLToPath(import.meta.resolve(specifier))
const peer = (id, name, more) => ({ id, name, entry: locate(`../peers/${id}.mjs`), ...more })

/** A language that does something else with `text`. The body sees its default export as `language`, and the rest as `all`. */
export const doing = (parser, id, body, parameters) => ({ ...parser, id: `${parser.id}-${id}`, body, parameters })

/** Gives the message of the error that a text must have. */
export const refusing = (parser) =>
  doing(
    parser,
    'refusing',
    `try { language.parse(text) } catch (error) { if (error instanceof all.ParseError) return error.message; throw error } throw new Error('accepted')`,
  )

export const json = { id: 'json', name: 'aheadjs', equation: locate('aheadjs/models/json/json.equation') }
export const jsonValue = {
  ...json,
  id: 'json-value',
  name: 'aheadjs, and `value()`',
  body: 'return language.parse(text).value()',
}
export const arrows = { id: 'arrows', name: 'aheadjs', equation: locate('../grammars/arrows.b') }
export const sqlite = { id: 'sqlite', name: 'aheadjs', equation: locate('aheadjs/models/sql/sqlite.equation') }
export const postgres = { id: 'postgres', name: 'aheadjs', equation: locate('aheadjs/models/sql/postgres.equation') }
export const duckdb = { id: 'duckdb', name: 'aheadjs', equation: locate('aheadjs/models/sql/duckdb.equation') }
export const mysql = { id: 'mysql', name: 'aheadjs', equation: locate('aheadjs/models/sql/mysql.equation') }
export const mysqlDump = { ...mysql, id: 'mysql-dump', equation: locate('aheadjs/models/sql/mysql-dump.equation') }
export const dialects = { SQLite: sqlite, PostgreSQL: postgres, DuckDB: duckdb, MySQL: mysql }
export const es5 = { id: 'es5', name: 'aheadjs, ES5', equation: locate('../../playground/javascript/es5.equation') }
export const modern = {
  id: 'modern',
  name: 'aheadjs, with the four layers',
  equation: locate('../../playground/javascript/modern.equation'),
}

export const libpgQuery = peer('libpg-query', 'libpg-query')
export const libpgQueryRefusing = peer('libpg-query-refusing', 'libpg-query')
export const sqlFormatter = peer('sql-formatter', 'sql-formatter')
export const acorn = peer('acorn', 'Acorn')
export const chevrotain = peer('chevrotain-tree', 'Chevrotain, tree')
export const recogniser = peer('chevrotain-recogniser', 'Chevrotain, recognising only', { hasNoResult: true })
export const peggy = peer('peggy', 'Peggy, plain values')
export const lezer = peer('lezer', 'Lezer')
export const ohm = peer('ohm', 'Ohm')
export const native = peer('native', '`JSON.parse`, plain values')

export const sqlPeers = [peer('node-sql-parser', 'node-sql-parser'), peer('sql-parser-cst', 'sql-parser-cst')]
