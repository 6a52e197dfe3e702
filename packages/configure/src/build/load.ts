import { readFileSync, readdirSync, realpathSync } from 'node:fs'
import { createRequire, register } from 'node:module'
import { pathToFileURL } from 'node:url'
import { didYouMean } from '@aheadjs/core'
import { basename, dirname, resolve } from 'pathe'
import { Failure } from '../failure.js'
import type { BuildDefinition, Target } from './definition.js'
import { statOf } from './digest.js'
import { describeThrown } from '../launcher/thrown.js'

export const buildFileSuffix = '.build.mjs'

export interface BuildFile {
  /** Its real path. */
  readonly path: string
  readonly basedir: string
  /** Its name without the suffix. */
  readonly name: string
  readonly definition: BuildDefinition
}

/** The named build file, or else the only one in the working folder. */
export async function loadBuildFile(given?: string): Promise<BuildFile> {
  const path = resolve(realpathSync(given === undefined ? onlyBuildFile() : namedBuildFile(given)))
  supplyOwnPackage(path)
  const { default: definition } = await import(pathToFileURL(path).href).catch(async (thrown: unknown) => {
    throw new Failure(
      `${basename(path)} could not be loaded.\n${(await syntaxErrorIn(path)) ?? describeThrown(thrown, import.meta.url)}`,
    )
  })
  checkDefinition(definition, basename(path))
  return { path, basedir: dirname(path), name: basename(path).replace(/(\.build)?\.\w+$/, ''), definition }
}

function buildFilesHere(): string[] {
  return readdirSync('.').filter((name) => name.endsWith(buildFileSuffix))
}

function onlyBuildFile(): string {
  const names = buildFilesHere()
  if (names.length === 1) return names[0]
  throw names.length === 0
    ? new Failure(
        `This folder has no *${buildFileSuffix}.`,
        'Write one with `ahead configure NAME`, or name one with -f.',
      )
    : new Failure(`This folder has several build files: ${names.join(', ')}.`, 'Choose one with -f.')
}

function namedBuildFile(given: string): string {
  const found = [given, given + buildFileSuffix].find((path) => statOf(path)?.isFile())
  if (!found) throw new Failure(`There is no build file ${given}.`, didYouMean(given, buildFilesHere()))
  return found
}

/** Lets a build file import `aheadjs` in a project that has not installed it. */
function supplyOwnPackage(path: string): void {
  try {
    createRequire(path).resolve('aheadjs/configure')
  } catch {
    const hook = `export const resolve = (specifier, context, next) =>
      next(specifier, specifier.startsWith('aheadjs/') ? { ...context, parentURL: ${JSON.stringify(import.meta.url)} } : context)`
    register(`data:text/javascript,${encodeURIComponent(hook)}`)
  }
}

/** Node doesn't say where a module's syntax error is. */
async function syntaxErrorIn(path: string): Promise<string | undefined> {
  const { transform, formatMessages } = await import('esbuild')
  return transform(readFileSync(path), { sourcefile: basename(path), format: 'esm', logLevel: 'silent' }).then(
    () => undefined,
    async ({ errors }) => (await formatMessages(errors, { kind: 'error' })).join('').trimEnd(),
  )
}

function checkDefinition(definition: BuildDefinition | undefined, file: string): void {
  if (typeof definition?.targets !== 'object' || definition.targets === null)
    throw new Failure(`${file} must have \`export default defineBuild({ targets: { … } })\`.`)
  checkKeys(definition, ['description', 'default', 'properties', 'targets'], file)
  for (const [name, target] of Object.entries(definition.targets)) checkTarget(target, `The target ${name} in ${file}`)
}

function checkTarget(target: Target, what: string): void {
  if (typeof target !== 'object' || target === null)
    throw new Failure(`${what} must be an object, such as { run() {} }.`)
  checkKeys(target, ['description', 'depends', 'inputs', 'outputs', 'run'], what)
  for (const key of ['depends', 'inputs', 'outputs'] as const) {
    const list = target[key] ?? []
    if (!Array.isArray(list) || list.some((item) => typeof item !== 'string'))
      throw new Failure(`${what} must have an array of strings as its ${key}.`)
  }
  if (target.run !== undefined && typeof target.run !== 'function')
    throw new Failure(`${what} must have a function as its run.`)
}

function checkKeys(object: object, known: readonly string[], what: string): void {
  const unknown = Object.keys(object).find((key) => !known.includes(key))
  if (unknown === undefined) return
  throw new Failure(
    `${what} has an unknown key, ${unknown}.`,
    didYouMean(unknown, known) ?? `It may have: ${known.join(', ')}.`,
  )
}
