// The class lattice, and each class's fields.
import { productionsOf } from '../compose/compose.js'
import type { Grammar, Production, Rule } from '../compose/grammar.js'
import { isMemberName, kernelClasses } from '../compose/names.js'
import { shapeOfList, subProductionOf } from '../compose/shapes.js'
import { superclassesOf } from '../compose/superclasses.js'
import { childrenOf } from '../read/expansions.js'
import type { Expansion, Name } from '../read/syntax.js'
import { reachable } from '../support/graph.js'
import type { Span } from '../text/source.js'
import type { Field, NodeClass } from './class-model.js'
import { fieldOf, typeOf } from './lower.js'
import { union } from './slots.js'

/** The class that a production makes, unless it is a sub-production. */
export function classOf(production: Production, grammar: Grammar): string | undefined {
  return subProductionOf(production, grammar.rules) ? undefined : (production.name?.text ?? production.rule)
}

/** The classes that marks name. */
export function markedClasses({ rules }: Grammar): Name[] {
  return [...rules.values()].flatMap(({ mark }) => mark?.name ?? [])
}

/** Ancestors come before their descendants. */
export function analyseClasses(grammar: Grammar): NodeClass[] {
  const spans = new Map<string, Span>([...grammar.rules.values()].map(({ name, span }) => [name, span]))
  const makers = new Map<string, Production[]>()
  const parents = new Map<string, string[]>()
  const parentsOf = (name: string): string[] => parents.get(name) ?? []
  const children = new Set<string>()

  // Earlier layers first, so that a later layer never changes the class that another extends.
  const files = grammar.layers.flatMap(({ grammars }) => grammars.map(({ file }) => file))
  const productions = productionsOf(grammar).sort((a, b) => files.indexOf(a.span.file) - files.indexOf(b.span.file))
  for (const { name, isList } of grammar.rules.values()) if (isList) parents.set(name, ['AstList'])
  for (const production of productions) {
    const made = classOf(production, grammar)
    const name = made ?? subProductionOf(production, grammar.rules)!
    if (made) makers.set(made, [...(makers.get(made) ?? []), production])
    if (!spans.has(name)) spans.set(name, production.name!.span)
    if (reachable([production.rule], parentsOf).has(name)) continue
    parents.set(name, union([parentsOf(name), [production.rule]]))
    children.add(production.rule)
  }

  // Earlier layers may refine a removed class, so it stays, with no nodes.
  const removed = new Map<string, Production[]>()
  for (const production of [...grammar.rules.values()].flatMap((rule) => rule.removed ?? [])) {
    const name = classOf(production, grammar)
    if (!name || makers.has(name)) continue
    removed.set(name, [...(removed.get(name) ?? []), production])
    if (spans.has(name)) continue
    spans.set(name, production.name!.span)
    parents.set(name, [production.rule])
  }
  const marked = new Set(markedClasses(grammar).map(({ text }) => text))
  for (const { text, span } of markedClasses(grammar)) if (!spans.has(text)) spans.set(text, span)

  // These parents come last, so a class extends what it would without them. The checks report what is passed over here.
  const superclasses = superclassesOf(grammar).filter(({ name }) => !spans.has(name.text))
  for (const { name } of superclasses) spans.set(name.text, name.span)
  for (const { name, members } of superclasses) {
    for (const { text } of members) {
      if (!spans.has(text) || reachable([name.text], parentsOf).has(text)) continue
      parents.set(text, [...parentsOf(text), name.text])
      children.add(name.text)
    }
  }

  const classes = new Map<string, NodeClass>()
  /** Each class's ancestors and itself, most general first. */
  const lines = new Map<string, string[]>([['AstList', ['AstList']]])
  function describe(name: string): string[] {
    if (lines.has(name)) return lines.get(name)!
    const all = parentsOf(name).map(describe)
    const isDirect = (line: string[]): boolean => !all.some((other) => other !== line && other.includes(line.at(-1)!))
    // Only a prototype chain can give a list its members.
    const [main = [], ...others] = all
      .filter(isDirect)
      .sort((a, b) => Number(b[0] === 'AstList') - Number(a[0] === 'AstList'))
    const otherAncestors = union(others).filter((ancestor) => !main.includes(ancestor))
    const own = makers.get(name) ?? []
    const rule = grammar.rules.get(name)
    const isList = rule?.isList
    classes.set(name, {
      name,
      parent: main.at(-1) ?? 'AstNode',
      otherAncestors,
      isConcrete: own.length > 0 || marked.has(name),
      hasSubclasses: children.has(name),
      fields: fieldsOf(removed.get(name) ?? own, grammar).filter((field) => !isList || !isMemberName(field.name, true)),
      list: isList ? listOf(rule, grammar) : undefined,
      span: spans.get(name)!,
    })
    lines.set(name, [...main, ...otherAncestors, name])
    return lines.get(name)!
  }
  for (const name of spans.keys()) if (!kernelClasses.includes(name)) describe(name)
  return [...classes.values()]
}

function listOf(rule: Rule, grammar: Grammar): NodeClass['list'] {
  const { items, separator } = shapeOfList(rule)
  return {
    items: union(items.map((item) => [typeOf(item, grammar)])),
    separators: separator ? [typeOf(separator, grammar)] : [],
  }
}

function fieldsOf(productions: readonly Production[], grammar: Grammar): Field[] {
  const symbols = productions.flatMap(({ body, isFlat }) => (isFlat ? [] : childrenOf(body)))
  return union(symbols.map((symbol) => [fieldOf(symbol)])).flatMap((name) => {
    if (name === undefined) return []
    const [least, most] = ofAny(productions.map(({ body }) => occurrences(body, name)))
    const own = symbols.filter((symbol) => fieldOf(symbol) === name)
    const types = union(own.map((symbol) => [typeOf(symbol, grammar)]))
    const label = own.find((symbol) => symbol.label)?.label
    return {
      name,
      types,
      count: most > 1 ? 'many' : least ? 'one' : 'optional',
      span: (label ?? own[0]).span,
      hasLabel: Boolean(label),
    }
  })
}

type Range = readonly [least: number, most: number]

function ofAny(ranges: readonly Range[]): Range {
  return [Math.min(...ranges.map(([least]) => least)), Math.max(...ranges.map(([, most]) => most))]
}

function occurrences(expansion: Expansion, field: string): Range {
  switch (expansion.kind) {
    case 'name':
    case 'literal':
    case 'any':
      return fieldOf(expansion) === field ? [1, expansion.label?.isArray ? 2 : 1] : [0, 0]
    case 'sequence':
      return expansion.items
        .map((item) => occurrences(item, field))
        .reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0])
    case 'choice':
      return ofAny(expansion.items.map((item) => occurrences(item, field)))
    case 'option':
      return [0, occurrences(expansion.item, field)[1]]
    case 'repeat':
      return [0, occurrences(expansion.item, field)[1] * 2]
    default:
      return [0, 0]
  }
}
