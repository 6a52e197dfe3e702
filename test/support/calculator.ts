import { type Files, type Project, createProject } from './project.js'

/** A project with the playground's equations and layers, and then `files`. */
export function createCalculator(files: Files = {}): Project {
  const project = createProject()
  for (const folder of ['dsl', 'equations']) project.copy(`playground/calculator/${folder}`, folder)
  project.write(files)
  return project
}

/** A refinement file that adds `members` to one class. */
export function refinement(name: string, members: string, imports = ''): string {
  return `import { base } from './$layer.js'; ${imports}\nexport class ${name} extends base.${name} {\n${members}\n}\n`
}

/** An app that prints the value of each input in a language. */
export function printing(language: string, ...inputs: string[]): string {
  return `import language from '${language}'
for (const input of ${JSON.stringify(inputs)}) {
  try { console.log(String(language.parse(input).value())) } catch (error) { console.log(error.name) }
}\n`
}
