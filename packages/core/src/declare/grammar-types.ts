// The first link of a chain: the grammar's classes, and the language's functions.
import type { Field, NodeClass } from '../analyse/class-model.js'
import { describeClasses } from '../compile-grammar.js'
import type { GrammarLayer } from '../compose/grammar.js'

export interface GrammarTypes {
  readonly classes: readonly NodeClass[]
  readonly text: string
}

/** The layers may be one layer's partial view, with names left undefined or with no rule at all. */
export function grammarTypes(layers: readonly GrammarLayer[]): GrammarTypes {
  const { grammar, classes } = describeClasses(layers)
  const known = new Set(['AstNode', 'Token', ...classes.map(({ name }) => name)])
  const typeOf = (names: readonly string[]): string =>
    union(names.map((name) => `$final.${known.has(name) ? name : 'AstNode'}`))
  const concrete = classes.filter(({ isConcrete }) => isConcrete)
  const beneath = concreteBeneath(classes)
  const rules = [...grammar.rules.keys()].filter((name) => known.has(name))
  const start = rules.includes(grammar.start) ? grammar.start : undefined
  const startKey = start ? quote(start) : 'never'
  const variants = concrete.map(({ name }) =>
    beneath.get(name)!.length > 1 ? `($final.${name} & { readonly type: ${quote(name)} })` : `$final.${name}`,
  )
  const handled = ['AstNode', 'AstList', ...classes.map(({ name }) => name)].filter(
    (name) => !(name in Object.prototype),
  )

  const text = `import * as $final from "./language.mjs"
import type * as $kernel from "./kernel.mjs"

${classes.map((entry) => declareClass(entry, beneath.get(entry.name) ?? [], typeOf)).join('\n')}
/** The classes that the parser makes. It narrows on \`type\`. */
export type AnyNode = ${union(variants)}
export type $Concrete = ${union(concrete.map(({ name }) => quote(name)))}
export type $Start = $final.${start ?? 'AstNode'}

export interface $Visitor<Result, Data> {
${handled.map((name) => `  ${quote(name)}?(node: $final.${name}, data: Data): Result\n`).join('')}}

interface $Rules {
${rules.map((name) => `  ${quote(name)}: $final.${name}\n`).join('')}}

declare const $language: $kernel.Language<$Rules, ${startKey}>
/** Parses past mistakes. It never throws on bad text, and the tree still prints the input. */
declare function $recover<Rule extends keyof $Rules = ${startKey}>(text: string, options?: $kernel.ParseOptions<Rule>): $kernel.Recovered<$Rules[Rule]>
/** The token types that may come at \`offset\`. */
declare function $complete(text: string, offset: number, options?: $kernel.ParseOptions<keyof $Rules>): $kernel.Completion
export { $language as default, $recover as recover, $complete as complete }
`
  return { classes, text }
}

function declareClass(
  entry: NodeClass,
  types: readonly string[],
  typeOf: (names: readonly string[]) => string,
): string {
  const { name, parent, otherAncestors, isConcrete, fields, list } = entry
  // A rule may be called `class` or `string`.
  const local = /^[A-Z]/.test(name) ? name : `$_${name}`
  const members = fields.map((field) => `${quote(field.name)}: ${fieldType(field, typeOf(field.types))}`)
  if (types.length > 0) members.unshift(`readonly type: ${union(types.map(quote))}`)
  if (list) {
    members.push(`items: (${typeOf(list.items)})[]`, `separators: (${typeOf(list.separators)})[]`)
    members.push(`[globalThis.Symbol.iterator](): globalThis.IterableIterator<${typeOf(list.items)}>`)
  }
  const others = otherAncestors.map((ancestor) => `$final.${ancestor}`).reverse()
  return [
    `declare ${isConcrete ? '' : 'abstract '}class ${local} extends $final.${parent} {`,
    ...members.map((member) => `  ${member};`),
    '}',
    ...(others.length > 0 ? [`interface ${local} extends ${others.join(', ')} {}`] : []),
    `export { ${local} as ${name} }\n`,
  ].join('\n')
}

function fieldType({ count }: Field, type: string): string {
  return count === 'many' ? `(${type})[]` : count === 'optional' ? `${type} | null` : type
}

/** For each class, the concrete ones among itself and its descendants. */
function concreteBeneath(classes: readonly NodeClass[]): Map<string, string[]> {
  const byName = new Map(classes.map((entry) => [entry.name, entry]))
  const beneath = new Map(classes.map(({ name }) => [name, [] as string[]]))
  for (const { name } of classes.filter(({ isConcrete }) => isConcrete)) {
    const lineage = new Set([name])
    for (const current of lineage) {
      const entry = byName.get(current)
      beneath.get(current)?.push(name)
      for (const parent of entry ? [entry.parent, ...entry.otherAncestors] : []) lineage.add(parent)
    }
  }
  return beneath
}

function union(types: readonly string[]): string {
  return [...new Set(types)].join(' | ') || 'never'
}

function quote(text: string): string {
  return JSON.stringify(text)
}
