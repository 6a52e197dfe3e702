// A PostgreSQL server of a test's own, on a socket in a temporary folder.
import { spawnSync } from 'node:child_process'
import { chmodSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { findProgram } from '../support/find-program.js'

// Debian keeps the server's programs off the PATH.
const debian = existsSync('/usr/lib/postgresql')
  ? readdirSync('/usr/lib/postgresql').map((version) => `/usr/lib/postgresql/${version}/bin`)
  : []
const initdb = findProgram('initdb') ?? debian.map((bin) => join(bin, 'initdb')).find(existsSync)

export const lacksPostgres = !initdb && !process.env.CI

/** Gives a function that runs one of its clients, such as psql, and returns the output. It stops when the test ends. */
export function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'pg-'))
  chmodSync(folder, 0o777)
  // The server refuses to run as root.
  const options = { cwd: folder, ...(process.getuid?.() === 0 && { uid: 65534, gid: 65534 }) }
  function tool(name, args, input?) {
    const program = join(realpathSync(initdb), '..', name)
    const { status, stdout, stderr } = spawnSync(program, args, { ...options, input, encoding: 'utf8', maxBuffer: 1e8 })
    expect(status, `${name}: ${stderr}`).toBe(0)
    return stdout
  }
  tool('initdb', ['-D', 'data', '-U', 'ours', '-A', 'trust', '-E', 'UTF8', '--no-sync'])
  tool('pg_ctl', ['-D', 'data', '-l', 'log', '-o', `-k ${folder} -h ''`, '-w', 'start'])
  onTestFinished(() => {
    tool('pg_ctl', ['-D', 'data', '-m', 'immediate', 'stop'])
    rmSync(folder, { recursive: true })
  })
  return (name: string, args: string[], input?: string) => tool(name, ['-h', folder, '-U', 'ours', ...args], input)
}
