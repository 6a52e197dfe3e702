import { Failure, generatedMark, statOf } from '@aheadjs/configure'
import { guestOperands, isEquationPath, isLanguagePath, printGrammar } from '@aheadjs/core'
import type { Command } from 'commander'
import { dirname, join, resolve } from 'pathe'
import { type Merged, mergeEquations } from '../merge-equations.js'
import { findLanguage, modelOption } from '../options.js'
import { composerWith } from '../project.js'
import { home, report } from '../terminal.js'
import { writeTarget } from '../write-target.js'

interface Options {
  readonly target?: string
  readonly equation?: string
  readonly model?: string[]
  readonly force?: boolean
}

export function addCompose(program: Command): void {
  program
    .command('compose')
    .summary('write the composed grammar or equation')
    .description(
      'Composes layers into one .b file that gives the same trees, or equation files into one, where `super` stands ' +
        "for the earlier file's operands.",
    )
    .argument('[operands...]', 'layers, .b files or equation files, base first')
    .option('--equation <file>', 'take the operands from this equation, whose extension may be left out')
    .option(
      '-o, --target <path>',
      'a .b, .equation or .equations file, or a folder for grammar.b; by default standard output',
    )
    .addOption(modelOption())
    .option('--force', 'replace a target that this command did not write')
    .action(run)
}

async function run(operands: string[], options: Options, command: Command): Promise<void> {
  const { model = [], force } = options
  if (operands.length === 0 && options.equation === undefined) command.error('error: give some operands, or --equation')
  const target = options.target === undefined ? undefined : targetFile(options.target)
  const equation = options.equation === undefined ? undefined : findLanguage(options.equation, model)
  const wantsEquation = target
    ? isEquationPath(target)
    : !equation && operands.length > 1 && operands.every(isEquationPath)
  const folder = wantsEquation && target ? dirname(target) : home
  const merged = await mergeEquations({ operands, equation, folder, modelPath: model, wantsEquation })
  if (!report(merged.diagnostics)) return

  let text: string
  let inputs = merged.inputs
  if (wantsEquation) text = `# ${generatedMark}.\n${equationText(merged, target)}`
  else {
    const { diagnostics, compiled, guests, dependencies } = await composerWith(merged.file, model).compose(
      merged.file.path,
    )
    const ofGrammars = diagnostics.filter(({ span }) => !compiled || isLanguagePath(span.file.path))
    if (!report(ofGrammars) || !compiled) return
    text = `// ${generatedMark}.\n${printGrammar(compiled.grammar, guestOperands(guests, target ? dirname(target) : home))}`
    inputs = [...inputs, ...dependencies.files]
  }
  if (target) writeTarget(target, text, inputs, force)
  else process.stdout.write(text)
}

/** AHEAD composes layers into a folder. */
function targetFile(given: string): string {
  const stats = statOf(given)
  const isFile = stats ? !stats.isDirectory() : /\.\w+$/.test(given)
  return resolve(isFile ? given : join(given, 'grammar.b'))
}

function equationText({ file }: Merged, target: string | undefined): string {
  const hasNames = file.path.endsWith('.equations')
  if (target === undefined || hasNames === target.endsWith('.equations')) return file.text
  if (hasNames)
    throw new Failure('Composing .equations files gives an .equations file.', 'Change the extension of the target.')
  return `this = ${file.text.trimEnd().replaceAll('\n', ' ')}\n`
}
