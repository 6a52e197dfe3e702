// The engines' own parsers. Each says why a statement is a syntax error, or gives nothing.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { DuckDBInstance } from '@duckdb/node-api'
import { parse } from 'libpg-query'
import { createConnection } from 'mysql2/promise'
import { createFolder } from '../support/project.js'
import { output } from '../support/run.js'
import { isSyntaxError, objection, openSqlite } from './families.js'

export interface Oracle {
  objection(statement: string): Promise<string | undefined>
  /** The engine's tree as JSON with no offsets, if it gives one. */
  tree?(statement: string): Promise<string | undefined>
  close(): Promise<void>
}

const ifSyntax = ({ message }) => (/syntax error at|unterminated|trailing junk/.test(message) ? message : undefined)

const withoutOffsets = (tree) =>
  JSON.stringify(tree, (key, value) => (/location|stmt_len|^(rexpr_)?list_(start|end)/.test(key) ? undefined : value))

export async function openPostgres(): Promise<Oracle> {
  return {
    objection: (statement) => parse(statement).then(() => undefined, ifSyntax),
    tree: (statement) => parse(statement).then(withoutOffsets, () => undefined),
    close: async () => {},
  }
}

export async function openDuckdb(): Promise<Oracle> {
  // Splitting a script expands some pragmas, so nothing may be read or loaded.
  const instance = await DuckDBInstance.create(':memory:', {
    enable_external_access: 'false',
    autoload_known_extensions: 'false',
  })
  const connection = await instance.connect()
  return {
    objection: (statement) => connection.extractStatements(statement).then(() => undefined, ifSyntax),
    // It has a tree only for a query.
    async tree(statement) {
      const [[json]] = (await connection.runAndReadAll('SELECT json_serialize_sql($1::varchar)', [statement])).getRows()
      const tree = JSON.parse(json)
      return tree.error ? undefined : withoutOffsets(tree)
    },
    close: async () => (connection.closeSync(), instance.closeSync()),
  }
}

export async function openSqliteOracle(): Promise<Oracle> {
  const database = await openSqlite()
  return {
    objection: async (statement) => [objection(database, statement)].find(isSyntaxError),
    close: async () => database.close(),
  }
}

/** A server of the test's own, on a socket in a temporary folder. */
export async function openMariadb() {
  const folder = createFolder()
  const socketPath = folder.path('socket')
  const common = ['--no-defaults', `--datadir=${folder.path('data')}`, '--innodb-log-file-size=4M']
  await output('mariadb-install-db', [...common, '--skip-test-db'], { cwd: folder.root })
  const flags = [`--socket=${socketPath}`, '--skip-networking', '--skip-grant-tables', '--user=root']
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` }
  const server = spawn('mariadbd', [...common, ...flags], { stdio: 'ignore', env })
  const ended = once(server, 'exit')
  let connection
  while (!(connection = await createConnection({ socketPath, user: 'root' }).catch(() => undefined))) {
    if (server.exitCode !== null) throw new Error('MariaDB did not start')
    await sleep(100)
  }
  await connection.query('CREATE DATABASE shop')
  await connection.query('USE shop')
  const PARSE_ERROR = 1064
  return {
    socketPath,
    // Preparing a statement parses it, and does not run it.
    objection: (statement) =>
      connection.prepare(statement).then(
        () => void connection.unprepare(statement),
        ({ errno, message }) => (errno === PARSE_ERROR ? message.replace(/.* near /, 'near ') : undefined),
      ),
    async close() {
      connection.destroy()
      server.kill('SIGKILL')
      await ended
    },
  }
}
