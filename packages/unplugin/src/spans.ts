// Other tools tell of places in other units.
import { readFileSync } from 'node:fs'
import { type SourceFile, type Span, decode } from '@aheadjs/core'

/** A file to quote in a report. One that cannot be read is quoted as empty. */
export function readSource(path: string): SourceFile {
  try {
    return { path, text: decode(readFileSync(path)) }
  } catch {
    return { path, text: '' }
  }
}

export function startOf(path: string): Span {
  return { file: readSource(path), start: 0, end: 0 }
}

/** `line` counts from 1 and `column` from 0. */
export function spanAt(file: SourceFile, line: number, column: number, length = 0): Span {
  const before = file.text.split(/(?<=\n|\r(?!\n))/, line - 1).join('')
  const start = Math.min(before.length + column, file.text.length)
  return { file, start, end: start + length }
}

/** The string index of a UTF-8 offset. */
export function indexOfByte(text: string, offset: number): number {
  return Buffer.from(text).toString('utf8', 0, offset).length
}

/** Where a file names a specifier. */
export function spanOfImport(importer: string, specifier: string): Span {
  const file = readSource(importer)
  const start = file.text.indexOf(specifier)
  return start < 0 ? { file, start: 0, end: 0 } : { file, start, end: start + specifier.length }
}
