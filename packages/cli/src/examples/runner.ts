// Runs examples on products, and gathers what fails. One failure that many products share is kept once.
import { type Diagnostic, type Layer, renderDiagnostic } from '@aheadjs/core'
import { findCulprit } from './blame.js'
import { type Outcome, isExpected, isParsedAsExpected, isUnfilled, outcomeOf } from './judge.js'
import type { Product, Products } from './products.js'
import type { Case, Suite } from './suite.js'

export type Problem = { readonly places: string[] } & (
  | { readonly errors: readonly Diagnostic[] }
  | { readonly example: Case; readonly outcome: Outcome; readonly culprit?: Layer }
)

export class Runner {
  /** Each example that has run, with the first place where it passed. */
  readonly tried = new Map<Case, string | undefined>()
  runs = 0
  readonly #problems = new Map<string, Problem>()
  readonly #culprits: Layer[] = []
  readonly #products: Products
  readonly #suite: Suite

  constructor(products: Products, suite: Suite) {
    this.#products = products
    this.#suite = suite
  }

  get problems(): Problem[] {
    return [...this.#problems.values()]
  }

  /** `place` is what the report calls the product. */
  async run({ layers, language, errors }: Product, place: string): Promise<void> {
    if (!language) {
      const key = errors.map((error) => renderDiagnostic({ ...error, layer: undefined })).join()
      return this.#add(key, { errors, places: [] }, place)
    }
    for (const example of this.#suite.casesOf(layers)) {
      const outcome = outcomeOf(language, example)
      const passes = isExpected(outcome, example)
      this.runs++
      this.tried.set(example, this.tried.get(example) ?? (passes ? place : undefined))
      if (passes) continue
      const culprit = isUnfilled(example)
        ? undefined
        : await findCulprit(this.#products, layers, example, this.#culprits)
      if (culprit && !this.#culprits.some(({ path }) => path === culprit.path)) this.#culprits.push(culprit)
      const { file, start } = example.title.span
      const key = JSON.stringify([file.path, start, culprit?.path, wrongPartOf(outcome, example)])
      this.#add(key, { example, outcome, culprit, places: [] }, place)
    }
  }

  #add(key: string, problem: Problem, place: string): void {
    if (!this.#problems.has(key)) this.#problems.set(key, problem)
    this.#problems.get(key)!.places.push(place)
  }
}

function wrongPartOf(outcome: Outcome, example: Case): unknown {
  if (outcome.kind !== 'tree') return outcome.kind === 'error' ? outcome.place : outcome
  return isParsedAsExpected(outcome, example) ? outcome.formatting : outcome.pieces
}
