import { lineAndColumn } from '@aheadjs/runtime/format'
import { onceEach } from '../support/recent-map.js'

/** A user's file, decoded. Paths are absolute and use `/`. */
export interface SourceFile {
  readonly path: string
  readonly text: string
}

/** A stretch of a file, in UTF-16 offsets. */
export interface Span {
  readonly file: SourceFile
  readonly start: number
  readonly end: number
}

export interface Location {
  /** From 1. */
  readonly line: number
  /** From 1. */
  readonly column: number
  readonly lineText: string
}

/** The runtime keeps a text's line starts on the object that it is given, and a file must stay plain. */
const withLines = onceEach(({ text }: { readonly text: string }) => ({ text }))

/** Both from 0. */
export function positionIn(source: { readonly text: string }, offset: number): [line: number, column: number] {
  const [line, column] = lineAndColumn(withLines(source), offset)
  return [line - 1, column - 1]
}

export function locate({ file, start }: Span): Location {
  const offset = Math.min(start, file.text.length)
  const [line, column] = lineAndColumn(withLines(file), offset)
  return { line, column, lineText: /^[^\r\n]*/.exec(file.text.slice(offset - column + 1))![0] }
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end)
}
