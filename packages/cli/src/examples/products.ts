// Languages made from any list of layers, through equations that exist only while the command runs.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import type { LanguageModule } from '@aheadjs/configure'
import { type Diagnostic, type Layer, RecentMap, quoteOperand } from '@aheadjs/core'
import { type Builder, createBuilder } from '@aheadjs/unplugin'
import { join } from 'pathe'
import type { Format } from '../format/compare.js'
import { readLanguage } from '../project.js'

export type Language = LanguageModule & { readonly format: Format }

export interface Product {
  /** With those that the listed ones need. */
  readonly layers: readonly Layer[]
  /** Absent if there are errors. */
  readonly language?: Language
  readonly errors: readonly Diagnostic[]
}

const MOST_KEPT = 24

export class Products {
  readonly #builder: Builder
  readonly #modelPath: readonly string[] | undefined
  readonly #kept = new RecentMap<string, Product>(MOST_KEPT)
  #equation: string | undefined

  constructor(modelPath: readonly string[] | undefined) {
    this.#builder = createBuilder({ modelPath })
    this.#modelPath = modelPath
  }

  async ofEquation(path: string, layers: readonly Layer[]): Promise<Product> {
    const { exports, diagnostics } = await this.#builder.load<LanguageModule & Record<string, unknown>>(path)
    const { tools } = await this.#builder.composer.compose(path)
    const language = exports && { ...exports, format: exports[tools!.get('format')!] as Format }
    const product = { layers, language, errors: diagnostics.filter(({ severity }) => severity === 'error') }
    if (exports) this.#kept.set(keyOf(layers), product)
    return product
  }

  async of(listed: readonly Layer[]): Promise<Product> {
    const layers = await this.withNeeds(listed)
    const product = this.#kept.get(keyOf(layers)) ?? (await this.ofEquation(this.#equation!, layers))
    this.#kept.set(keyOf(layers), product)
    return product
  }

  /** The layers of the language that lists these, in their final order. */
  async withNeeds(listed: readonly Layer[]): Promise<readonly Layer[]> {
    this.#equation ??= scratchEquation()
    writeFileSync(this.#equation, listed.map(({ path }) => `${quoteOperand(path)}\n`).join(''))
    return (await readLanguage(this.#equation, this.#modelPath)).layers
  }
}

export function keyOf(layers: readonly Layer[]): string {
  return layers.map(({ path }) => path).join('\0')
}

/** One path serves all lists, since the composer keeps a result for each path. */
function scratchEquation(): string {
  const folder = mkdtempSync(join(tmpdir(), 'aheadjs-test-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  process.once('SIGINT', () => process.exit(130))
  return join(folder, 'combination.equation')
}
