import { type LanguageModule, runTool } from '@aheadjs/configure'
import { createBuilder } from '@aheadjs/unplugin'
import type { Command } from 'commander'
import { equationHelp, findLanguage, modelOption } from '../options.js'
import { report } from '../terminal.js'

export function addRun(program: Command): void {
  program
    .command('run')
    .summary("run a language's prompt loop")
    .description("Runs the language's Main on each input. A lone dot ends an input, and with no input it exits.")
    .argument('<equation>', equationHelp)
    .argument('[files...]', 'files to read whole, each as one input')
    .option('-f, --file <file>', 'read the inputs from a file, in which the last needs no dot')
    .addOption(modelOption())
    .action(run)
}

async function run(
  given: string,
  files: string[],
  { file, model }: { file?: string; model?: string[] },
): Promise<void> {
  process.setSourceMapsEnabled(true)
  const { exports, diagnostics } = await createBuilder({ modelPath: model }).load<LanguageModule>(
    findLanguage(given, model),
  )
  if (!report(diagnostics) || !exports) return
  const status = await runTool(exports, { name: exports.default.name, script: file, files, ownUrl: import.meta.url })
  if (status !== 0) process.exitCode = status
}
