import { refinement } from './calculator.js'
import type { Project } from './project.js'

/** Installs `kalc`, a package of the calculator's layers whose main module imports an equation itself. */
export function addLayerPackage(project: Project, folder = 'node_modules/kalc'): void {
  for (const part of ['dsl', 'equations']) project.copy(`playground/calculator/${part}`, `${folder}/${part}`)
  project.write({
    [`${folder}/package.json`]: '{ "name": "kalc", "version": "1.0.0", "type": "module", "main": "index.js" }',
    [`${folder}/index.js`]: "export { default } from './equations/tenfold.equation'",
    [`${folder}/equations/tenfold.equation`]: './mycalc.equation dsl/tenfold',
    [`${folder}/dsl/tenfold/push.js`]: refinement(
      'Push',
      'execute(stack) { stack.push(Number(clone(this).text) * ten) }',
      "import { ten } from './ten.js'; import { clone } from 'aheadjs/runtime'",
    ),
    [`${folder}/dsl/tenfold/ten.ts`]: 'export const ten: number = 10',
  })
}
