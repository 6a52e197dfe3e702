// The files that a command line names, with patterns expanded where no shell has done that.
import { realpathSync } from 'node:fs'
import { statOf } from '@aheadjs/configure'
import { join } from 'pathe'
import { showError } from '../terminal.js'

/** Other people's code. A pattern enters these, like hidden folders, only if it names them. */
const INSTALLED = ['node_modules', 'bower_components', 'jspm_packages']

/** Each file comes once. It reports a folder, and a pattern that matches nothing. */
export async function findFiles(given: readonly string[]): Promise<string[]> {
  // A file may have a name such as `[id].sql`.
  const isPattern = (each: string): boolean => /^!|[*?[{(]/.test(each) && !statOf(each)
  const exclusions = given.filter((each) => isPattern(each) && each.startsWith('!'))
  const wanted = given.filter((each) => !exclusions.includes(each))
  if (wanted.length === 0) showError('There are only patterns of files to leave out.', 'Name the files to format too.')
  const excluded = new Set<string>()
  const pathsOf = async (each: string): Promise<string[]> =>
    isPattern(each) || statOf(each)?.isDirectory() ? expand(each) : [each]
  for (const each of exclusions) for (const path of await pathsOf(each.slice(1))) excluded.add(identityOf(path))

  const found = new Map<string, string>()
  for (const each of wanted) {
    if (each !== '-' && statOf(each)?.isDirectory()) {
      showError(`${each} is a folder.`, `Name its files with a pattern, such as "${join(each, '**/*.sql')}".`)
      continue
    }
    const paths = await pathsOf(each)
    if (paths.length === 0) showError(`No file matches ${each}.`)
    for (const path of paths) {
      const identity = identityOf(path)
      if (!found.has(identity) && !excluded.has(identity)) found.set(identity, path)
    }
  }
  return [...found.values()]
}

function identityOf(path: string): string {
  try {
    return path === '-' ? path : realpathSync(path)
  } catch {
    return path
  }
}

/** The folders at its start that exist are taken as they are written, even with brackets in their names. */
async function expand(pattern: string): Promise<string[]> {
  const { glob } = await import('tinyglobby')
  const steps = pattern.split(process.platform === 'win32' ? /[\\/]/ : '/')
  let folder = ''
  while (steps.length > 0 && statOf(`${folder}${steps[0]}/`)?.isDirectory()) folder += `${steps.shift()}/`
  const ignore = INSTALLED.filter((name) => !steps.includes(name)).map((name) => `**/${name}/**`)
  const found = await glob(steps.join('/') || '**', { cwd: folder || '.', ignore, followSymbolicLinks: false })
  return found.sort().map((path) => folder + path)
}
