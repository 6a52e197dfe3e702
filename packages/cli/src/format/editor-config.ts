// The options that `.editorconfig` files give a file.
import { readFileSync } from 'node:fs'
import { statOf } from '@aheadjs/configure'
import { decode } from '@aheadjs/core'
import type { FormatOptions } from '@aheadjs/runtime/kernel'
import { dirname, join, resolve } from 'pathe'
import { shown } from '../terminal.js'

export const MOST_INDENT = 100

interface ConfigFile {
  readonly name: string
  readonly contents: Buffer
}

const filesByFolder = new Map<string, ConfigFile[]>()

/** The nearest is first. They are found here, so that the library is loaded only if there is one. */
function filesAbove(folder: string): ConfigFile[] {
  if (!filesByFolder.has(folder)) {
    const name = join(folder, '.editorconfig')
    const own = statOf(name)?.isFile() ? [{ name, contents: Buffer.from(validLinesOf(name)) }] : []
    filesByFolder.set(folder, [...own, ...(dirname(folder) === folder ? [] : filesAbove(dirname(folder)))])
  }
  return filesByFolder.get(folder)!
}

/** The library would silently drop everything from the first wrong line on. */
function validLinesOf(path: string): string {
  const lines = decode(readFileSync(path)).split(/\r\n?|\n/)
  const isValid = (line: string, at: number): boolean => {
    if (/^\s*($|[#;]|\[.+\]\s*$|[^[=\s][^=]*=)/.test(line)) return true
    console.error(
      `${shown(path)}:${at + 1}: warning: This line is ignored: it is no [section], name = value or comment.`,
    )
    return false
  }
  return lines.filter(isValid).join('\n')
}

const parsed = new Map()

/** A value that makes no sense is ignored, as EditorConfig's specification asks. */
export async function editorConfigOf(path: string): Promise<FormatOptions> {
  const files = filesAbove(dirname(resolve(path)))
  if (files.length === 0) return {}
  const { parseFromFilesSync } = await import('editorconfig')
  const settings: Record<string, unknown> = parseFromFilesSync(resolve(path), files, { cache: parsed })
  const countOf = (name: string, most: number): number | undefined => {
    const value = settings[name]
    return typeof value === 'number' && Number.isInteger(value) && value > 0 && value <= most ? value : undefined
  }
  return {
    width: `${settings.max_line_length}`.toLowerCase() === 'off' ? Infinity : countOf('max_line_length', Infinity),
    indent: settings.indent_style === 'tab' ? '\t' : countOf('indent_size', MOST_INDENT),
    tabWidth: countOf('tab_width', MOST_INDENT),
  }
}
