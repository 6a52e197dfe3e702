import { createHash } from 'node:crypto'
import { type Stats, readFileSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { isGeneratedPath } from '@aheadjs/core'
import { dirname, join } from 'pathe'

export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 32)
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}

/** A file's content, or the names in a folder. Declarations come and go without changing what is built. */
export function digestOf(path: string): string | undefined {
  const stats = statOf(path)
  if (!stats?.isDirectory()) return stats?.isFile() ? digest(readFileSync(path)) : undefined
  return digest(JSON.stringify(entriesOf(path).filter((name) => !isGeneratedPath(join(path, name)))))
}

function entriesOf(folder: string): string[] {
  return readdirSync(folder).sort()
}

/** The file at a path, or all the files beneath it. */
export function filesAt(path: string, seen = new Set<string>()): string[] {
  const stats = statOf(path)
  if (!stats?.isDirectory()) return stats ? [path] : []
  const real = realpathSync(path)
  if (seen.has(real)) return []
  seen.add(real)
  return entriesOf(path).flatMap((name) => filesAt(join(path, name), seen))
}

/** Our own code, so that an upgrade builds again. */
export function digestOfTools(): string {
  const dist = dirname(fileURLToPath(import.meta.url))
  const scripts = entriesOf(dist).filter((name) => name.endsWith('.js'))
  return digest(scripts.map((name) => digestOf(join(dist, name))).join())
}
