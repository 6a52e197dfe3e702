import { isSymbol, mapSymbols, symbolsOf, unguarded } from '../read/expansions.js'
import type { Alternative, Expansion, GrammarSyntax, Name, SymbolUse } from '../read/syntax.js'
import { type Diagnostic, error, warning } from '../text/diagnostic.js'
import { respelt } from '../text/suggest.js'
import type { GrammarLayer, Production, Rule } from './grammar.js'
import { applyInsertions } from './insertions.js'
import { applyNarrowings } from './narrowings.js'
import { listShape, productionOfList, subProductionOf } from './shapes.js'
import { statementsOf } from './statements.js'

/** Keeps `super super`, layer upon layer, from doubling a body without end. */
const MOST_SYMBOLS = 2000

interface Composition {
  readonly rules: Map<string, Rule>
  readonly diagnostics: Diagnostic[]
  /** The rules of all layers. */
  readonly ruleNames: ReadonlySet<string>
  /** The rules and tokens of all layers. */
  readonly defined: ReadonlySet<string>
  readonly removed: Set<string>
  /** The productions that took the place of another. */
  readonly replacements: Set<Production>
}

export function composeRules(
  layers: readonly GrammarLayer[],
  inOrder: boolean,
): Pick<Composition, 'rules' | 'diagnostics'> {
  const ruleNames = new Set(
    [...statementsOf(layers, 'rule'), ...statementsOf(layers, 'abstract')].map(({ name }) => name.text),
  )
  const defined = new Set([
    ...ruleNames,
    ...statementsOf(layers, 'token').flatMap(({ token }) => token.name?.text ?? []),
  ])
  const composition: Composition = {
    rules: new Map(),
    diagnostics: [],
    ruleNames,
    defined,
    removed: new Set(),
    replacements: new Set(),
  }
  for (const { grammars } of layers) for (const grammar of grammars) addFile(composition, grammar)
  for (const rule of composition.rules.values()) {
    if (!rule.mark) continue
    const productions = rule.productions.map((each) => ({ ...each, isFlat: !each.name }))
    composition.rules.set(rule.name, { ...rule, productions })
  }
  const insertions = statementsOf(layers, 'extend').map((each) => ({
    ...each,
    body: resolveInserted(composition, each.body),
  }))
  composition.diagnostics.push(...applyInsertions(composition.rules, insertions, layers, inOrder))
  composition.diagnostics.push(...applyNarrowings(composition.rules, layers, inOrder))
  return composition
}

function addFile(composition: Composition, { statements }: GrammarSyntax): void {
  const { rules, diagnostics } = composition
  const written = new Map<string, Alternative[]>()
  const notYetFound: Name[] = []
  for (const statement of statements) {
    if (statement.kind === 'remove' && !remove(composition, statement.name.text)) notYetFound.push(statement.name)
    if (statement.kind !== 'rule' && statement.kind !== 'abstract') continue
    const { text: name, span } = statement.name
    if (!rules.has(name)) rules.set(name, { name, span, productions: [], isList: false })
    if (statement.kind !== 'rule') continue
    written.set(name, [...(written.get(name) ?? []), ...statement.alternatives])
    if (statement.mark) rules.set(name, { ...rules.get(name)!, mark: statement.mark, isList: false })
  }
  for (const [name, alternatives] of written) rules.set(name, extend(composition, rules.get(name)!, alternatives))

  for (const { text, span } of notYetFound) {
    if (remove(composition, text) || composition.removed.has(text)) continue
    const near = respelt({ text, span }, classNames([...rules.values()].flatMap(({ productions }) => productions)))
    diagnostics.push(error('unknown-production', `There is no production named ${text} to remove`, span, near))
  }
}

/** The productions of that name; or, if there are none, all those of the rule. */
function remove({ rules, removed }: Composition, name: string): boolean {
  const owner = [...rules.values()].find(({ productions }) => productions.some((each) => each.name?.text === name))
  const isMeant = (production: Production): boolean => !owner || production.name?.text === name
  const rule = owner ?? (removed.has(name) ? undefined : rules.get(name))
  if (!rule?.productions.length) return false
  rules.set(rule.name, {
    ...rule,
    productions: rule.productions.filter((production) => !isMeant(production)),
    removed: [...(rule.removed ?? []), ...rule.productions.filter(isMeant)],
  })
  removed.add(name)
  return true
}

function extend(composition: Composition, rule: Rule, alternatives: readonly Alternative[]): Rule {
  let earlier = rule.productions
  let added: Production[] = []
  for (const alternative of alternatives) {
    const unnamed = unnamedBaseOf(composition, rule, alternative, [...added, ...earlier])
    const isReplaced = (other: Production): boolean =>
      other === unnamed || (!alternative.isFurther && isSameProduction(alternative, other))
    const [replaced, ...further] = [...added, ...earlier].filter(isReplaced)
    const bases = [replaced, ...(hasSuper(alternative, composition.defined) ? further : [])]
    added = [
      ...added.filter((other) => !isReplaced(other)),
      ...bases.map((base) => resolve(composition, rule, alternative, base)),
    ]
    earlier = earlier.filter((other) => !isReplaced(other))
  }

  const isList = !rule.mark && added.length === 1 && !added[0].name && listShape(unguarded(added[0].body)) !== undefined
  if (isList && (rule.isList || !rule.productions.length)) return { ...rule, productions: added, isList }
  if (!rule.isList) return { ...rule, productions: [...added, ...earlier] }
  composition.diagnostics.push(
    error('extends-a-list', `${rule.name} is a list, so no alternative can be added to it`, added[0].span, {
      related: [{ message: 'The list is here', span: productionOfList(rule).span }],
      hint: 'Add the alternative to the rule of its items, or replace the list with another list.',
    }),
  )
  return rule
}

/** `Block : super … :: Block` extends the unnamed production that makes `Block`s, if there is just one. */
function unnamedBaseOf(
  { ruleNames, defined }: Composition,
  rule: Rule,
  alternative: Alternative,
  productions: readonly Production[],
): Production | undefined {
  if (alternative.name?.text !== rule.name || rule.isList || !hasSuper(alternative, defined)) return undefined
  const makers = productions.filter((each) =>
    each.name ? each.name.text === rule.name : !subProductionOf(each, ruleNames),
  )
  return makers.length === 1 ? makers[0] : undefined
}

/** The same class name; or the same lone symbol, which independent layers may each add. */
function isSameProduction(later: Alternative, earlier: Production): boolean {
  if (later.name || earlier.name) return later.name?.text === earlier.name?.text
  const [a, b] = [later.body, earlier.body]
  return a.kind === 'name' && b.kind === 'name' && a.text === b.text && a.label?.text === b.label?.text
}

function resolve(composition: Composition, rule: Rule, alternative: Alternative, replaced?: Production): Production {
  const { diagnostics, defined, replacements } = composition
  const { name, span } = alternative
  let usesSuper = false
  let body = mapSymbols(alternative.body, (symbol): Expansion => {
    if (!isSuper(symbol, defined)) return builtIn(symbol, defined)
    usesSuper = true
    if (symbol.label) diagnostics.push(error('labelled-super', 'super cannot have a label', symbol.label.span))
    if (name && replaced) return replaced.body
    const message = name
      ? `super has nothing to stand for: ${rule.name} has no earlier production named ${name.text}`
      : 'super needs ":: Name" after its production, to say which one it extends'
    const hint = name && `Name the layer that defines ${name.text} in a %needs statement.`
    const near = name && respelt(name, classNames(rule.productions))
    diagnostics.push(error('super-without-base', message, symbol.span, near ?? { hint }))
    return { kind: 'eof', span: symbol.span }
  })
  if (sizeOf(body) > MOST_SYMBOLS) {
    diagnostics.push(error('too-large', `This production of ${rule.name} has more than ${MOST_SYMBOLS} symbols`, span))
    body = { kind: 'eof', span }
  }

  const precedence = alternative.precedence ?? (usesSuper ? replaced?.precedence : undefined)
  const production: Production = { rule: rule.name, name, body, precedence, span }
  if (!name || !replaced) return production
  replacements.add(production)
  const isSameFile = replaced.span.file === span.file
  if (!usesSuper && (isSameFile || replacements.has(replaced))) {
    const message = isSameFile
      ? `${name.text} is defined twice in ${rule.name}, and only this one counts`
      : `Two layers each replace ${name.text}, so the change that the earlier one made is lost`
    const related = [{ message: `The ${name.text} that is lost is here`, span: replaced.span }]
    const hint = isSameFile
      ? 'Write super in this production to build on the earlier one, or give it another name.'
      : `To keep both changes, let each layer insert only its own part: %extend ${name.text} after … : … ;`
    diagnostics.push(warning('lost-production', message, span, { related, hint }))
  }
  return production
}

/** A choice of single symbols, such as a list of keywords, counts as one. */
function sizeOf(part: Expansion): number {
  if (part.kind === 'choice' && part.items.every(isSymbol)) return 1
  return 'items' in part
    ? part.items.reduce((sum, item) => sum + sizeOf(item), 0)
    : 'item' in part
      ? sizeOf(part.item)
      : 1
}

function resolveInserted({ defined, diagnostics }: Composition, body: Expansion): Expansion {
  return mapSymbols(body, (symbol) => {
    if (!isSuper(symbol, defined)) return builtIn(symbol, defined)
    const hint = 'Write only what is added: the rest of the production stays.'
    diagnostics.push(error('super-without-base', 'super has nothing to stand for in %extend', symbol.span, { hint }))
    return { kind: 'eof', span: symbol.span }
  })
}

function hasSuper({ body }: Alternative, defined: ReadonlySet<string>): boolean {
  return symbolsOf(body).some((symbol) => isSuper(symbol, defined))
}

function isSuper({ kind, text }: SymbolUse, defined: ReadonlySet<string>): boolean {
  return kind === 'name' && text === 'super' && !defined.has(text)
}

function builtIn(symbol: SymbolUse, defined: ReadonlySet<string>): Expansion {
  const { kind, text, span } = symbol
  if (kind !== 'name' || defined.has(text)) return symbol
  return text === 'EMPTY' ? { kind: 'sequence', items: [], span } : text === 'EOF' ? { kind: 'eof', span } : symbol
}

function classNames(productions: readonly Production[]): string[] {
  return productions.flatMap(({ name }) => name?.text ?? [])
}
