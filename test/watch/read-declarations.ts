import { readdirSync } from 'node:fs'
import type { Project } from '../support/project.js'

/** The text of all of a project's generated types. */
export function readDeclarations(project: Project): string {
  const names = readdirSync(project.path('.languages.d.ts'), { recursive: true, encoding: 'utf8' })
  return names
    .filter((name) => name.endsWith('.mts'))
    .map((name) => project.read(`.languages.d.ts/${name}`))
    .join()
}
