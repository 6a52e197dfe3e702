// What errors call rules and tokens.
import { EOF, INVALID, OTHER } from '@aheadjs/runtime/format'
import type { Grammar, TokenType } from '../compose/grammar.js'
import { shapeOfList } from '../compose/shapes.js'
import { statementsOf } from '../compose/statements.js'
import { reachable } from '../support/graph.js'
import type { Flow } from './flow.js'
import { type Network, successors } from './network.js'
import { type TokenSet, idsOf, unionOf } from './token-set.js'

export interface Labels {
  /** By id. A literal has none, unless it is given one. */
  readonly tokens: ReadonlyMap<number, string>
  /** By rule. One has none if its first tokens say more than its name would. */
  readonly rules: ReadonlyMap<number, { readonly label: string; readonly first: TokenSet }>
}

const MOST_LITERALS_LISTED = 3

const ABBREVIATIONS = new Map(
  `arg argument, attr attribute, bool boolean, char character, cmd command, col column, cond condition, const constant,
   decl declaration, def definition, elem element, exp expression, expr expression, fn function, func function,
   id identifier, ident identifier, int integer, lit literal, nl newline, num number, op operator, param parameter,
   ref reference, stat statement, stmt statement, str string, var variable`
    .split(/,\s+/)
    .map((pair) => pair.split(' ') as [string, string]),
)

/** `SelectStmt` gives "a select statement". */
export function labelFor(name: string): string {
  const words = name
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
    .toLowerCase()
    .split(/[\s_$.]+/)
    .filter(Boolean)
    .map((word) => ABBREVIATIONS.get(word) ?? word)
    .join(' ')
  if (!/^\p{L}/u.test(words)) return name
  if (/[^aisu]s$/.test(words)) return words
  return `${/^(?!uni|us[aeu]|una[r]|utf|eu|one)[aeiou]|^(?:xml|html|sql) /.test(words) ? 'an' : 'a'} ${words}`
}

export function analyseLabels(grammar: Grammar, network: Network, flow: Flow): Labels {
  const { tokenTypes, namedTokens, literalTokens } = grammar
  const given = new Map<string | TokenType, string>()
  for (const { label, symbols } of statementsOf(grammar.layers, 'label'))
    for (const { kind, text } of symbols)
      given.set((kind === 'name' ? namedTokens : literalTokens).get(text) ?? (kind === 'name' ? text : ''), label.text)

  const tokenLabel = (type: TokenType): string | undefined => {
    if (given.has(type)) return given.get(type)
    if (type.id <= OTHER) return type.id === EOF ? 'the end' : type.id === INVALID ? 'a token' : 'any other character'
    // Trivia is spoken of only when it is damaged.
    if (type.isTrivia) return type.category === 'comment' ? 'a comment' : 'a space'
    return type.text ? undefined : labelFor(type.name)
  }

  /** A list is called what its item is. */
  function ruleLabel(name: string, depth = 0): string {
    const rule = grammar.rules.get(name)!
    const item = rule.isList && depth < 5 && shapeOfList(rule).items[0]
    return given.get(name) ?? (item && grammar.rules.has(item.text) ? ruleLabel(item.text, depth + 1) : labelFor(name))
  }

  function isTelling(rule: number): boolean {
    const start = network.starts[rule]
    const ids = idsOf(flow.first[start])
    const plain = ids.map((id) => tokenTypes[id]).filter(({ softFor }) => !softFor.some((id) => ids.includes(id)))
    if (!flow.costs[start]) return false
    if (plain.every(({ text }) => text)) return plain.length > MOST_LITERALS_LISTED
    return plain.length > 1 || flow.costs[start] === 1
  }

  const hasDemands = tokenTypes.some(({ demand }) => demand)
  // Lookahead knows an on-demand token only by the ordinary ones that it hides.
  const demandsAt = (start: number): TokenSet =>
    unionOf(
      [...openingsAt(start, network, flow)]
        .map((pc) => network.code[pc])
        .map((each) => (each.kind === 'token' ? each.tokens : 0n)),
    )

  const rules = network.rules.slice(0, network.firstGuard).flatMap(({ name }, rule) => {
    if (!given.has(name) && !isTelling(rule)) return []
    const start = network.starts[rule]
    return [[rule, { label: ruleLabel(name), first: hasDemands ? demandsAt(start) : flow.first[start] }] as const]
  })
  const tokens = tokenTypes.flatMap((type) => (tokenLabel(type) ? [[type.id, tokenLabel(type)!] as const] : []))
  return { tokens: new Map(tokens), rules: new Map(rules) }
}

/** The instructions that can come from one on, within its rule and those that it `enters`, before a token is read. */
export function openingsAt(
  start: number,
  { code, starts }: Network,
  { costs }: Flow,
  enters: (rule: number) => boolean = () => true,
): Set<number> {
  return reachable([start], (pc) => {
    const instruction = code[pc]
    if (instruction.kind === 'token') return []
    if (instruction.kind !== 'call') return successors(instruction, pc)
    const callee = starts[instruction.rule]
    return [...(enters(instruction.rule) ? [callee] : []), ...(costs[callee] ? [] : [pc + 1])]
  })
}
