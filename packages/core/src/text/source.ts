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

export function locate({ file, start }: Span): Location {
  const before = file.text.slice(0, start).split(/\r\n|\r|\n/)
  const lead = before[before.length - 1]
  const rest = /^[^\r\n]*/.exec(file.text.slice(start))![0]
  return { line: before.length, column: lead.length + 1, lineText: lead + rest }
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end)
}
