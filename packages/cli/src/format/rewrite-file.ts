// Replacing a user's own file, which must be whole at every moment.
import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { Failure, uninterrupted } from '@aheadjs/configure'

const PERMISSIONS = 0o7777
const WRITABLE = 0o222

/** Puts `after` in the file, or in the one that it links to, if that still holds `before`. */
export async function rewriteFile(given: string, before: Buffer, after: Buffer): Promise<void> {
  const path = fs.realpathSync(given)
  const stats = fs.statSync(path)
  if (!stats.isFile()) throw new Failure('it is not a regular file')
  // Renaming over a file asks nothing of its own permissions.
  if (!(stats.mode & WRITABLE)) throw new Failure('it is read-only')
  fs.accessSync(path, fs.constants.W_OK)
  const draft = join(dirname(path), `.ahead-${randomUUID()}.tmp`)
  await uninterrupted(() => {
    try {
      writeDraft(draft, after, stats)
      if (!fs.readFileSync(path).equals(before)) throw new Failure('it changed while it was being formatted')
      fs.renameSync(draft, path)
    } finally {
      fs.rmSync(draft, { force: true })
    }
  })
}

function writeDraft(path: string, content: Buffer, { mode, uid, gid }: fs.Stats): void {
  const file = fs.openSync(path, 'wx', 0o600)
  try {
    fs.writeFileSync(file, content)
    // Only root may give a file away, but a member of its group may keep that.
    if (!giveTo(file, uid, gid)) giveTo(file, -1, gid)
    fs.fchmodSync(file, mode & PERMISSIONS)
    fs.fsyncSync(file)
  } finally {
    fs.closeSync(file)
  }
}

function giveTo(file: number, uid: number, gid: number): boolean {
  try {
    fs.fchownSync(file, uid, gid)
    return true
  } catch {
    return false
  }
}
