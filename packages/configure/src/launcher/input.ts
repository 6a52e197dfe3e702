// This folder is bundled into built languages, which a browser may import. So it has no imports from Node.
import { decode } from '@aheadjs/core/decode'

const reasons: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

export function reasonOf({ code = '', message }: NodeJS.ErrnoException): string {
  return reasons[code] ?? message
}

export function describeUnreadable(path: string, error: NodeJS.ErrnoException): string {
  return `Cannot read ${path}: ${reasonOf(error)}.`
}

export function nameOfInput(path: string): string {
  return path === '-' ? '<stdin>' : path
}

/** Each keeps its line end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []
}

/** The lines of standard input as they come, so that another program can wait for each result. */
export async function* pipedLines(): AsyncGenerator<string> {
  let held: Buffer[] = []
  let isWide = false
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    // UTF-16 cannot be cut at a line feed's byte, so it is read to its end first.
    isWide ||= chunk.includes(0) || (held.length === 0 && chunk[0] >= 0xfe)
    const end = isWide ? 0 : chunk.lastIndexOf(0x0a) + 1
    if (end > 0) {
      yield* splitLines(decode(Buffer.concat([...held, chunk.subarray(0, end)])))
      held = []
    }
    if (end < chunk.length) held.push(chunk.subarray(end))
  }
  yield* splitLines(decode(Buffer.concat(held)))
}

/** The lines that a user types after a banner. Ctrl-D ends them, and Ctrl-C ends the program. */
export async function* typedLines(banner: string, nextPrompt: () => string): AsyncGenerator<string> {
  const output = process.stdout.isTTY ? process.stdout : process.stderr
  const terminal = process.getBuiltinModule('node:readline').createInterface({ input: process.stdin, output })
  let isOpen = true
  terminal.on('close', () => (isOpen = false))
  terminal.on('SIGINT', () => {
    output.write('\n')
    process.exit(130)
  })
  const prompt = (): void => {
    terminal.setPrompt(nextPrompt())
    if (isOpen) terminal.prompt()
  }
  try {
    output.write(`${banner}\n`)
    prompt()
    for await (const line of terminal) {
      yield `${line}\n`
      prompt()
    }
    output.write('\n')
  } finally {
    terminal.close()
  }
}
