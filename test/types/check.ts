import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { bundle } from '../support/language.js'
import { run } from '../support/run.js'
import type { Project } from '../support/project.js'

const packageFolder = (name: string) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`))
export const compilers = { '7': packageFolder('typescript'), '5.9': packageFolder('typescript-5.9') }

/** The options of Vite's template that bear on a type check, less `allowArbitraryExtensions`, which older ones lack. */
const vite = {
  target: 'es2023',
  module: 'esnext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  allowImportingTsExtensions: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  skipLibCheck: true,
  noEmit: true,
}
const nodenext = { target: 'es2022', module: 'nodenext', declaration: true, noImplicitOverride: true, noEmit: true }
export const presets = { vite, nodenext }

export interface CheckOptions {
  readonly version?: keyof typeof compilers
  readonly preset?: keyof typeof presets
  readonly include?: string[]
  readonly options?: object
}

/** Each error as `file:line code`. */
export async function typeErrors(
  project: Project,
  { version = '7', preset = 'vite', include = ['src'], options }: CheckOptions = {},
) {
  const compilerOptions = { strict: true, types: [], lib: ['es2023'], ...presets[preset], ...options }
  project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, include }) })
  const tsc = join(compilers[version], 'bin/tsc')
  const { status, stdout, stderr } = await run(process.execPath, [tsc, '--pretty', 'false'], { cwd: project.root })
  const errors = [...stdout.matchAll(/^(.+)\((\d+),\d+\): error (TS\d+)/gm)].map(
    ([, file, line, code]) => `${file}:${line} ${code}`,
  )
  if (status !== 0 && errors.length === 0) throw new Error(stdout + stderr)
  return errors
}

/** Writes the project's declarations, as a build of `entry` does. */
export function declare(project: Project, entry: string) {
  return bundle(project.path(entry), { plugin: { dts: true }, esbuild: { absWorkingDir: project.root } })
}

/** `exactly<T>()(value)` compiles only if the value's type is `T`, which `any` is not. */
export const exactly = {
  'src/exactly.ts': `
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
    export const exactly = <Wanted>() => <Got>(value: Got, ..._: Same<Got, Wanted> extends true ? [] : [never]): Got => value`,
}
