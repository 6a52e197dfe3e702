// Which executable comments MySQL 8.4 skips, and where it takes them to end. An opener is `/*!`, `/*!40101` or `/*M!`.

const MYSQL_8_4 = 80400

export const isForMariadb = (opener: string): boolean => opener[2] !== '!'
export const versionOf = (opener: string): number => Number(opener.slice(opener.indexOf('!') + 1))

/** Whether some release of MySQL 8.4 skips the comment. */
export const maySkip = (opener: string): boolean => isForMariadb(opener) || versionOf(opener) > MYSQL_8_4

/** The end of a comment that is skipped, or -1. Quotes mean nothing there, and one with a version may hold plain comments. */
export function skippedEnd(text: string, opener: string, from: number): number {
  for (let isNested = false, at = from; at < text.length; at++) {
    if (text.startsWith('*/', at)) {
      if (!isNested) return at + 2
      isNested = false
      at++
    } else if (!isNested && !isForMariadb(opener) && text.startsWith('/*', at)) {
      isNested = true
      at++
    }
  }
  return -1
}
