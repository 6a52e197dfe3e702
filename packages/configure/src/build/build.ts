import { readFileSync } from 'node:fs'
import { type Diagnostic, hasErrors, isGeneratedPath } from '@aheadjs/core'
import { type Builder, createBuilder } from '@aheadjs/unplugin'
import { resolve } from 'pathe'
import { Failure, isFailure } from '../failure.js'
import { isReplaceable } from '../generated.js'
import { splitModelPath } from '../model-path.js'
import type { Target } from './definition.js'
import { digest, digestOf, digestOfTools, filesAt, statOf } from './digest.js'
import { Ledger, type Run } from './ledger.js'
import type { BuildFile } from './load.js'
import { plan } from './plan.js'
import { type Properties, defaultProperties, expand, resolveProperties } from './properties.js'
import { type Output, isCurrent, replaceFiles, uninterrupted } from './replace-files.js'
import { type StandardContext, isStandard } from './standard-target.js'
import { describeThrown } from '../launcher/thrown.js'

export interface BuildOptions {
  readonly overrides: Properties
  /** Run targets even if they are up to date. */
  readonly force?: boolean
  log(target: string, message: string): void
  report(diagnostics: readonly Diagnostic[]): void
}

/** What a target did, until it is put in place. */
interface Work {
  readonly name: string
  readonly outputs: Map<string, Output>
  /** Files that it changed by itself. */
  readonly written: { path: string; isNew: boolean }[]
  inputs?: string[]
  run?: Run
}

export function propertiesOf({ name, basedir, definition }: BuildFile, overrides: Properties): Properties {
  const own = Object.entries(definition.properties ?? {}).map(([key, value]) => [key, String(value)])
  const raw = { 'project.name': name, ...defaultProperties, ...Object.fromEntries(own), ...overrides }
  return resolveProperties({ ...raw, basedir: basedir.replaceAll('$', '$$$$') })
}

export async function runBuild(file: BuildFile, goals: readonly string[], options: BuildOptions): Promise<void> {
  const { targets, default: defaultTarget = 'all' } = file.definition
  const order = plan(targets, goals.length > 0 ? goals : [defaultTarget])
  const build = new Build(file, options)
  process.chdir(file.basedir)
  for (const name of order) await build.run(name, targets[name])
  await build.commit()
}

/**
 * The standard targets' files are held in memory until all of them have succeeded, so the library, its types and its
 * launchers change together. They are put in place earlier for a target of the user's, which may read them.
 */
class Build {
  readonly #properties: Properties
  readonly #settings: string
  readonly #code: string
  readonly #ledger: Ledger
  readonly #builder: Builder
  #pending: Work[] = []

  constructor(
    readonly file: BuildFile,
    readonly options: BuildOptions,
  ) {
    const { basedir } = file
    this.#properties = propertiesOf(file, options.overrides)
    this.#settings = digest(JSON.stringify(Object.entries(this.#properties).sort()).replaceAll(basedir, '.'))
    this.#code = digest(digestOfTools() + digestOf(file.path))
    this.#ledger = new Ledger(resolve(basedir, this.#properties['build.dir'], `.${file.name}.built.json`), basedir)
    this.#builder = createBuilder({ modelPath: splitModelPath(this.#properties['model.path'], basedir) })
  }

  async run(name: string, target: Target): Promise<void> {
    if (!target.run) return
    if (!isStandard(target)) await this.commit()
    if (!this.options.force && this.#isUpToDate(name, target)) return this.options.log(name, 'up to date')

    const missing = this.#paths(target.inputs).find((path) => !statOf(path))
    if (missing) {
      const message = `The target ${name} has the input ${this.#ledger.name(missing)}, which does not exist.`
      throw new Failure(message, /[*?]/.test(missing) ? 'Inputs are files and folders, not patterns.' : undefined)
    }

    const work: Work = { name, outputs: new Map(), written: [], inputs: target.outputs?.length ? [] : undefined }
    const before = new Map(this.#filesAt(target.outputs).map((path) => [path, digestOf(path)]))
    const started = Date.now()
    try {
      await target.run(this.#contextFor(work))
    } catch (thrown) {
      throw isFailure(thrown)
        ? thrown
        : new Failure(`The target ${name} failed.\n${describeThrown(thrown, import.meta.url)}`)
    } finally {
      // Also what a failed target has left behind is for `clean` to remove.
      for (const path of this.#filesAt(target.outputs))
        if (before.get(path) !== digestOf(path)) work.written.push({ path, isNew: !before.has(path) })
      for (const { path, isNew } of work.written) this.#noteMade(path, isNew)
      if (work.written.length > 0) this.#ledger.save()
    }
    work.run = this.#describe(work, target, started)
    this.#pending.push(work)
    const madeFiles = work.outputs.size + work.written.length > 0
    const summary = this.#summarise(work)
    if (!isStandard(target)) await this.commit()
    if (isStandard(target) ? name !== 'clean' : madeFiles) this.options.log(name, summary)
  }

  async commit(): Promise<void> {
    const pending = this.#pending.splice(0)
    if (pending.length === 0) return
    await uninterrupted(() => {
      const outputs = [...new Map(pending.flatMap((work) => [...work.outputs])).values()]
      const added = new Set(outputs.filter(({ path }) => !statOf(path)))
      replaceFiles(outputs)
      for (const output of outputs) this.#noteMade(output.path, added.has(output))
      for (const { name, run } of pending) {
        this.#removeStale(this.#ledger.runs.get(name), run!)
        if (Object.keys(run!.outputs).length > 0) this.#ledger.runs.set(name, run!)
      }
      this.#ledger.save()
    })
  }

  #contextFor(work: Work): StandardContext {
    const { basedir } = this.file
    const log = (message: string): void => this.options.log(work.name, message)
    const stage = (output: Output): void => void work.outputs.set(output.path, output)
    return {
      basedir,
      properties: this.#properties,
      builder: this.#builder,
      log,
      write: (path, content) => stage({ path: this.#paths([path])[0], content }),
      generate: (name, content, options) => {
        const path = resolve(basedir, name)
        this.#claim(path, content)
        stage({ path, content, ...options })
      },
      dependOn: ({ files = [], folders = [], missing = [] }) => {
        // How far a search for a package climbs depends on where the checkout is.
        const nearby = missing.filter(
          (path) => path.startsWith(`${basedir}/`) || !/\/(node_modules|package\.json)\b/.test(path),
        )
        work.inputs = [...(work.inputs ?? []), ...files, ...folders, ...nearby]
      },
      wrote: (files) => work.written.push(...files),
      report: (diagnostics) => {
        this.options.report(diagnostics)
        if (hasErrors(diagnostics)) throw new Failure(`The target ${work.name} failed.`)
      },
      clean: () => {
        this.#pending = []
        const { removed, kept } = this.#ledger.clean()
        log(`removed ${removed} ${removed === 1 ? 'file' : 'files'}`)
        for (const name of kept) log(`kept ${name}, which has changed since it was built`)
      },
    }
  }

  #paths(patterns: readonly string[] = []): string[] {
    return patterns.map((pattern) => resolve(this.file.basedir, expand(pattern, this.#properties)))
  }

  #filesAt(patterns?: readonly string[]): string[] {
    return this.#paths(patterns)
      .flatMap((path) => filesAt(path))
      .filter((path) => path !== this.#ledger.path)
  }

  #claim(path: string, content: string): void {
    if (this.#ledger.isMade(path) || !statOf(path)?.isFile()) return
    const existing = readFileSync(path, 'utf8')
    if (existing !== content && !isReplaceable(existing))
      throw new Failure(
        `${this.#ledger.name(path)} is in the way, and no build made it.`,
        'Move it, or build elsewhere.',
      )
    this.#ledger.noteMade(path, digestOf(path)!)
  }

  /** A file that was there before any build stays the user's, even if a target changes it. */
  #noteMade(path: string, isNew: boolean): void {
    const content = digestOf(path)
    if (content && (isNew || this.#ledger.isMade(path))) this.#ledger.noteMade(path, content)
  }

  #isUpToDate(name: string, target: Target): boolean {
    const last = this.#ledger.runs.get(name)
    if (last?.fingerprint === undefined || last.fingerprint !== this.#fingerprint(target, last.inputs)) return false
    return Object.entries(last.outputs).every(
      ([path, content]) => digestOf(resolve(this.file.basedir, path)) === content,
    )
  }

  #fingerprint(target: Target, inputs: readonly string[]): string {
    const declared = this.#filesAt(target.inputs).filter((path) => !isGeneratedPath(path))
    const read = [...inputs, ...declared.map((path) => this.#ledger.name(path))]
    const contents = read.map((name) => [name, digestOf(resolve(this.file.basedir, name))])
    return digest(JSON.stringify([this.#code, this.#settings, contents, isStandard(target) || this.#madeFor(target)]))
  }

  /** The outputs of the targets that this one depends on, directly or not. */
  #madeFor({ depends = [] }: Target): unknown[] {
    return plan(this.file.definition.targets, depends).map((name) => this.#ledger.runs.get(name)?.outputs)
  }

  #describe(work: Work, target: Target, started: number): Run {
    const staged = [...work.outputs.values()]
    const absent = this.#paths(target.outputs).find(
      (path) => !statOf(path) && !staged.some((output) => `${output.path}/`.startsWith(`${path}/`)),
    )
    if (absent) throw new Failure(`The target ${work.name} did not make its output ${this.#ledger.name(absent)}.`)

    const outputs: Record<string, string> = {}
    for (const path of this.#filesAt(target.outputs)) outputs[this.#ledger.name(path)] = digestOf(path)!
    for (const { path, content } of staged) outputs[this.#ledger.name(path)] = digest(content)

    const inputs = [...new Set(work.inputs)].map((path) => this.#ledger.name(path)).sort()
    // An input that was saved while the target ran may not be in the output.
    const wasEdited = [...(work.inputs ?? []), ...this.#filesAt(target.inputs)].some((path) => {
      const saved = statOf(path)?.mtimeMs ?? 0
      return saved > started + 1 && saved <= Date.now() + 1 && !(this.#ledger.name(path) in outputs)
    })
    const fingerprint = work.inputs && !wasEdited ? this.#fingerprint(target, inputs) : undefined
    return { settings: this.#settings, fingerprint, inputs, outputs }
  }

  /** With other properties, the earlier files may be a variant that is still wanted. */
  #removeStale(last: Run | undefined, run: Run): void {
    if (last?.settings !== run.settings) return
    for (const name of Object.keys(last.outputs))
      if (!(name in run.outputs)) this.#ledger.remove(resolve(this.file.basedir, name))
  }

  #summarise({ outputs, written, inputs }: Work): string {
    const changed = [...outputs.values()].filter((output) => inputs || !isCurrent(output))
    const names = [...changed, ...written].map(({ path }) => this.#ledger.name(path))
    if (names.length === 0) return 'up to date'
    return names.length > 2 ? `${names[0]} and ${names.length - 1} more files` : names.join(', ')
  }
}
