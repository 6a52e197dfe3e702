import type { AstNode, Language, Main, ParseError } from '@aheadjs/runtime/kernel'
import { describeUnreadable, nameOfInput, pipedLines, splitLines, typedLines } from './input.js'
import { Room } from './room.js'
import { describeThrown } from './thrown.js'

/** What a layer may add to `Main`. */
interface Program extends Main {
  /** The rule that an input is parsed as. */
  readonly start?: string
  /** With `files` there is no prompt loop: each file, or standard input, is one input. */
  readonly input?: 'prompt' | 'files'
  run(tree: AstNode, fileName?: string): unknown
}

export interface LanguageModule {
  readonly default: Language
  readonly Main: new () => Program
  readonly ParseError: typeof ParseError
}

export interface ToolOptions {
  readonly name: string
  /** Inputs that each end with a dot, as at the prompt. */
  readonly script?: string
  /** Each is one input. */
  readonly files: readonly string[]
  /** For `describeThrown`. */
  readonly ownUrl?: string
}

interface Input {
  readonly text: string
  /** The line end before the dot. */
  readonly ending?: string
  readonly fileName?: string
  /** How many lines of the file come before it. */
  readonly linesBefore?: number
}

/** What a line costs by being a string of its own, in characters of input. */
const LINE_OVERHEAD = 4

/** Runs a language's `Main` on each input, and gives the exit status. */
export async function runTool(language: LanguageModule, { name, script, files, ownUrl }: ToolOptions): Promise<number> {
  let status = 0
  let main: Program
  const fail = (message: string): void => {
    console.error(message)
    status = 1
  }

  const room = new Room()
  const refuse = (fileName = 'this input'): void => fail(`error: Cannot read ${fileName}: ${room.refusal}.`)

  function parse({ text, ending, fileName, linesBefore = 0 }: Input): AstNode | undefined {
    let first: ParseError | undefined
    // The line end before the dot is no part of the input, unless the grammar needs it.
    for (const attempt of ending ? [text, text + ending] : [text]) {
      try {
        return language.default.parse(attempt, { start: main.start, fileName })
      } catch (thrown) {
        if (!(thrown instanceof language.ParseError)) throw thrown
        first ??= thrown
      }
    }
    fail(movedDown(first!, linesBefore))
    return undefined
  }

  async function run(input: Input): Promise<void> {
    try {
      const tree = parse(input)
      if (tree) await (main.input === 'files' ? main.run(tree, input.fileName) : main.run(tree))
    } catch (thrown) {
      const place = input.fileName ? `${input.fileName}:${(input.linesBefore ?? 0) + 1}: ` : ''
      fail(place + describeThrown(thrown, ownUrl))
    }
  }

  async function read(path: string): Promise<string | undefined> {
    const input = await room
      .read(path, language.default)
      .catch((error) => fail(`error: ${describeUnreadable(path, error)}`))
    if (typeof input === 'object') refuse(nameOfInput(path))
    return typeof input === 'string' ? input : undefined
  }

  let lines: string[] = []
  async function loop(source: AsyncIterable<string> | Iterable<string>, fileName?: string): Promise<void> {
    let linesRead = 0
    let length = 0
    const runIfRoom = (input: Input): unknown =>
      room.holds(input.text, language.default) ? run(input) : refuse(fileName)
    const take = (): Input | undefined => {
      const [all, linesBefore] = [lines.join(''), fileName ? linesRead : 0]
      linesRead += lines.length + 1
      lines = []
      length = 0
      const ending = all.endsWith('\r\n') ? '\r\n' : /[\r\n]/.exec(all.slice(-1))?.[0]
      return all.trim()
        ? { text: ending ? all.slice(0, -ending.length) : all, ending, fileName, linesBefore }
        : undefined
    }
    for await (const line of source) {
      if (line.trim() !== '.') {
        if ((length += line.length + LINE_OVERHEAD) > room.mostLength) return refuse(fileName)
        lines.push(line)
        continue
      }
      const input = take()
      if (!input) return
      await runIfRoom(input)
    }
    const isFirst = linesRead === 0
    const last = take()
    if (last && (isFirst || last.text.length > room.sureLength || !isOnlyTrivia(language.default, last.text)))
      await runIfRoom(last)
  }

  try {
    main = new language.Main()
  } catch (thrown) {
    fail(describeThrown(thrown, ownUrl))
    return status
  }

  const wholeFiles = [...files]
  if (main.input === 'files') wholeFiles.unshift(...(script !== undefined ? [script] : files.length > 0 ? [] : ['-']))
  else if (script !== undefined && script !== '-') await loop(splitLines((await read(script)) ?? ''), script)
  else if (script === '-' || (files.length === 0 && !process.stdin.isTTY)) await loop(pipedLines(), nameOfInput('-'))
  else if (files.length === 0) {
    await loop(typedLines(`${name} Started...`, () => (lines.length > 0 ? '> ' : `${name}> `)))
    return 0
  }
  for (const path of wholeFiles) {
    const text = await read(path)
    if (text !== undefined) await run({ text, fileName: nameOfInput(path) })
  }
  return status
}

/** A comment after the last dot is not one more input. */
function isOnlyTrivia(language: Language, text: string): boolean {
  return language.tokenize(text).every(({ category }) => category === 'comment' || category === 'whitespace')
}

/** An error's message, with its lines counted from the top of the file and not of the input. */
function movedDown({ message, fileName, line, column }: ParseError, linesBefore: number): string {
  const place = `${fileName}:${line}:${column}:`
  if (linesBefore === 0 || !message.startsWith(place)) return message
  const moved = (each: string | number): string => String(Number(each) + linesBefore)
  const [, problem, framed, code, caret] = /^([^]*?)(?:\n(\d+)( \| [^\n]*\n)([^\n]*))?$/.exec(
    message.slice(place.length),
  )!
  // What is in quotes is the user's text.
  const words = problem.replace(/"(?:[^"\\]|\\.)*"|(?<= at )\d+(?=:\d)/g, (part) =>
    part[0] === '"' ? part : moved(part),
  )
  const frame = framed ? `\n${moved(framed)}${code}${' '.repeat(moved(framed).length - framed.length)}${caret}` : ''
  return `${fileName}:${moved(line)}:${column}:${words}${frame}`
}
