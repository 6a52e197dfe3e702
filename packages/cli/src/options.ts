// Options and arguments that several commands share.
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { Failure, type Properties, splitModelPath, statOf } from '@aheadjs/configure'
import { didYouMean, isLanguagePath } from '@aheadjs/core'
import { InvalidArgumentError, Option } from 'commander'
import { dirname, join, resolve } from 'pathe'
import { readyLanguage, readyLanguages } from './ready.js'
import { home } from './terminal.js'

export function modelOption(): Option {
  return new Option('--model <path>', 'folders to search for layers first, separated as in PATH').argParser(
    (text, earlier: string[] = []) => [...earlier, ...splitModelPath(text, home)],
  )
}

export function defineOption(description: string): Option {
  return new Option('-D, --define <name=value>', description).argParser((text, earlier: Properties = {}) => {
    const [, name, value] = /^([^=\s]+)=(.*)$/s.exec(text) ?? []
    if (name === undefined) throw new InvalidArgumentError('Write it as -Dname=value.')
    return { ...earlier, [name]: value }
  })
}

const readyNames = readyLanguages.map(({ name }) => name)

export const equationHelp = `an .equation, .equations or .b file; NAME also finds equations/NAME.equation, or else a ready language: ${readyNames.join(', ')}`

/** The file of a language: by its path, by its bare name, as a ready language, or in a package. */
export function findLanguage(given: string, modelPath: readonly string[] = []): string {
  const names = isLanguagePath(given) ? [given] : [`${given}.equation`, `${given}.equations`]
  const folders = [home, ...modelPath, join(home, 'equations')]
  const found =
    folders.flatMap((folder) => names.map((name) => resolve(folder, name))).find((path) => statOf(path)?.isFile()) ??
    readyLanguage(given)?.equation ??
    names.map(findInPackage).find(Boolean)
  if (found) return found
  if (statOf(given)) {
    const hint = isLanguagePath(given.toLowerCase()) ? 'Its extension must be in lower case.' : undefined
    throw new Failure(`${given} is not an .equation, .equations or .b file.`, hint)
  }
  const nearby = [dirname(given), 'equations']
    .filter((folder) => statOf(folder)?.isDirectory())
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter(isLanguagePath)
  const hint =
    didYouMean(names[0], nearby) ?? didYouMean(given, readyNames) ?? didYouMean(join('equations', names[0]), nearby)
  throw new Failure(`There is no ${isLanguagePath(given) ? 'file' : 'equation'} ${given}.`, hint)
}

/** From the user's packages, or else from this one, which has the ready models. */
function findInPackage(specifier: string): string | undefined {
  for (const from of [join(home, 'package.json'), ...(specifier.startsWith('aheadjs/') ? [import.meta.url] : [])]) {
    try {
      return resolve(createRequire(from).resolve(specifier))
    } catch {
      continue
    }
  }
  return undefined
}
