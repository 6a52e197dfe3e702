// MySQL 8.4 as a judge of syntax and meaning: a server of the test's own, on a socket in a temporary folder.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { createConnection } from 'mysql2/promise'
import { findMysql } from '../support/find-mysql.js'
import { createFolder } from '../support/project.js'
import { output } from '../support/run.js'

const PARSE_ERROR = 1064

/** With `showsLocks` it has the performance schema, which is slower to start. */
export async function openMysql({ showsLocks = false } = {}) {
  const mysqld = findMysql()
  if (!mysqld) throw new Error('MySQL 8.4 was not found on the PATH or in $AHEAD_MYSQLD')
  const folder = createFolder()
  const socketPath = folder.path('socket')
  // Nothing here has to outlast a crash.
  const common = [
    '--no-defaults',
    '--user=root',
    `--datadir=${folder.path('data')}`,
    '--skip-log-bin',
    '--innodb-doublewrite=OFF',
    '--innodb-flush-method=nosync',
    '--innodb-redo-log-capacity=8M',
  ]
  await output(mysqld, [...common, '--initialize-insecure'], { cwd: folder.root })
  const flags = [
    `--socket=${socketPath}`,
    '--skip-networking',
    '--mysqlx=OFF',
    `--performance-schema=${Number(showsLocks)}`,
  ]
  const server = spawn(mysqld, [...common, ...flags], { stdio: 'ignore' })
  const ended = once(server, 'exit')
  let connection
  while (!(connection = await createConnection({ socketPath, user: 'root' }).catch(() => undefined))) {
    if (server.exitCode !== null || server.signalCode) throw new Error('MySQL did not start')
    await sleep(100)
  }
  await connection.query('CREATE DATABASE shop')
  await connection.query('USE shop')
  return {
    /** The rows of a statement, each as an array. */
    rows: async (sql: string) => (await connection.query({ sql, rowsAsArray: true }))[0],
    // Preparing a statement parses it, and does not run it.
    objection: (statement: string) =>
      connection.prepare(statement).then(
        () => void connection.unprepare(statement),
        (error) => {
          if (error.fatal) throw error
          return error.errno === PARSE_ERROR ? error.message.replace(/.*? near /, 'near ') : undefined
        },
      ),
    async close() {
      connection.destroy()
      server.kill('SIGKILL')
      await ended
    },
  }
}
