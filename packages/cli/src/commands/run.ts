import { runTool } from '@aheadjs/configure'
import type { Command } from 'commander'
import { openLanguage } from '../open-language.js'
import { equationHelp, modelOption } from '../options.js'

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
  const { exports } = (await openLanguage(given, { model })) ?? {}
  if (!exports) return
  const status = await runTool(exports, { name: exports.default.name, script: file, files, ownUrl: import.meta.url })
  if (status !== 0) process.exitCode = status
}
