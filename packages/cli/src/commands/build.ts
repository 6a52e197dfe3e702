import { type BuildFile, type Properties, loadBuildFile, propertiesOf, runBuild } from '@aheadjs/configure'
import type { Command } from 'commander'
import { defineOption } from '../options.js'
import { bold, report, shown } from '../terminal.js'

interface Options {
  readonly buildfile?: string
  readonly define?: Properties
  readonly projecthelp?: boolean
  readonly force?: boolean
}

export function addBuild(program: Command): void {
  program
    .command('build')
    .summary("run a build file's targets")
    .description('Runs targets. The default makes build/lib/NAME.mjs, its declarations, and launchers in build/bin.')
    .argument('[targets...]', "the targets to run; by default the build file's default")
    .option('-f, --buildfile <file>', 'the build file; by default the only *.build.mjs in this folder')
    .addOption(defineOption('override a property'))
    .option('-p, --projecthelp', 'list the targets and properties')
    .option('--force', 'run targets even if they are up to date')
    .action(run)
}

async function run(goals: string[], { buildfile, define: overrides = {}, projecthelp, force }: Options): Promise<void> {
  const file = await loadBuildFile(buildfile)
  if (projecthelp) return console.log(describe(file, overrides))
  const log = (target: string, message: string): void => console.log(`${bold(`${target}:`)} ${message}`)
  await runBuild(file, goals, { overrides, force, log, report })
}

function describe(file: BuildFile, overrides: Properties): string {
  const { description, targets, default: defaultTarget = 'all' } = file.definition
  const rows = Object.entries(targets).map(([name, { description, depends }]) => [
    name,
    [description, depends?.length && `(depends on ${depends.join(', ')})`].filter(Boolean).join(' '),
  ])
  return [
    description ? `${shown(file.path)}: ${description}` : shown(file.path),
    table('Targets:', rows),
    `Default target: ${defaultTarget}`,
    table('Properties:', Object.entries(propertiesOf(file, overrides))),
  ].join('\n\n')
}

function table(title: string, rows: readonly string[][]): string {
  const width = Math.max(...rows.map(([name]) => name.length))
  return [bold(title), ...rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}`.trimEnd())].join('\n')
}
