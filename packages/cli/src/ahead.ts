import { createRequire } from 'node:module'
import { isFailure } from '@aheadjs/configure'
import { Command, CommanderError } from 'commander'
import { addBuild } from './commands/build.js'
import { addCheck } from './commands/check.js'
import { addCompose } from './commands/compose.js'
import { addConfigure } from './commands/configure.js'
import { addDocs } from './commands/docs.js'
import { addFormat } from './commands/format.js'
import { addLayer } from './commands/layer.js'
import { addLsp } from './commands/lsp.js'
import { addParse } from './commands/parse.js'
import { addRun } from './commands/run.js'
import { addTest } from './commands/test.js'
import { addTypes } from './commands/types.js'
import { showError } from './terminal.js'

const usageStatus = 2

const program = new Command('ahead')
  .description('Builds languages from feature layers.')
  .version(createRequire(import.meta.url)('../package.json').version)
  .showHelpAfterError('Add --help for the usage.')
  .addHelpText('after', '\nThe exit status is 0 for success, 1 for a failure, and 2 for a wrong command line.')
  .exitOverride()

const commands = [
  addConfigure,
  addBuild,
  addLayer,
  addCompose,
  addRun,
  addParse,
  addFormat,
  addCheck,
  addTest,
  addTypes,
  addDocs,
  addLsp,
]
for (const add of commands) add(program)

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') showError(`Cannot write the output: ${error.message}`)
  process.exit(error.code === 'EPIPE' ? undefined : 1)
})

/** Ant and AHEAD write long options with one dash. */
const withTwoDashes = (argument: string): string =>
  argument.replace(/^-(?=(projecthelp|buildfile|help|version|target|equation|model)(=|$))/, '--')

try {
  await program.parseAsync(process.argv.slice(2).map(withTwoDashes), { from: 'user' })
} catch (thrown) {
  if (thrown instanceof CommanderError) process.exitCode = thrown.exitCode === 0 ? 0 : usageStatus
  else if (isFailure(thrown)) showError(thrown.message, thrown.hint)
  else if (thrown instanceof Error && 'syscall' in thrown) showError(thrown.message)
  else throw thrown
}
