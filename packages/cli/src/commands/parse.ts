import {
  Failure,
  type LanguageModule,
  describeThrown,
  describeUnreadable,
  nameOfInput,
  readInput,
} from '@aheadjs/configure'
import { didYouMean } from '@aheadjs/core'
import type { AstNode, TraceEvent } from '@aheadjs/runtime/kernel'
import { createBuilder } from '@aheadjs/unplugin'
import { type Command, Option } from 'commander'
import { toJson, toSExpression, toTokenLine, toTraceLine } from '../formats.js'
import { equationHelp, findLanguage, modelOption } from '../options.js'
import { bold, report, showError } from '../terminal.js'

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
  const { format = 'dump', start, model } = options
  process.setSourceMapsEnabled(true)
  const builder = createBuilder({ modelPath: model, trace: options.trace })
  const equation = findLanguage(given, model)
  const { exports, diagnostics } = await builder.load<LanguageModule>(equation)
  if (!report(diagnostics) || !exports) return
  if (start !== undefined) {
    const { rules } = (await builder.composer.compose(equation)).compiled!.grammar
    if (!rules.has(start)) throw new Failure(`There is no rule ${start}.`, didYouMean(start, rules.keys()))
  }

  const trace = options.trace ? (event: TraceEvent): void => console.error(toTraceLine(event)) : undefined
  for (const path of files.length > 0 ? files : ['-']) {
    const text = await readInput(path).catch((error) => showError(describeUnreadable(path, error)))
    if (text === undefined) continue
    const fileName = nameOfInput(path)
    try {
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
