import { type NodeClass, type Refinement, describeClasses, scanRefinement } from '@aheadjs/core'
import { type Method, isPlainMethod, methodOf } from './method.js'
import type { Surroundings } from './surroundings.js'

/** The classes that a layer sees, and the methods that they have so far. */
export class Lattice {
  readonly classes: ReadonlyMap<string, NodeClass>
  readonly start: string | undefined
  readonly rules: readonly string[]
  /** The layer's own refinement files. */
  readonly own: readonly Refinement[]
  /** Each class's methods by name. A later declaration replaces an earlier one. */
  readonly #methods = new Map<string, Map<string, Method>>()

  constructor({ visible, earlier, scripts }: Surroundings) {
    const layers = visible.filter(({ grammars }) => grammars.length > 0)
    const described = layers.length > 0 ? describeClasses(layers) : undefined
    this.classes = new Map(described?.classes.map((entry) => [entry.name, entry]))
    this.start = described?.grammar.start
    this.rules = [...(described?.grammar.rules.keys() ?? [])]
    this.own = scripts.flatMap((file) => scanRefinement(file).refinement ?? [])
    for (const refinement of [...earlier.flatMap(({ parts }) => parts.map((part) => part.refinement)), ...this.own])
      for (const entry of refinement.classes) this.add(entry.name, methodsOf(entry, refinement))
  }

  add(name: string, methods: readonly Method[]): void {
    const added = methods.map((method) => [method.name, method] as const)
    this.#methods.set(name, new Map([...(this.#methods.get(name) ?? []), ...added]))
  }

  isRefinedHere(name: string): boolean {
    return this.own.some(({ classes }) => classes.some((entry) => entry.name === name))
  }

  /** A class and its ancestors, nearest first. */
  lineage(name: string): string[] {
    const entry = this.classes.get(name)
    if (entry) return [name, ...entry.otherAncestors.toReversed(), ...this.lineage(entry.parent)]
    return name === 'AstList' ? [name, 'AstNode'] : [name]
  }

  /** The nearest declaration of each method that a class has. */
  methods(name: string): Map<string, Method> {
    return new Map(
      this.lineage(name)
        .toReversed()
        .flatMap((owner) => [...(this.#methods.get(owner) ?? [])]),
    )
  }

  /** The methods that every concrete class in the layer has, as an earlier run's templates do. */
  commonMethods(): Method[] {
    const lists = this.own.flatMap((refinement) =>
      refinement.classes
        .filter(({ name }) => this.classes.get(name)?.isConcrete)
        .map((entry) => methodsOf(entry, refinement)),
    )
    return (lists[0] ?? []).filter(({ name }) => lists.every((list) => list.some((method) => method.name === name)))
  }
}

function methodsOf(entry: Refinement['classes'][number], refinement: Refinement): Method[] {
  return entry.node.body.body.filter(isPlainMethod).map((node) => methodOf(node, refinement.file.text, refinement))
}
