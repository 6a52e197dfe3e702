import { OTHER } from '@aheadjs/runtime/format'
import { isActiveIn, isGuestRule } from '../../compose/compose-tokens.js'
import type { Grammar, Lexeme } from '../../compose/grammar.js'
import { statementsOf } from '../../compose/statements.js'
import { onceEach } from '../../support/recent-map.js'
import { type Diagnostic, error, warning } from '../../text/diagnostic.js'
import { textOf } from '../../text/source.js'
import { contains } from './char-set.js'
import { type Demands, describeDemand } from './demands.js'
import { type Dfa, buildDfa, matchesOf } from './dfa.js'
import type { LexicalState, Matcher } from './lexical-state.js'
import { type Nfa, TooLarge, buildNfas } from './nfa.js'

const MOST_UNRULY = 8

export function analyseLexer(
  grammar: Grammar,
  unruly: ReadonlySet<number> = new Set(),
): {
  states: LexicalState[]
  demands: Demands
  diagnostics: Diagnostic[]
} {
  const asked = grammar.tokenTypes.flatMap(({ demand }) => (demand && !isGuestRule(demand) ? demand : []))
  const lexemes = [...grammar.lexemes, ...asked]
  try {
    const nfas = buildNfas(lexemes, grammar, unruly)
    const matcherOf = onceEach((lexeme: Lexeme): Matcher => {
      const { start, nested } = nfas[lexemes.indexOf(lexeme)]
      return { lexeme, dfa: buildDfa([start]), nested }
    })
    const states = grammar.states.map((name) => analyseState(name, grammar.lexemes, nfas, matcherOf))
    const demands = new Map(
      grammar.tokenTypes.flatMap(({ id, demand }) =>
        demand ? [[id, describeDemand(isGuestRule(demand) ? undefined : matcherOf(demand), states, grammar)]] : [],
      ),
    )
    return { states, demands, diagnostics: unreachableTokens(grammar, states) }
  } catch (thrown) {
    if (!(thrown instanceof TooLarge)) throw thrown
    const { declaration = grammar.declarations[0] } = lexemes[thrown.lexeme]
    // An imported token cannot be rewritten, so its states are made as the text asks for them.
    if (declaration.isInOrder && !unruly.has(thrown.lexeme) && unruly.size < MOST_UNRULY)
      return analyseLexer(grammar, new Set([...unruly, thrown.lexeme]))
    const message = `The token ${nameOf(declaration)} needs too large an automaton`
    const hint =
      'Large counts, and counts after a repeat that overlaps them, multiply its states. Check those in a refinement.'
    return { states: [], demands: new Map(), diagnostics: [error('too-large', message, declaration.span, { hint })] }
  }
}

export function isPlainToken({ role, change, declaration }: Lexeme): boolean {
  return role === 'TOKEN' && !change && !declaration?.end
}

function analyseState(
  name: string,
  lexemes: readonly Lexeme[],
  nfas: readonly Nfa[],
  matcherOf: (lexeme: Lexeme) => Matcher,
): LexicalState {
  const active = lexemes.filter((lexeme) => isActiveIn(lexeme, name))
  const nested = lexemes.filter((lexeme, index) => nfas[index].nested && isActiveIn(lexeme, name))
  const dfaWithout = (left: ReadonlySet<Lexeme>): Dfa =>
    buildDfa(
      lexemes.flatMap((lexeme, index) =>
        isActiveIn(lexeme, name) && !left.has(lexeme) && !nfas[index].nested ? nfas[index].start : [],
      ),
    )

  const spellings = new Map<string, Lexeme[]>()
  for (const lexeme of active) {
    const text = lexeme.pattern.kind === 'text' && lexeme.pattern.text.toLowerCase()
    if (text) spellings.set(text, [...(spellings.get(text) ?? []), lexeme])
  }
  // Spellings that differ only in case stay in the automaton, which settles their tie.
  const words = [...spellings.values()].flatMap((alike) =>
    alike.length === 1 &&
    isPlainToken(alike[0]) &&
    alike[0].type!.id > OTHER + 1 &&
    !alike[0].declaration?.as &&
    /^(?=.*[\w$])[!-~]+$/.test(alike[0].type!.text!)
      ? alike
      : [],
  )
  const wordless = dfaWithout(new Set(words))
  const hosts = new Map(words.map((word) => [word, winnersOf(word, wordless).map((index) => lexemes[index])]))
  const ranks = new Map(lexemes.map((lexeme, rank) => [lexeme, rank]))
  const keywords = words.filter((word) =>
    hosts
      .get(word)!
      .every((host) => host && isPlainToken(host) && host.type!.id !== OTHER && ranks.get(host)! > ranks.get(word)!),
  )
  return {
    name,
    dfa: keywords.length === words.length ? wordless : dfaWithout(new Set(keywords)),
    keywords,
    nested: nested.map(matcherOf),
    keywordHosts: [...new Set(keywords.flatMap((word) => hosts.get(word)!.map(({ type }) => type!.id)))],
  }
}

/** What the automaton makes of each spelling of a word: a lexeme, or -1. */
function winnersOf({ type, ignoreCase }: Lexeme, { states }: Dfa): number[] {
  let current = new Set([0])
  for (const char of type!.text!) {
    const codes = (ignoreCase ? [char.toLowerCase(), char.toUpperCase()] : [char]).map((each) => each.charCodeAt(0))
    const step = (state: number): number[] =>
      codes.map((code) => states[state]?.edges.find(({ chars }) => contains(chars, code))?.to ?? -1)
    current = new Set([...current].flatMap(step))
  }
  // A word that something else wins at the end of the text stays in the automaton.
  return [...current].map((state) => (states[state]?.atEnd === undefined ? (states[state]?.accepts ?? -1) : -1))
}

function unreachableTokens({ lexemes, layers }: Grammar, states: readonly LexicalState[]): Diagnostic[] {
  const meant = new Set(statementsOf(layers, 'ambiguous').map(({ name }) => name.text))
  const winners = new Set(
    states.flatMap(({ dfa, keywords, nested }) => [
      ...keywords,
      ...nested.map(({ lexeme }) => lexeme),
      ...dfa.states.flatMap(matchesOf).map((index) => lexemes[index]),
    ]),
  )
  return lexemes.flatMap((lexeme, index) => {
    const { declaration } = lexeme
    // Skipping again what is already skipped does no harm.
    const rival = lexemes[states.map(({ dfa }) => dfa.beatenBy.get(index)).find((each) => each !== undefined) ?? -1] as
      | Lexeme
      | undefined
    if (!declaration || winners.has(lexeme) || (lexeme.type?.isTrivia && rival?.type?.isTrivia && !lexeme.change))
      return []
    // IDENTIFIER is named there for the sake of soft keywords.
    if (declaration.name && declaration.name.text !== 'IDENTIFIER' && meant.has(declaration.name.text)) return []
    const winner = rival?.declaration
      ? nameOf(rival.declaration)
      : rival?.type?.isTrivia
        ? 'the built-in trivia'
        : rival?.type?.name
    const message = `The token ${nameOf(declaration)} can never match${winner ? `: ${winner} wins on the same text` : ''}`
    const related = rival?.declaration && [{ message: `${winner} is here`, span: rival.declaration.span }]
    const hint =
      rival && !rival.declaration && rival.type?.isTrivia ? 'Set DEFAULT_TRIVIA = false in the options.' : undefined
    return [warning('unreachable-token', message, declaration.span, { related, hint })]
  })
}

function nameOf({ name, span }: NonNullable<Lexeme['declaration']>): string {
  return name?.text ?? textOf(span)
}
