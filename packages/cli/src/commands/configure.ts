import { type Properties, configure } from '@aheadjs/configure'
import type { Command } from 'commander'
import { defineOption } from '../options.js'
import { report } from '../terminal.js'

interface Options {
  readonly define?: Properties
  readonly template?: string
  readonly force?: boolean
}

export function addConfigure(program: Command): void {
  program
    .command('configure')
    .summary('write a build file, and in an empty folder a starter model')
    .description('Writes NAME.build.mjs from a template. In an empty folder it adds equations/ and a starter model.')
    .argument('[name]', "the language's name; the same as -Dproject.name=NAME")
    .addOption(defineOption('set a property of the build file'))
    .option('-t, --template <file>', 'your own template, in which @name@ stands for a property')
    .option('--force', 'replace a build file that exists')
    .action(run)
}

function run(given: string | undefined, { define = {}, template, force }: Options, command: Command): void {
  const name = given ?? define['project.name']
  if (name === undefined) command.error('error: give the name of the language, as in `ahead configure mycalc`')
  if (name !== (define['project.name'] ?? name)) command.error('error: the name and -Dproject.name differ')
  const { diagnostics, written, advice } = configure({
    properties: { ...define, 'project.name': name },
    template,
    force,
  })
  if (!report(diagnostics)) return
  for (const path of written) console.log(`wrote ${path}`)
  console.log(advice)
}
