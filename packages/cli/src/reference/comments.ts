// The comments that document a definition, in a grammar or a script.
import type { SourceFile } from '@aheadjs/core'

/** The text of a definition's line before it. */
export function leadOf({ text }: SourceFile, offset: number): string {
  let start = offset
  while (start > 0 && !'\r\n'.includes(text[start - 1])) start--
  return text.slice(start, offset)
}

/** The comment that fills the lines directly above that of `offset`, without its marks. */
export function commentAbove(file: SourceFile, offset: number): string {
  const before = file.text.slice(0, offset - leadOf(file, offset).length).replace(/\r?\n$|\r$/, '')
  if (before.trimEnd().endsWith('*/') && !/[\r\n]\s*$/.test(before)) {
    const opening = before.lastIndexOf('/*', before.trimEnd().length - 4)
    if (opening < 0 || leadOf(file, opening).trim()) return ''
    return before
      .slice(opening)
      .replace(/^\/\*+|\*+\/\s*$|^[ \t]*\*(?!\/)/gm, '')
      .trim()
  }
  const lines = before.split(/\r\n?|\n/)
  return lines
    .slice(lines.findLastIndex((line) => !/^\s*\/\//.test(line)) + 1)
    .map((line) => line.replace(/^\s*\/+/, ''))
    .join('\n')
    .trim()
}
