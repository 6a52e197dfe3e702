import { once } from 'node:events'
import { Room, describeThrown, describeUnreadable, nameOfInput } from '@aheadjs/configure'
import type { AstNode, ParseOptions, TraceEvent } from '@aheadjs/runtime/kernel'
import { type Command, Option } from 'commander'
import { toJson, toSExpression, toTokenLine, toTraceLine } from '../formats.js'
import { checkStart, openLanguage } from '../open-language.js'
import { equationHelp, modelOption } from '../options.js'
import { bold, showError } from '../terminal.js'

const formatHelp = {
  dump: "print AHEAD's outline of each tree (the default)",
  sexp: 'print each tree as an S-expression',
  json: 'print each tree as JSON',
  tokens: 'print the tokens, trivia too',
}

interface Options {
  readonly format?: keyof typeof formatHelp
  readonly start?: string
  readonly trace?: boolean
  readonly model?: string[]
}

const treeFormats = { dump: (tree: AstNode): string => tree.dump(), sexp: toSExpression, json: toJson }

export function addParse(program: Command): void {
  const command = program
    .command('parse')
    .summary('print the trees or the tokens of files')
    .description("Parses each file whole and prints its tree or its tokens. It doesn't run the language's Main.")
    .argument('<equation>', equationHelp)
    .argument('[files...]', 'the files to parse; standard input if none, or for -')
  for (const [format, help] of Object.entries(formatHelp)) {
    const others = Object.keys(formatHelp).filter((other) => other !== format)
    command.addOption(new Option(`--${format}`, help).implies({ format }).conflicts(others))
  }
  command
    .option('--start <rule>', 'parse as this rule')
    .option('--trace', 'show each rule and token on standard error, as the parser meets it')
    .addOption(modelOption())
    .action(run)
}

async function run(given: string, files: string[], options: Options): Promise<void> {
  const { format = 'dump', start } = options
  const language = await openLanguage(given, options)
  if (!language) return
  const { exports } = language
  await checkStart(language, start)

  const trace = options.trace ? (event: TraceEvent): void => console.error(toTraceLine(event)) : undefined
  for (const path of files.length > 0 ? files : ['-']) {
    const room = new Room()
    const text = await room.read(path, exports.default).catch((error) => showError(describeUnreadable(path, error)))
    if (text === undefined) continue
    const fileName = nameOfInput(path)
    try {
      if (typeof text !== 'string') {
        await printItems(await language.tool<Stream>('stream'), text, room, format, { start, fileName, trace })
        continue
      }
      const output =
        format === 'tokens'
          ? exports.default.tokenize(text).map(toTokenLine).join('\n')
          : treeFormats[format](exports.default.parse(text, { start, fileName, trace }))
      // The other formats have one line to a file.
      if (files.length > 1 && (format === 'dump' || format === 'tokens')) console.log(bold(`==> ${fileName} <==`))
      if (output) process.stdout.write(`${output}\n`)
    } catch (thrown) {
      const isSyntax = thrown instanceof exports.ParseError
      console.error(isSyntax ? thrown.message : `${fileName}: ${describeThrown(thrown, import.meta.url)}`)
      process.exitCode = 1
    }
  }
}

type Stream = (source: AsyncIterable<Uint8Array>, options: ParseOptions) => AsyncIterable<AstNode>

/** Prints an input that is too large for one tree, an item at a time. */
async function printItems(
  stream: Stream,
  bytes: AsyncIterable<Uint8Array>,
  { sureLength, refusal }: Room,
  format: keyof typeof formatHelp,
  options: ParseOptions,
): Promise<void> {
  const cannot = (why: string): void => showError(`Cannot read ${options.fileName}: ${refusal}. ${why}`)
  if (format === 'tokens') return cannot('Only trees can be printed an item at a time.')
  let isFirst = true
  try {
    for await (const item of stream(bytes, { ...options, maxLength: sureLength })) {
      if (isFirst)
        console.error(`${options.fileName} is too large for one tree, so each of its items is printed by itself.`)
      isFirst = false
      if (!process.stdout.write(`${treeFormats[format](item)}\n`)) await once(process.stdout, 'drain')
    }
  } catch (thrown) {
    if (thrown instanceof TypeError && thrown.message.includes('cannot be streamed')) cannot(thrown.message)
    else throw thrown
  }
  if (isFirst && !process.exitCode) cannot('It has no items to print one at a time.')
}
