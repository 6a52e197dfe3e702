import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { findChromium } from './find-chromium.js'
import { findMysql } from './find-mysql.js'
import { lacks } from './find-program.js'
import { newNode } from './nodes.js'
import { hasTerminal } from './terminal.js'

/** Makes the folder that holds every temporary project of this run. */
export default function setup({ config }: TestProject): () => void {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'aheadjs-test-')))
  process.env.AHEAD_TEST_SCRATCH = scratch
  return () => {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
    // The quick tests need no other program.
    if (config.name === 'quick') return
    if (!hasTerminal)
      console.log(
        "\nThe tests of prompts and colours, and the tutorial's prompt, were skipped: they need util-linux's script.\n",
      )
    if (!findChromium() && !process.env.CI)
      console.log('\nThe browser tests were skipped: Chromium was not found on the PATH or in $CHROMIUM.\n')
    if (lacks('mariadb-install-db', 'pg_dump', 'sqlite3'))
      console.log('\nSome SQL tests were skipped: they need MariaDB, PostgreSQL and sqlite3.\n')
    if (config.name === 'slow' && !process.env.CI && !findMysql())
      console.log('\nThe tests against MySQL 8.4 were skipped: its mysqld was not on the PATH or in $AHEAD_MYSQLD.\n')
    if (!newNode && config.name === 'slow')
      console.log('\nThe tests that need Node 22 were skipped: list such programs in $AHEAD_NODES.\n')
    if (lacks('java')) console.log('\nThe comparisons with ANTLR were skipped: Java was not found on the PATH.\n')
    if (lacks('javac', 'jjtree'))
      console.log('\nThe comparisons with JavaCC were skipped: they need javac and jjtree on the PATH.\n')
  }
}
