// What the default layout needs to know of a grammar, and cannot see in a tree.
import { style } from '@aheadjs/runtime/format'
import { productionsOf } from '../../compose/compose.js'
import type { Grammar, Production } from '../../compose/grammar.js'
import { tokenOf } from '../../compose/symbols.js'
import { childrenOf, isSymbol, partsOf, unguarded } from '../../read/expansions.js'
import type { Expansion, SymbolUse } from '../../read/syntax.js'
import { reachable } from '../../support/graph.js'
import { classOf } from '../classes.js'
import { fieldOf } from '../lower.js'
import { distinct, selectorsOf } from '../selectors.js'

export function factRows(grammar: Grammar): style.Row[] {
  const rows = [...topRows(grammar), ...operatorRows(grammar), ...nameRows(grammar), ...signRows(grammar)]
  return [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()]
}

/** The class of a production's nodes, once its rule's mark has acted. */
function madeBy(production: Production, grammar: Grammar): string | undefined {
  return (production.isFlat && grammar.rules.get(production.rule)!.mark?.name?.text) || classOf(production, grammar)
}

function isRule({ kind, text }: SymbolUse, { rules }: Grammar): boolean {
  return kind === 'name' && rules.has(text)
}

/** The first repeats on the way down from a start rule. In ANTLR's grammars, each rule that ends with `EOF` is one. */
function topRows(grammar: Grammar): style.Row[] {
  const repeats = ({ body }: Production): boolean => partsOf(body).some(({ kind }) => kind === 'repeat')
  const productionsIn = (rule: string): readonly Production[] => grammar.rules.get(rule)?.productions ?? []
  const isWrapper = (production: Production): boolean =>
    !repeats(production) && childrenOf(production.body).every((symbol) => isRule(symbol, grammar))
  const passesOn = (rule: string): string[] =>
    productionsIn(rule)
      .filter(isWrapper)
      .flatMap(({ body }) => childrenOf(body).map(({ text }) => text))
  const ended = productionsOf(grammar).filter(({ body }) => unguarded(body).at(-1)?.kind === 'eof')
  // With an operator in the way, what is beneath is an expression.
  const isExpression = (rule: string): boolean => productionsIn(rule).some(({ precedence }) => precedence)
  const starts = [grammar.start, ...ended.map(({ rule }) => rule)]
  return [...reachable(starts, (rule) => (isExpression(rule) ? [] : passesOn(rule)))]
    .filter((rule) => !isExpression(rule))
    .flatMap(productionsIn)
    .filter((production) => repeats(production) || (isWrapper(production) && childrenOf(production.body).length > 1))
    .map((production) => [madeBy(production, grammar)!, style.TOP, 0])
}

function operatorRows(grammar: Grammar): style.Row[] {
  const all = productionsOf(grammar)
  const levels = new Map<string, number>()
  return all.flatMap((production): style.Row[] => {
    const { rule, body, precedence } = production
    const made = madeBy(production, grammar)
    const symbols = childrenOf(body)
    const isOperand = (symbol: SymbolUse | undefined): boolean =>
      symbol !== undefined && isRule(symbol, grammar) && (precedence !== undefined || symbol.text === rule)
    if (!made || symbols.length < 2 || !isOperand(symbols.at(-1)) || precedence?.associativity === 'postfix') return []
    const siblings = all.filter((other) => (other.name?.text ?? other.rule) === made)
    if (!isRule(symbols[0], grammar)) return siblings.length === 1 ? [[made, style.UNARY, 0]] : []
    if (symbols[0].text !== symbols.at(-1)!.text || symbols.length < 3) return []
    const key = `${rule} ${precedence?.level ?? 0}`
    if (!levels.has(key)) levels.set(key, levels.size + 1)
    const operators = symbols.slice(1, -1).filter(({ text }) => text !== rule)
    const selectors = siblings.length > 1 ? operators.flatMap((symbol) => selectorsOf(symbol, grammar)) : []
    return [[made, style.LEVEL, levels.get(key)!, ...distinct(selectors)]]
  })
}

/** A sign that is a production by itself in a rule of expressions is a value. */
function signRows(grammar: Grammar): style.Row[] {
  const isSign = (symbol: SymbolUse): boolean => tokenOf(symbol, grammar)?.category === 'operator'
  const isSingle = ({ body }: Production): boolean => unguarded(body).length === 1 && childrenOf(body).length === 1
  return [...grammar.rules.values()]
    .filter(({ productions }) => productions.some(({ precedence }) => precedence))
    .flatMap(({ productions }) => productions)
    .filter((production) => production.name && isSingle(production) && isSign(childrenOf(production.body)[0]))
    .map((production) => [madeBy(production, grammar)!, style.NAME, style.SIGNS])
}

/** Where a keyword is a name: in the place of a token that it is soft for, or as one way to write a rule for names. */
function nameRows(grammar: Grammar): style.Row[] {
  const targets = new Set(grammar.tokenTypes.flatMap(({ softFor }) => softFor))
  const soft = productionsOf(grammar).flatMap((production) =>
    childrenOf(production.body).flatMap((symbol): style.Row[] => {
      const [type, field] = [tokenOf(symbol, grammar), fieldOf(symbol)]
      const isTarget = symbol.kind === 'any' || (type !== undefined && type.text === undefined && targets.has(type.id))
      return isTarget && field && !production.isFlat
        ? [[classOf(production, grammar)!, style.NAME, type?.id ?? 0, field]]
        : []
    }),
  )
  const listed = namingProductions(grammar).flatMap((production): style.Row[] => {
    const made = madeBy(production, grammar)
    return made ? [[made, style.NAME, 0]] : []
  })
  return [...soft, ...listed]
}

/** The productions of each rule such as `name : IDENTIFIER | nonReserved`, in which a keyword is an alternative. */
function namingProductions(grammar: Grammar): Production[] {
  const { rules } = grammar
  const unitsOf = (expansion: Expansion): SymbolUse[] | undefined => {
    const [only, ...others] = unguarded(expansion)
    if (!only || others.length > 0) return undefined
    if (only.kind !== 'choice') return isSymbol(only) ? [only] : undefined
    const units = only.items.map(unitsOf)
    return units.every((each) => each !== undefined) ? units.flat() : undefined
  }
  const unitsIn = (rule: string): SymbolUse[] => rules.get(rule)!.productions.flatMap(({ body }) => unitsOf(body) ?? [])
  const below = (rule: string): string[] => unitsIn(rule).flatMap((unit) => (isRule(unit, grammar) ? unit.text : []))
  const isOfSingles = (rule: string): boolean => rules.get(rule)!.productions.every(({ body }) => unitsOf(body))
  const categoriesIn = (some: readonly string[]): (string | undefined)[] =>
    some.flatMap(unitsIn).map((unit) => tokenOf(unit, grammar)?.category)

  const naming = [...rules.keys()].filter(isOfSingles).flatMap((rule) => {
    const family = [...reachable([rule], (each) => below(each).filter(isOfSingles))]
    const categories = categoriesIn(family)
    // With a number among them it is a rule for values, where `null` is a keyword.
    return categories.includes('identifier') && !categories.includes('number') ? family : []
  })
  return [...new Set(naming)]
    .filter((rule) => categoriesIn([rule]).includes('keyword'))
    .flatMap((rule) => rules.get(rule)!.productions)
}
