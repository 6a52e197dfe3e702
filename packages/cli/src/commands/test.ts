import { Failure } from '@aheadjs/configure'
import { type Layer, type LoadedLanguage, isInstalled, isMerePart } from '@aheadjs/core'
import { createBuilder } from '@aheadjs/unplugin'
import type { Command } from 'commander'
import { checkSuite } from '../examples/check-suite.js'
import { runCombinations } from '../examples/combinations.js'
import { layersOf } from '../examples/family.js'
import { Products } from '../examples/products.js'
import { Runner } from '../examples/runner.js'
import { loadSuite } from '../examples/suite.js'
import { updateExamples } from '../examples/update.js'
import { equationHelp, findLanguage, modelOption } from '../options.js'
import { openFiles, readLanguage, surveyProject } from '../project.js'
import { count, home, report, shown } from '../terminal.js'

interface Options {
  readonly update?: boolean
  readonly combinations?: boolean
  readonly model?: string[]
}

export function addTest(program: Command): void {
  program
    .command('test')
    .summary("run each layer's examples on every equation that holds it")
    .description("Runs the layers' .examples files, and names the layer whose addition first breaks an example.")
    .argument('[equations...]', `by default all of this package's: ${equationHelp}`)
    .option('-u, --update', 'write the trees, the layouts and the places of errors, after the --- lines')
    .option('--combinations', 'also try each layer with only what it needs, and each pair of layers in both orders')
    .addOption(modelOption())
    .action(run)
}

async function run(given: string[], { update, combinations, model }: Options): Promise<void> {
  process.setSourceMapsEnabled(true)
  const files = openFiles()
  const named = await Promise.all(given.map((name) => files.realPath(findLanguage(name, model))))
  const {
    root,
    imports,
    languages: paths,
  } = await surveyProject(createBuilder({ modelPath: model }).composer, home, named)
  const all = await Promise.all(paths.map((path) => readLanguage(path, model)))
  const owners = new Map<string, string | undefined>()
  for (const { path } of [...all, ...layersOf({ languages: all })]) owners.set(path, await files.packageRoot(path))
  const isOwn = ({ path }: Pick<Layer, 'path'>): boolean =>
    (owners.get(path) ?? (isInstalled(path) ? path : root)) === root
  const chosen = all.filter((language) => (named.length > 0 ? named.includes(language.path) : isOwn(language)))
  if (chosen.length === 0)
    throw new Failure(`There is no equation in ${shown(root)}.`, 'Write one that lists your layers, or name a grammar.')

  let suite = await loadSuite(all)
  if (!report(await checkSuite(root, { languages: all, suite, isOwn }))) return
  const products = new Products(model)
  if (update) {
    const changed = await updateExamples({ languages: chosen, products, suite, isOwn })
    for (const [path, number] of changed) console.log(`updated ${count(number, 'example')} in ${shown(path)}`)
    if (changed.size === 0) console.log('Nothing to update. A tree is written only after a --- line.')
    suite = await loadSuite(all)
  }

  const runner = new Runner(products, suite)
  const built: LoadedLanguage[] = []
  let equations = 0
  for (const language of chosen) {
    const product = await products.ofEquation(language.path, language.layers)
    if (product.language) built.push(language)
    else if (named.length === 0 && isMerePart(language, product.errors, all, { imports })) continue
    equations++
    await runner.run(product, shown(language.path))
  }
  const more = combinations ? await runCombinations({ languages: built, products, suite, isOwn }, runner) : undefined

  const { problems, tried, runs } = runner
  // Loaded here, since its diff library would slow the start of every command.
  const { describeProblem } = await import('../examples/report.js')
  for (const problem of problems) console.log(`${describeProblem(problem, tried)}\n`)
  const where = count(equations, 'equation') + (more === undefined ? '' : ` and ${count(more, 'combination')}`)
  const verdict =
    problems.length > 0
      ? count(problems.length, 'failure')
      : tried.size > 0
        ? 'all pass'
        : "put .examples files in the layers' folders"
  console.log(`${count(tried.size, 'example')} in ${where}, ${count(runs, 'run')}: ${verdict}`)
  if (problems.length > 0) process.exitCode = 1
}
