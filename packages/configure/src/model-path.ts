import { delimiter } from 'node:path'
import { resolve } from 'pathe'

/** Folders separated as in PATH, which is how AHEAD writes a model path. */
export function splitModelPath(text: string, base: string): string[] {
  return text
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => resolve(base, folder))
}
