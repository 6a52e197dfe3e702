import { Scanner, type SourceFile, isEquationPath, readEquation } from '@aheadjs/core'

/** The whole lines of comment that a file starts with, up to an empty line. A script's comments are like a grammar's. */
export function openingCommentOf({ path, text }: SourceFile): string {
  let comment = ''
  for (const { 0: line, index } of text.matchAll(/.*(?:\r\n|\r|\n)/g)) {
    const head = { path, text: text.slice(0, index + line.length) }
    if (index === comment.length && !line.trim()) break
    if (isEquationPath(path)) {
      if (readEquation(head).operands.length > 0) break
    } else {
      const scanner = new Scanner(head)
      if (scanner.sees('/*')) continue
      if (!scanner.atEnd) break
    }
    comment = head.text
  }
  return comment
}
