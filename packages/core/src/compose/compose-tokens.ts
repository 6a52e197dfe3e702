import { symbolsOf } from '../read/expansions.js'
import { changesOf } from '../read/patterns.js'
import type { SymbolUse, TokenDeclaration } from '../read/syntax.js'
import { textOf } from '../text/source.js'
import { builtInBlank, builtInPatterns } from './built-in-tokens.js'
import { guessCategory } from './categories.js'
import { endsLongerToken } from './endings.js'
import type { Grammar, GrammarLayer, GuestRule, Lexeme, TokenType } from './grammar.js'
import { statementsOf } from './statements.js'

type Tokens = Omit<Grammar, 'layers' | 'rules' | 'start' | 'options'>
type Draft = { -readonly [Key in keyof TokenType]: TokenType[Key] }

const DEFAULT = ['DEFAULT']
const LAST_RESORTS = ['IDENTIFIER', 'OTHER']

export function composeTokens(
  layers: readonly GrammarLayer[],
  rules: Grammar['rules'],
  options: Grammar['options'],
): Tokens {
  const declarations = applyOverrides(layers)
  const namedPatterns = new Map([
    ...builtInPatterns,
    ...declarations.flatMap(({ name, pattern }) => (name && pattern ? [[name.text, pattern] as const] : [])),
  ])
  const tokenTypes: Draft[] = []
  const addType = (name: string, category: string, details?: Partial<TokenType>): Draft => {
    const type = { id: tokenTypes.length, name, category, isTrivia: false, softFor: [], ...details }
    tokenTypes.push(type)
    return type
  }
  // The kernel knows the first three by their ids.
  addType('EOF', 'text')
  addType('INVALID', 'invalid')
  const builtIn = new Map(
    [addType('OTHER', 'text'), addType('IDENTIFIER', 'identifier')].map((type) => [type.name, type]),
  )
  const blank = addType('WHITESPACE', 'whitespace', { isTrivia: true })
  const comment = addType('COMMENT', 'comment', { isTrivia: true })

  const namedTokens = new Map(options.defaultTokens ? builtIn : [])
  const literals: Lexeme[] = []
  const patterns: Lexeme[] = []
  const bySpelling = new Map<string, Lexeme[]>()
  const spelledLike = (text: string): Lexeme[] => bySpelling.get(text.toLowerCase()) ?? []
  function addLexeme(lexeme: Lexeme): void {
    const rank = lexeme.pattern.kind === 'text' && !lexeme.declaration?.isInOrder ? literals : patterns
    rank.push(lexeme)
    if (lexeme.pattern.kind !== 'text' || lexeme.declaration?.as) return
    bySpelling.set(lexeme.pattern.text.toLowerCase(), [...spelledLike(lexeme.pattern.text), lexeme])
  }
  const lastResorts = new Map<string, Lexeme>(
    (options.defaultTokens ? LAST_RESORTS : []).map((name) => [
      name,
      plainLexeme(builtInPatterns.get(name)!, 'TOKEN', builtIn.get(name)),
    ]),
  )

  const ignoresCase = ({ ignoreCase, matchesCase }: TokenDeclaration): boolean =>
    ignoreCase || (options.ignoreCase && !matchesCase)

  function declare(declaration: TokenDeclaration): Draft | undefined {
    const { name, pattern, role, states, change } = declaration
    const ignoreCase = ignoresCase(declaration)
    const text = pattern?.kind === 'text' && !declaration.end ? pattern.text : undefined
    const category = guessCategory(declaration, { declarations, patterns: namedPatterns })
    const isTrivia = role !== 'TOKEN'
    const overridden = name && builtIn.get(name.text)
    const lexeme = pattern && { pattern, role, ignoreCase, states, change, declaration }

    if (declaration.isOnDemand && !overridden)
      return addType(name?.text ?? textOf(declaration.span), category, { text, declaration, demand: lexeme })

    // Independent layers may each name the same literal.
    const twin =
      lexeme &&
      text !== undefined &&
      !overridden &&
      !declaration.isInOrder &&
      spelledLike(text).find((other) => isTwin(lexeme, other))
    if (twin) return twin.type as Draft
    let type: Draft | undefined
    if (overridden) type = Object.assign(overridden, { text, isTrivia, declaration })
    else if (isTrivia && !name) type = category === 'comment' ? comment : blank
    else
      type = addType(name?.text ?? JSON.stringify(text ?? `pattern ${tokenTypes.length}`), category, {
        text,
        isTrivia,
        declaration,
      })
    if (lexeme && overridden && !declaration.isInOrder) lastResorts.set(overridden.name, { ...lexeme, type })
    else if (lexeme) addLexeme({ ...lexeme, type })
    return type
  }

  for (const declaration of declarations) {
    const { name, pattern, role, isPrivate, isInOrder, as } = declaration
    if (name && (isPrivate || isInOrder || as || role === 'MORE' || !pattern)) lastResorts.delete(name.text)
    if (name) namedTokens.delete(name.text)
    if (isPrivate) continue
    if (role === 'MORE' || as) {
      const lexeme = {
        ...declaration,
        pattern: pattern!,
        ignoreCase: ignoresCase(declaration),
        declaration,
      }
      addLexeme(lexeme)
      continue
    }
    const type = declare(declaration)!
    if (name) namedTokens.set(name.text, type)
  }

  const literalTokens = new Map<string, Draft>()
  const uses = [...rules.values()].flatMap(({ productions }) => productions.flatMap(({ body }) => symbolsOf(body)))
  uses.push(...statementsOf(layers, 'reserved').flatMap(({ words }) => words))
  const guests = new Set(statementsOf(layers, 'embed').map(({ name }) => name.text))
  for (const { kind, text, span } of uses) {
    const [guest, rule] = kind === 'name' ? text.split('.') : []
    if (rule && guests.has(guest) && !namedTokens.has(text))
      namedTokens.set(text, addType(text, 'text', { demand: { guest, rule } }))
    if (kind !== 'literal' || literalTokens.has(text)) continue
    const pattern = { kind: 'text', text } as const
    const unnamed = { pattern, role: 'TOKEN', isPrivate: false, ignoreCase: false, states: DEFAULT, span } as const
    literalTokens.set(text, findLiteral(spelledLike(text), text) ?? declare(unnamed)!)
  }

  const tokenOf = ({ kind, text }: SymbolUse): Draft | undefined =>
    kind === 'name' ? namedTokens.get(text) : findLiteral(spelledLike(text), text)
  applyCategories(layers, tokenOf)
  applySoftKeywords(layers, tokenOf, tokenTypes)

  // The text of such a token is more than its literal, so errors and completions go by its name.
  const declared = [...literals, ...patterns, ...lastResorts.values()]
  for (const rank of [literals, patterns])
    for (const [at, lexeme] of rank.entries()) {
      const { role, pattern, declaration } = lexeme
      if (declaration?.as && role !== 'MORE') rank[at] = { ...lexeme, type: namedTokens.get(declaration.as.text) }
      if (declaration?.as || role !== 'TOKEN' || pattern.kind !== 'text' || !declaration?.name) continue
      if (!endsLongerToken(lexeme, declared)) continue
      tokenTypes[lexeme.type!.id].text = undefined
      rank[at] = { ...lexeme, pattern: { kind: 'sequence', items: [pattern] } }
    }

  const trivia: Lexeme[] = [
    plainLexeme(builtInBlank, 'SKIP', blank),
    { ...plainLexeme({ kind: 'text', text: '//' }, 'SKIP', comment), comment: 'line' },
    { ...plainLexeme({ kind: 'text', text: '/*' }, 'SKIP', comment), comment: 'block' },
  ]
  return {
    declarations,
    tokenTypes,
    namedTokens,
    literalTokens,
    lexemes: [...literals, ...(options.defaultTrivia ? trivia : []), ...patterns, ...lastResorts.values()],
    patterns: namedPatterns,
    states: [...new Set(['DEFAULT', ...declarations.flatMap(({ states }) => (states === '*' ? [] : states))])],
  }
}

export function isActiveIn({ states }: Pick<Lexeme, 'states'>, state: string): boolean {
  return states === '*' || states.includes(state)
}

/** A later token of the same name takes the earlier one's place. */
function applyOverrides(layers: readonly GrammarLayer[]): TokenDeclaration[] {
  const byName = new Map<unknown, TokenDeclaration>()
  for (const { token } of statementsOf(layers, 'token')) {
    const key = token.name?.text ?? token
    byName.set(key, byName.get(key)?.isInOrder ? { ...token, isInOrder: true } : token)
  }
  return [...byName.values()]
}

function plainLexeme(pattern: Lexeme['pattern'], role: Lexeme['role'], type?: TokenType): Lexeme {
  return { pattern, role, type, ignoreCase: false, states: DEFAULT }
}

function spells({ pattern, ignoreCase }: Lexeme, text: string): boolean {
  return (
    pattern.kind === 'text' && (ignoreCase ? pattern.text.toLowerCase() === text.toLowerCase() : pattern.text === text)
  )
}

function findLiteral(literals: readonly Lexeme[], text: string): Draft | undefined {
  return literals.find((lexeme) => lexeme.role === 'TOKEN' && spells(lexeme, text) && isActiveIn(lexeme, 'DEFAULT'))
    ?.type
}

function isTwin(later: Lexeme, earlier: Lexeme): boolean {
  if (later.declaration?.end || earlier.declaration?.end) return false
  if (later.declaration?.matchesCase && earlier.ignoreCase) return false
  const behaviour = ({ role, states, change }: Lexeme): string =>
    [role, states, changesOf(change).map((each) => [each.kind, 'state' in each && each.state.text])].join()
  const { text } = later.pattern as { text: string }
  const isCovered = earlier.ignoreCase || !later.ignoreCase || text.toLowerCase() === text.toUpperCase()
  return isCovered && spells(earlier, text) && behaviour(later) === behaviour(earlier)
}

type TokenFinder = (symbol: SymbolUse) => Draft | undefined

function applyCategories(layers: readonly GrammarLayer[], tokenOf: TokenFinder): void {
  for (const { category, tokens } of statementsOf(layers, 'category'))
    for (const type of tokens.map(tokenOf)) if (type) type.category = category.text
}

function applySoftKeywords(layers: readonly GrammarLayer[], tokenOf: TokenFinder, tokenTypes: readonly Draft[]): void {
  for (const { words, as } of statementsOf(layers, 'soft')) {
    const target = tokenOf(as)
    for (const type of words.map(tokenOf)) if (type && target) type.softFor = [...type.softFor, target.id]
  }
  // What may stand in for a soft keyword may stand in for its targets too.
  for (const type of tokenTypes) {
    const targets = new Set(type.softFor)
    for (const id of targets) for (const further of tokenTypes[id].softFor) targets.add(further)
    targets.delete(type.id)
    type.softFor = [...targets]
  }
}

export function isGuestRule(demand: TokenType['demand']): demand is GuestRule {
  return demand !== undefined && 'guest' in demand
}
