import { basename, dirname } from 'pathe'
import type { Host } from './host.js'

/** The disk as it would be with these texts saved. */
export function overlay(disk: Host, texts: ReadonlyMap<string, string>): Host {
  return {
    kind: (path) => (texts.has(path) ? 'file' : disk.kind(path)),
    readFile: (path) => texts.get(path) ?? disk.readFile(path),
    realPath: (path) => (texts.has(path) ? path : disk.realPath!(path)),
    async readFolder(folder) {
      const unsaved = [...texts.keys()].filter((path) => dirname(path) === folder).map((path) => basename(path))
      return [...new Set([...(await disk.readFolder(folder)), ...unsaved])]
    },
  }
}
