// The first link of a chain: the grammar's classes, and the language's functions.
import type { Field, NodeClass } from '../analyse/class-model.js'
import { markedType } from '../analyse/lower.js'
import { describeClasses } from '../compile/compile-grammar.js'
import type { GrammarLayer } from '../compose/grammar.js'
import { isIdentifier } from '../emit/code.js'
import type { Statement } from '../read/syntax.js'
import { itemRulesOf } from './item-rules.js'
import { type MappedText, joinMapped, standingFor } from './mapped.js'

export interface GrammarTypes extends MappedText {
  readonly classes: readonly NodeClass[]
  readonly rules: readonly string[]
}

/** The layers may be one layer's partial view, with names left undefined or with no rule at all. */
export function grammarTypes(layers: readonly GrammarLayer[]): GrammarTypes {
  const { grammar, classes } = describeClasses(withRequiredRules(layers))
  const beneath = concreteBeneath(classes)
  const concrete = classes.filter(({ isConcrete }) => isConcrete)
  const rules = [...grammar.rules.keys()].filter((name) => beneath.has(name))
  const start = rules.includes(grammar.start) ? grammar.start : undefined
  const resultOf = (rule: string): string => markedType(grammar.rules.get(rule)!)
  const startKey = start ? quote(start) : 'never'
  const itemRules = start ? itemRulesOf(grammar, start) : []
  const isKnown = itemRules.length > 0 && itemRules.every((name) => rules.includes(name))
  const itemType = union((isKnown ? itemRules.map(resultOf) : ['AstNode']).map((name) => `$final.${name}`))
  const variants = concrete.map((entry) =>
    entry.hasSubclasses
      ? `($final.${entry.name} & { ${membersOf(entry, [entry])
          .map(({ text }) => text)
          .join('; ')} })`
      : `$final.${entry.name}`,
  )
  const handled = ['AstNode', 'AstList', ...beneath.keys()].filter((name) => !(name in Object.prototype))

  const imports = 'import * as $final from "./language.mjs"\nimport type * as $kernel from "./kernel.mjs"\n\n'
  const rest = `/** The classes that the parser makes. It narrows on \`type\`. */
export type AnyNode = ${union(variants)}
export type $Concrete = ${union(concrete.map(({ name }) => quote(name)))}
export type $Start = $final.${start ? resultOf(start) : 'AstNode'}

export interface $Visitor<Result, Data> {
${handled.map((name) => `  ${quote(name)}?(node: $final.${name}, data: Data): Result\n`).join('')}}

export interface $Rules {
${rules.map((name) => `  ${quote(name)}: $final.${resultOf(name)}\n`).join('')}}

declare const $language: $kernel.Language<$Rules, ${startKey}>
/** Parses past mistakes. It never throws on bad text, and the tree still prints the input. */
declare function $recover<Rule extends keyof $Rules = ${startKey}>(text: string, options?: $kernel.ParseOptions<Rule>): $kernel.Recovered<$Rules[Rule]>
/** The token types that may come at \`offset\`. */
declare function $complete(text: string, offset: number, options?: $kernel.ParseOptions<keyof $Rules>): $kernel.Completion
/** Reads an input of any size, and gives each item of the start rule's outermost repeat once it is certain. */
export declare function $$stream<Rule extends keyof $Rules = ${startKey}>(source: $kernel.StreamSource, options?: $kernel.ParseOptions<Rule>): AsyncGenerator<Rule extends ${startKey} ? ${itemType} : $final.AstNode, void>
/** Lays a text out again. Only white space changes, and a text with a mistake throws its \`ParseError\`. */
export declare function $$format(text: string, options?: $kernel.FormatOptions<keyof $Rules>): string
/** Finds what each name in a tree means, by the grammar's scopes. */
export declare function $$names(tree: $final.AstNode, options?: $kernel.NamesOptions): $kernel.ResolvedNames
export { $language as default, $recover as recover, $complete as complete }
`
  return {
    classes,
    rules: [...grammar.rules.keys()],
    ...joinMapped([imports, ...classes.map((entry) => declareClass(entry, beneath.get(entry.name)!)), rest]),
  }
}

/** A layer can count on a rule that it requires, whichever layer defines it. A name in capitals is taken for a token. */
function withRequiredRules(layers: readonly GrammarLayer[]): GrammarLayer[] {
  const statements = layers.flatMap(({ grammars }) => grammars).flatMap((grammar) => grammar.statements)
  const tokens = new Set(statements.map((statement) => statement.kind === 'token' && statement.token.name?.text))
  const declare = (statement: Statement): Statement =>
    statement.kind === 'require' && /[a-z]/.test(statement.name.text) && !tokens.has(statement.name.text)
      ? { kind: 'abstract', name: statement.name }
      : statement
  return layers.map(({ name, grammars }) => ({
    name,
    grammars: grammars.map(({ file, statements }) => ({ file, statements: statements.map(declare) })),
  }))
}

function declareClass(entry: NodeClass, concrete: readonly NodeClass[]): MappedText {
  const { name, parent, otherAncestors, isConcrete, span } = entry
  // A rule may be called `class` or `string`.
  const local = /^[A-Z]/.test(name) ? name : `$_${name}`
  const others = otherAncestors.map((ancestor) => `$final.${ancestor}`).reverse()
  const named = standingFor(span, local)
  return joinMapped([
    `declare ${isConcrete ? '' : 'abstract '}class `,
    named,
    ` extends $final.${parent} {\n`,
    ...membersOf(entry, concrete).flatMap((member) => ['  ', member, ';\n']),
    '}\n',
    ...(others.length > 0 ? ['interface ', named, ` extends ${others.join(', ')} {}\n`] : []),
    `export { ${local} as ${name} }\n\n`,
  ])
}

/** A class's members, given the classes that its instances may have. A subclass need not have its parent's fields. */
function membersOf({ name, fields, list, span }: NodeClass, concrete: readonly NodeClass[]): MappedText[] {
  const mark = concrete.some((other) => other.name !== name) ? '?' : ''
  const members = fields.map((field) => {
    const namesakes = [field, ...concrete.flatMap((other) => other.fields)].filter((other) => other.name === field.name)
    // A rename follows the map only from a bare name. It may change a label, but not the symbol that a field is named after.
    const key = field.hasLabel && isIdentifier(field.name) ? field.name : quote(field.name)
    return joinMapped([standingFor(field.span, key), `${mark}: ${union(namesakes.map(fieldType))}`])
  })
  const ofClass = (key: string, type: string): MappedText => joinMapped([standingFor(span, key), type])
  if (concrete.length > 0)
    members.unshift(
      joinMapped(['readonly ', ofClass('type', `: ${union(concrete.map((other) => quote(other.name)))}`)]),
    )
  if (list) {
    members.push(
      ofClass('items', `: (${typeOf(list.items)})[]`),
      ofClass('separators', `: (${typeOf(list.separators)})[]`),
    )
    members.push(ofClass('[globalThis.Symbol.iterator]', `(): globalThis.IterableIterator<${typeOf(list.items)}>`))
  }
  return members
}

function fieldType({ count, types }: Field): string {
  const type = typeOf(types)
  return count === 'many' ? `(${type})[]` : count === 'optional' ? `${type} | null` : type
}

export function guestNamespace(name: string): string {
  return `$guest$${name}`
}

function typeOf(classNames: readonly string[]): string {
  return union(classNames.map((name) => (name.includes('.') ? guestNamespace(name) : `$final.${name}`)))
}

/** For each class, the concrete ones among itself and its descendants. */
function concreteBeneath(classes: readonly NodeClass[]): Map<string, NodeClass[]> {
  const byName = new Map(classes.map((entry) => [entry.name, entry]))
  const beneath = new Map(classes.map(({ name }): [string, NodeClass[]] => [name, []]))
  for (const concrete of classes.filter(({ isConcrete }) => isConcrete)) {
    const lineage = new Set([concrete.name])
    for (const name of lineage) {
      const entry = byName.get(name)
      beneath.get(name)?.push(concrete)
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
