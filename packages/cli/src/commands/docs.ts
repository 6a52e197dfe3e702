import { createQuickCheck, loadLanguage } from '@aheadjs/core'
import type { Command } from 'commander'
import { resolve } from 'pathe'
import { equationHelp, findLanguage, modelOption } from '../options.js'
import { openFiles } from '../project.js'
import { referenceOf } from '../reference/page.js'
import { report } from '../terminal.js'
import { writeTarget } from '../write-target.js'

interface Options {
  readonly target?: string
  readonly model?: string[]
  readonly force?: boolean
}

export function addDocs(program: Command): void {
  program
    .command('docs')
    .summary("write a reference of a language's classes")
    .description(
      'Writes a Markdown page that has each class with its parents, fields, methods, syntax, layer and comment.',
    )
    .argument('<equation>', equationHelp)
    .option('-o, --target <file>', 'by default standard output')
    .addOption(modelOption())
    .option('--force', 'replace a target that this command did not write')
    .action(run)
}

async function run(equation: string, { target, model = [], force }: Options): Promise<void> {
  const files = openFiles()
  const language = await loadLanguage(files, findLanguage(equation, model), model)
  if (!report(createQuickCheck()(language))) return
  const page = referenceOf(language)
  if (target === undefined) process.stdout.write(page)
  else writeTarget(resolve(target), page, files.dependencies.files, force)
}
