import { once } from 'node:events'
import { Failure, describeThrown, isFailure, nameOfInput, reasonOf } from '@aheadjs/configure'
import { printable } from '@aheadjs/core'
import type { FormatOptions } from '@aheadjs/runtime/kernel'
import { type Command, InvalidArgumentError, Option } from 'commander'
import type { Format } from '../format/compare.js'
import { MOST_INDENT, editorConfigOf } from '../format/editor-config.js'
import { findFiles } from '../format/find-files.js'
import { FileFormatter, type Formatted } from '../format/format-file.js'
import { rewriteFile } from '../format/rewrite-file.js'
import { checkStart, openLanguage } from '../open-language.js'
import { equationHelp, modelOption } from '../options.js'
import { Progress } from '../progress.js'
import { bold, count, showError } from '../terminal.js'

interface Options extends Pick<FormatOptions, 'width' | 'indent' | 'tabWidth' | 'keywordCase' | 'start'> {
  readonly write?: boolean
  readonly check?: boolean
  readonly stdinFilepath?: string
  readonly model?: string[]
}

export function addFormat(program: Command): void {
  program
    .command('format')
    .summary('lay out files in a language')
    .description('Formats each file and prints the result. The options that you leave out come from .editorconfig.')
    .argument('<equation>', equationHelp)
    .argument(
      '[files...]',
      'files, patterns such as "db/**/*.sql", and "!pattern" to leave some out; standard input if none, or for -',
    )
    .addOption(new Option('-w, --write', 'rewrite the files in place').conflicts('check'))
    .option('-c, --check', 'list the files that are not formatted, and fail if there are any')
    .option('--width <columns>', 'the width that lines should fit in (default: 80)', (text) => countIn(text, 1))
    .option('--indent <spaces|tab>', 'one step of indentation (default: 2)', (text) =>
      text === 'tab' ? '\t' : countIn(text, 0, MOST_INDENT, ', or tab'),
    )
    .option('--tab-width <columns>', 'the columns that a tab takes (default: 4)', (text) =>
      countIn(text, 1, MOST_INDENT),
    )
    .addOption(
      new Option('--keyword-case <case>', 'where the language ignores case (default: preserve)').choices([
        'upper',
        'lower',
        'preserve',
      ]),
    )
    .option('--start <rule>', 'parse as this rule')
    .option('--stdin-filepath <path>', 'the file that standard input stands for, in messages and for .editorconfig')
    .addOption(modelOption())
    .action(run)
}

function countIn(text: string, least: number, most = Infinity, orElse = ''): number {
  const number = /^\d{1,9}$/.test(text) ? Number(text) : NaN
  if (number >= least && number <= most) return number
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`
  throw new InvalidArgumentError(`It must be a whole number ${range}${orElse}.`)
}

async function run(given: string, files: string[], options: Options, command: Command): Promise<void> {
  const { write, check } = options
  if (write && (files.length === 0 || files.includes('-')))
    command.error('error: --write needs files, since standard input cannot be rewritten')
  const language = await openLanguage(given, options)
  if (!language) return
  await checkStart(language, options.start)
  const formatter = new FileFormatter(language.exports, await language.tool<Format>('format'))
  const paths = files.length > 0 ? await findFiles(files) : ['-']

  const progress = paths.length > 1 ? new Progress(paths.length) : undefined
  const tally = { changed: 0, same: 0, failed: 0 }
  for (const path of paths) {
    const fileName = path === '-' ? (options.stdinFilepath ?? nameOfInput(path)) : path
    progress?.advance(fileName)
    try {
      const result = await formatter.format(path, await optionsFor(fileName, options)).finally(() => progress?.clear())
      const isChanged = result.after !== result.before
      if (write && isChanged) await save(path, result)
      if (!write && !check) await print(result, paths.length > 1 ? fileName : undefined)
      else if (isChanged) console.log(printable(write ? `wrote ${fileName}` : fileName))
      tally[isChanged ? 'changed' : 'same']++
    } catch (thrown) {
      progress?.clear()
      if (isFailure(thrown)) showError(thrown.message, thrown.hint)
      else if (thrown instanceof language.exports.ParseError) console.error(thrown.message)
      else console.error(`${fileName}: ${describeThrown(thrown, import.meta.url)}`)
      tally.failed++
    }
  }

  if (tally.failed > 0 || (check && tally.changed > 0)) process.exitCode = 1
  const counts = [
    [tally.changed, write ? 'written' : 'to format with --write'],
    [tally.same, 'already formatted'],
    [tally.failed, 'failed'],
  ].flatMap(([number, what]) => (number ? `${number} ${what}` : []))
  // The names alone are on standard output, for another program to read.
  if ((write || check) && paths.length > 0) console.error(`${count(paths.length, 'file')}: ${counts.join(', ')}`)
}

async function optionsFor(fileName: string, flags: Options): Promise<FormatOptions> {
  const configured = await editorConfigOf(fileName)
  const {
    width = configured.width,
    indent = configured.indent,
    tabWidth = configured.tabWidth,
    keywordCase,
    start,
  } = flags
  return { width, indent, tabWidth, keywordCase, start, fileName }
}

async function save(path: string, { before, after }: Formatted): Promise<void> {
  await rewriteFile(path, before, after).catch((error) => {
    throw new Failure(`Cannot write ${path}: ${reasonOf(error)}.`)
  })
}

/** One input keeps its encoding, for an editor or a redirection. A terminal, and a run of several, get UTF-8. */
async function print({ after, text }: Formatted, heading: string | undefined): Promise<void> {
  const output = heading
    ? `${bold(`==> ${printable(heading)} <==`)}\n${text.replace(/(?<=[^\n])$/, '\n')}`
    : process.stdout.isTTY
      ? text
      : after
  if (!process.stdout.write(output)) await once(process.stdout, 'drain')
}
