import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'pathe'
import { Failure } from '../failure.js'
import { statOf } from './digest.js'

export interface Output {
  readonly path: string
  readonly content: string | Uint8Array
  readonly executable?: boolean
}

export function isCurrent({ path, content, executable }: Output): boolean {
  const stats = statOf(path)
  if (!stats?.isFile()) return false
  if (executable && process.platform !== 'win32' && (stats.mode & 0o100) === 0) return false
  return readFileSync(path).equals(Buffer.from(content))
}

/** Writes every draft before it replaces any file, so a full disk or a signal leaves the old files whole. */
export function replaceFiles(outputs: readonly Output[]): void {
  const changed = outputs.filter((output) => !isCurrent(output))
  const draftOf = (path: string): string => join(dirname(path), `.${basename(path)}.${process.pid}.tmp`)
  const drafts: string[] = []
  try {
    for (const { path, content, executable } of changed) {
      if (statOf(path)?.isDirectory()) throw new Failure(`${path} cannot be written, because it is a folder.`)
      mkdirSync(dirname(path), { recursive: true })
      drafts.push(draftOf(path))
      writeFileSync(draftOf(path), content, { mode: executable ? 0o777 : 0o666 })
    }
    for (const { path } of changed) renameSync(draftOf(path), path)
  } finally {
    for (const draft of drafts) rmSync(draft, { force: true })
  }
}

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Holds back Ctrl-C and its like until a short, synchronous change is complete. */
export async function uninterrupted(change: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined
  const hold = (signal: NodeJS.Signals): void => void (received = signal)
  for (const signal of signals) process.on(signal, hold)
  try {
    change()
  } finally {
    // Signals are delivered when the event loop next polls, which is before the second of these.
    await new Promise(setImmediate)
    await new Promise(setImmediate)
    for (const signal of signals) process.off(signal, hold)
    if (received) process.kill(process.pid, received)
  }
}
