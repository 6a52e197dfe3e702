import { classPartsOf } from '../compose/class-parts.js'
import type { Grammar, Production, Rule } from '../compose/grammar.js'
import { listShape, productionOfList } from '../compose/shapes.js'
import { statementsOf } from '../compose/statements.js'
import { isSymbol, symbolsOf, unguarded } from '../read/expansions.js'
import type {
  Expansion,
  Label,
  Layout,
  Name,
  Narrowing,
  NodeMark,
  PartName,
  Superclass,
  SymbolUse,
} from '../read/syntax.js'
import { onceEach } from '../support/recent-map.js'
import type { Span } from '../text/source.js'
import { printDeclarations, quote } from './print-tokens.js'

/** One `.b` file that gives the same trees as the layers. Java, which never runs, is left out. `guests` has an operand for each embedded language. */
export function printGrammar(grammar: Grammar, guests: ReadonlyMap<string, string> = new Map()): string {
  const sections = [
    printOptions(grammar),
    [...guests].map(([name, operand]) => `%embed ${quote(operand)} as ${name} ;`),
    printDeclarations(grammar.declarations),
    printDirectives(grammar),
    ...[...grammar.rules.values()].map((rule) => printRule(rule, grammar)),
    statementsOf(grammar.layers, 'superclass').map((each) => printSuperclass(each, grammar)),
    statementsOf(grammar.layers, 'layout').flatMap((each) => printLayout(each, grammar)),
    printNaming(grammar),
  ]
  return `${sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')}\n`
}

function printOptions({ options }: Grammar): string[] {
  const changed = [
    options.ignoreCase && 'IGNORE_CASE = true;',
    !options.defaultTrivia && 'DEFAULT_TRIVIA = false;',
    !options.defaultTokens && 'DEFAULT_TOKENS = false;',
    options.inOrder && 'IN_ORDER = true;',
  ]
  return changed.some(Boolean) ? [`options { ${changed.filter(Boolean).join(' ')} } options`] : []
}

function printDirectives({ start, rules, layers }: Grammar): string[] {
  const symbols = (uses: readonly SymbolUse[]): string => uses.map(printSymbol).join(', ')
  const lines = layers
    .flatMap(({ grammars }) => grammars.flatMap(({ statements }) => statements))
    .flatMap((statement) => {
      if (statement.kind === 'soft') return [`%soft ${symbols(statement.words)} as ${symbols([statement.as])} ;`]
      if (statement.kind === 'reserved') return [`%reserved ${symbols(statement.words)} ;`]
      if (statement.kind === 'label') return [`%label ${quote(statement.label.text)} ${symbols(statement.symbols)} ;`]
      if (statement.kind === 'merge')
        return [`%merge ${statement.lower.text} into ${statement.upper.text} above ${statement.above} ;`]
      if (statement.kind === 'ambiguous') return [`%ambiguous ${statement.name.text} ;`]
      return statement.kind === 'category'
        ? [`%category ${statement.category.text} ${symbols(statement.tokens)} ;`]
        : []
    })
  const [first] = rules.values()
  return first.name === start && first.productions.length > 0 ? lines : [`%start ${start} ;`, ...lines]
}

/** By path. It is empty for a grammar of one file. */
const layersByFile = onceEach(({ layers }: Grammar): ReadonlyMap<string, string> => {
  const entries = layers.flatMap(({ name, grammars }) => grammars.map(({ file }) => [file.path, name] as const))
  return new Map(entries.length > 1 ? entries : [])
})

/** The layers that the spans are in, as a comment to end a line. */
function layerComment(spans: readonly Span[], grammar: Grammar): string {
  const names = spans.flatMap(({ file }) => layersByFile(grammar).get(file.path) ?? [])
  return names.length > 0 ? `  // ${[...new Set(names)].join(' + ').replace(/[\p{Cc}\\]/gu, '/')}` : ''
}

export function printRule(rule: Rule, grammar: Grammar): string[] {
  return [...printProductions(rule, grammar), ...(rule.narrowings ?? []).map((each) => printNarrowing(each, grammar))]
}

export function printSuperclass({ name, members }: Superclass, grammar: Grammar): string {
  const list = members.map(({ text }) => ` ${text}`).join(',')
  return `%abstract ${name.text} :${list} ;${layerComment([name.span], grammar)}`
}

/** A hint for a part that the grammar has lost would be a mistake in what is printed, so it is left out. */
function printLayout({ classes, hints }: Layout, grammar: Grammar): string[] {
  const { symbolsOf: partsOf, means, isInUse } = classPartsOf(grammar)
  const symbols = classes.flatMap(({ text }) => partsOf(text, true))
  const printed = hints.flatMap(({ gap, says, parts }) => {
    const kept = parts.filter((part) => symbols.some((symbol) => means(part, symbol)))
    const words = [gap, says, kept.map(printSymbol).join(' | ')]
    return kept.length > 0 || parts.length === 0 ? words.filter(Boolean).join(' ') : []
  })
  const names = classes.map(({ text }) => text).filter(isInUse)
  if (printed.length === 0 || names.length === 0) return []
  return [`%layout ${names.join(', ')} : ${printed.join(', ')} ;${layerComment([classes[0].span], grammar)}`]
}

/** As with hints, what names a class or a part that the grammar has lost is left out. */
function printNaming(grammar: Grammar): string[] {
  const { layers } = grammar
  const listed = (names: readonly Name[]): string => names.map(({ text }) => text).join(', ')
  const inUse = (names: readonly Name[]): Name[] => names.filter(({ text }) => classPartsOf(grammar).isInUse(text))
  function line(
    directive: string,
    target: Name,
    parts: readonly SymbolUse[],
    words: readonly (string | false | undefined)[],
  ): string[] {
    const { symbolsOf: partsOf, means } = classPartsOf(grammar)
    if (!parts.every((part) => partsOf(target.text, true).some((symbol) => means(part, symbol)))) return []
    const comment = layerComment([target.span], grammar)
    return [`%${directive} ${target.text} ${printSymbol(parts[0])} : ${words.filter(Boolean).join(' ')} ;${comment}`]
  }
  return [
    ...statementsOf(layers, 'scope').flatMap(({ classes, isShared }) =>
      inUse(classes).length > 0 ? `%scope ${listed(inUse(classes))}${isShared ? ' : shared' : ''} ;` : [],
    ),
    ...statementsOf(layers, 'declares').flatMap(({ target, part, declared, isAfter, isInside, isAgain, within }) => {
      const homes = within.length > 0 && `in ${listed(inUse(within)) || grammar.start}`
      return line(
        'declares',
        target,
        [part],
        [declared.text, isAfter && 'after', isInside && 'inside', isAgain && 'again', homes],
      )
    }),
    ...statementsOf(layers, 'refers').flatMap(({ target, part, kinds, owner }) =>
      line('refers', target, [part, owner ?? []].flat(), [listed(kinds), owner && `of ${printSymbol(owner)}`]),
    ),
  ]
}

function printNarrowing({ target, verb, part, above, condition, span }: Narrowing, grammar: Grammar): string {
  const printPart = ({ symbol, ordinals }: PartName): string =>
    printSymbol(symbol) + (ordinals ? `(${ordinals.join(', ')})` : '')
  const where = condition
    ? ` ${condition.isWith ? 'with' : 'without'} ${condition.parts.map(printPart).join(' | ')}`
    : ''
  const level = above === undefined ? '' : ` above ${above}`
  return `%narrow ${target.text} : ${verb} ${printPart(part)}${level}${where} ;${layerComment([span], grammar)}`
}

function printProductions(rule: Rule, grammar: Grammar): string[] {
  const { name, productions, isList, mark } = rule
  if (isList && productions.length === 0)
    return [...printProductions({ ...rule, productions: [productionOfList(rule)] }, grammar), `%remove ${name} ;`]
  if (productions.length === 0) return [`%abstract ${name} ;`]
  const empty =
    grammar.rules.has('EMPTY') || grammar.patterns.has('EMPTY') || grammar.namedTokens.has('EMPTY') ? '()' : 'EMPTY'
  const lines = productions.map((production, index) => {
    const isFurther = productions.slice(0, index).some((earlier) => earlier.name?.text === production.name?.text)
    // Its own layer, then those that it has parts from, through `super` or `%extend`.
    const spans = [production, ...symbolsOf(production.body)].map(({ span }) => span)
    return `  ${index === 0 ? ':' : '|'} ${printProduction(production, isFurther, empty)}${layerComment(spans, grammar)}`
  })
  const [only, ...others] = productions
  if (mark) return [`${name} ${printMark(mark)}`, ...lines, '  ;']
  if (isList || others.length > 0 || only.name || !listShape(unguarded(only.body))) return [name, ...lines, '  ;']
  // A %remove has left a repeat that is no list, and only another can.
  return [name, ...lines, `  | ${name} :: ${name}IsNoList`, '  ;', `%remove ${name}IsNoList ;`]
}

function printMark({ name, count, above }: NodeMark): string {
  return `#${name?.text ?? 'void'}${count !== undefined ? `(${count})` : above !== undefined ? `(>${above})` : ''}`
}

function printProduction({ body, name, precedence }: Production, isFurther: boolean, empty: string): string {
  const parts = [body.kind === 'choice' ? `( ${printExpansion(body, empty)} )` : printExpansion(body, empty)]
  if (name) parts.push(`::${isFurther ? '+' : ''} ${name.text}`)
  if (precedence) parts.push(`%${precedence.associativity} ${precedence.level}`)
  return parts.join(' ')
}

function printLabel(label: Label | undefined): string {
  return label ? `${label.text}${label.isArray ? '+' : ''}=` : ''
}

function printSymbol({ kind, text, except, label, isSingle }: SymbolUse): string {
  if (isSingle) return `${printLabel(label)}%single(${text})`
  return (
    printLabel(label) + (except ? `~(${except.map(printSymbol).join(' | ')})` : kind === 'literal' ? quote(text) : text)
  )
}

/** `empty` is how to write nothing, in a grammar that may define the word `EMPTY`. */
function printExpansion(expansion: Expansion, empty: string): string {
  const print = (item: Expansion): string => printExpansion(item, empty)
  const grouped = (item: Expansion): string => (item.kind === 'choice' ? `( ${print(item)} )` : print(item))
  switch (expansion.kind) {
    case 'name':
    case 'literal':
    case 'any':
      return printSymbol(expansion)
    case 'sequence':
      return expansion.items.map(grouped).join(' ') || empty
    case 'choice':
      return expansion.items.map(grouped).join(' | ')
    case 'option':
      return expansion.isLazy ? `( ${print(expansion.item)} )??` : `[ ${print(expansion.item)} ]`
    case 'repeat': {
      const { item, min, isLazy, isAnyOrder } = expansion
      if (isAnyOrder && isSymbol(item)) return `${printLabel(item.label)}%anyorder(${item.text})`
      return `( ${print(item)} )${min === 0 ? '*' : '+'}${isLazy ? '?' : ''}`
    }
    case 'guard':
      return `${expansion.isNegated ? '!' : ''}LOOKAHEAD( ${print(expansion.item)} )`
    case 'when':
    case 'unless':
    case 'then':
      return `%${expansion.kind}(${expansion.name.text})`
    case 'eof':
      return 'EOF'
  }
}
