// How a statement such as `%extend` names a production, and a part of it.
import { childrenOf } from '../read/expansions.js'
import type { Expansion, Name, SymbolUse } from '../read/syntax.js'
import { type Diagnostic, error } from '../text/diagnostic.js'
import { type Span, textOf } from '../text/source.js'
import { respelt } from '../text/suggest.js'
import type { GrammarLayer, Production, Rule } from './grammar.js'
import { subProductionOf } from './shapes.js'
import { statementsOf } from './statements.js'

export interface Targeting {
  readonly rules: ReadonlyMap<string, Rule>
  readonly inOrder: boolean
  readonly diagnostics: Diagnostic[]
}

/** The productions that a target means: none if another layer has removed them, and nothing if it is no target. */
export function productionsNamed(text: string, rules: Targeting['rules'], inOrder: boolean): Production[] | undefined {
  const all = [...rules.values()]
  const found = all.flatMap(({ productions }) => productions).filter(({ name }) => name?.text === text)
  if (found.length || all.some(({ removed }) => removed?.some(({ name, rule }) => (name?.text ?? rule) === text)))
    return found
  const makers = unnamedMakers(text, rules)
  if (makers.length === 1) return makers
  // An imported grammar cannot be edited to name its alternatives.
  const productions = rules.get(text)?.productions ?? []
  return inOrder && productions.length ? [...productions] : undefined
}

function unnamedMakers(rule: string, rules: Targeting['rules']): Production[] {
  return rules.get(rule)?.productions.filter((each) => !each.name && !subProductionOf(each, rules)) ?? []
}

/** The same, with an error for what is no target. `verb` is what the statement would do to it. */
export function targetsOf(target: Name, verb: string, { rules, inOrder, diagnostics }: Targeting): Production[] {
  const { text, span } = target
  const found = productionsNamed(text, rules, inOrder)
  if (found) return found

  const rule = rules.get(text)
  const makers = unnamedMakers(text, rules)
  const choices = rule?.productions.flatMap((each) => each.name?.text ?? subProductionOf(each, rules) ?? []) ?? []
  const [message, hint] = !rule
    ? [`There is no production named ${text} to ${verb}`, `Name the layer that defines ${text} in a %needs statement.`]
    : [
        `The rule ${text} has ${makers.length ? 'several unnamed productions' : 'no production of its own name'}, so it is not known what to ${verb}`,
        choices.length && !makers.length
          ? `${verb[0].toUpperCase()}${verb.slice(1)} one of ${choices.join(', ')}.`
          : `Give the production a name with "::", and ${verb} that.`,
      ]
  const named = [...rules.values()].flatMap(({ productions }) => productions.flatMap(({ name }) => name?.text ?? []))
  const near = !rule && respelt(target, [...named, ...rules.keys()])
  diagnostics.push(error('unknown-production', message, span, near || { hint }))
  return []
}

/** If the name means the symbol, where: at its label, or at the symbol itself. */
export type PartMatcher = (name: SymbolUse, symbol: SymbolUse) => Span | undefined

/** A literal and the token that names it are one part. */
export function partMatcher(layers: readonly GrammarLayer[]): PartMatcher {
  const literals = new Map(
    statementsOf(layers, 'token').flatMap(({ token: { name, pattern, isOnDemand } }) =>
      name && pattern?.kind === 'text' && !isOnDemand ? [[name.text, pattern.text]] : [],
    ),
  )
  const meaningOf = ({ kind, text }: SymbolUse): string =>
    kind === 'literal' ? `"${text}` : literals.has(text) ? `"${literals.get(text)}` : text
  return (name, symbol) => {
    if (name.kind === 'name' && symbol.label?.text === name.text) return symbol.label.span
    return meaningOf(symbol) === meaningOf(name) ? symbol.span : undefined
  }
}

/** How each child of a body would be named, in order. */
export function partNamesIn(body: Expansion): string[] {
  return childrenOf(body).map(nameOfPart)
}

export function nameOfPart({ label, span }: SymbolUse): string {
  return label?.text ?? textOf(span)
}
