import type { Site } from '../../shared/site.js'
import { base } from './$layer.js'

const COPY = '\\copy'
const NAME = String.raw`(?:[a-z_\x80-\uffff][\w$\x80-\uffff]*|"(?:[^"]|"")+")`
const COPY_OF_TABLE = new RegExp(
  String.raw`^\\copy[ \t]+${NAME}(?:\.${NAME}){0,2}(?:[ \t]*\([^)]*\)[ \t]*|[ \t]+)(?:from|to)[ \t']`,
  'i',
)
const ENDS_OF_COMMANDS = ['";"', 'PSQL_SEND', 'PSQL_COMMAND', 'PSQL_COPY_FROM', 'PSQL_COPY_TO', 'COPY_ROWS']

/** Whether the command that has just ended copies from the script itself. */
function followsCopyFromStdin(site: Site): boolean {
  const before = site.$before()
  const last = before.next().value
  if (last?.type === 'PSQL_COPY_FROM') return /^(\([^)]*\)\s*)?from\s+stdin\b/i.test(last.text)
  const types: string[] = []
  for (const { type } of before) {
    if (ENDS_OF_COMMANDS.includes(type)) break
    types.push(type)
  }
  return /^"copy" (?!"binary"|"\(").*"from" "stdin"/.test(types.reverse().join(' '))
}

/** Where the first line that is only `\.` ends, or -1. */
function endOfRows(input: string, from: number): number {
  for (let at = from; (at = input.indexOf('\n\\.', at)) >= 0;) {
    at += '\n\\.'.length
    if (at === input.length) return at
    const lineEnd = ['\n', '\r\n'].find((each) => input.startsWith(each, at))
    if (lineEnd) return at + lineEnd.length
  }
  return -1
}

export class Parser extends base.Parser {
  /** Where rows were last looked for. Few statements have the word stdin, and the tokens of the others are not gone through. */
  #lastLook = 0

  /** A backslash command takes its whole line, unless it copies a table. */
  psqlCommandEnd({ input, start, end, $reread }: Site): number {
    const isCopy = $reread ? $reread.text.toLowerCase() === COPY : COPY_OF_TABLE.test(input.slice(start, end))
    return isCopy ? start + COPY.length : end
  }

  /** The match is a line end and one character. Without that character, it is no token. */
  copyRowsEnd(site: Site): number {
    const { input, start } = site
    if (site.$reread?.type === 'COPY_ROWS') return site.$reread.text.length
    const statement = input.slice(this.#lastLook < start ? this.#lastLook : 0, start)
    this.#lastLook = start
    const lineEnd = input.indexOf('\n', start)
    if (/stdin/i.test(statement) && followsCopyFromStdin(site)) {
      const end = endOfRows(input, lineEnd)
      if (end >= 0) return end
      site.$ranOut()
    }
    return lineEnd + 1
  }
}
