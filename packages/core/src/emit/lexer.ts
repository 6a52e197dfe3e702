// The function that reads one token, and the trivia before it.
import { EOF, INVALID, OTHER } from '@aheadjs/runtime/format'
import type { Analysis } from '../analyse/analyse.js'
import { aimIn, aimOf, aimsOf } from '../analyse/lexer/aims.js'
import { type CharSet, clip, contains, fromRanges, overlaps, rangesOf } from '../analyse/lexer/char-set.js'
import { matchesOf } from '../analyse/lexer/dfa.js'
import { isPlainToken } from '../analyse/lexer/lexer.js'
import { type LexicalState, type Matcher, firstCharsOf } from '../analyse/lexer/lexical-state.js'
import { isActiveIn } from '../compose/compose-tokens.js'
import type { Grammar, Lexeme } from '../compose/grammar.js'
import { changesOf } from '../read/patterns.js'
import { type DeadEnds, READ_UNIT, emitAutomaton, skipWhile } from './automaton.js'
import { ASCII, CharTests } from './char-tests.js'
import { type Code, PURE, quote } from './code.js'
import { emitTokenTable } from './token-table.js'
import type { TokenSets } from './token-sets.js'

const MOST_KEYWORDS_COMPARED = 6
/** After running this far past its last match, the lexer takes care not to go the same way again. */
const FAR_IN_VAIN = 32
/** With more edges than this, optimising the function takes an engine longer than its speed ever wins back. */
const MOST_BRANCHES = 150
const LIMIT = 'const limit = at < p.vainTo ? 0 : length;'

export function emitLexer({ grammar, lexicalStates, demands }: Analysis, sets: TokenSets): Code {
  const { lexemes, tokenTypes } = grammar
  const tests = new CharTests()
  const deadEnds: DeadEnds = { count: 0 }
  const machines = new Map<Lexeme, { name: string; code: string }>()
  const hasMore = lexemes.some(({ role }) => role === 'MORE')
  const hasEnds = lexemes.some(({ declaration }) => declaration?.end)
  // A plain token's kind is its id. Any other lexeme's kind comes after the ids, and picks an action.
  const actions = new Map<string, { kind: number; code: Code }>()
  const kindOf = (index: number): string =>
    isPlainToken(lexemes[index]) ? sets.id(numberOf(index)) : `${numberOf(index)}`
  const numberOf = (index: number): number => {
    if (isPlainToken(lexemes[index])) return lexemes[index].type!.id
    const code = actionOf(lexemes[index], grammar, hasMore)
    const key = JSON.stringify(code)
    if (!actions.has(key)) actions.set(key, { kind: tokenTypes.length + actions.size, code })
    return actions.get(key)!.kind
  }

  const aimOfMore = `[${grammar.states.map((state) => aimIn(state, lexemes)).join()}][p.state]`
  const inEachState = (write: (state: LexicalState, index: number) => Code): Code =>
    lexicalStates.length === 1
      ? write(lexicalStates[0], 0)
      : [
          'switch (p.state) {',
          lexicalStates.map((state, index) => [`case ${index}: {`, write(state, index), 'break;', '}']),
          '}',
        ]

  const skipping = inEachState((state) => {
    const blanks = blanksOf(state, grammar)
    if (!blanks.length) return `c = ${READ_UNIT};`
    // When trivia is wanted, blanks go through the automaton like any match.
    return [skipWhile(`c < ${blanks.at(-1)} && ${tests.test(blanks)} && trivia === undefined`), 'start = at;']
  })
  const isWholeIn =
    ({ keywordHosts, nested }: LexicalState) =>
    (index: number): boolean =>
      !nested.length && isPlainToken(lexemes[index]) && !keywordHosts.includes(lexemes[index].type!.id)
  const tabled = tooLargeForBranches(lexicalStates)
  const tables: string[] = []
  const matching = inEachState((state, index) => [
    emptyMatch(state),
    tabled.includes(state)
      ? runTable(state)
      : emitAutomaton(
          state.dfa,
          { kindOf, isWhole: isWholeIn(state), aims: aimsOf(state.dfa, lexemes) },
          tests,
          deadEnds,
        ),
    findKeyword(state, index, sets),
    state.nested.map((matcher) => tryNested(matcher, state)),
  ])
  const demanded = [...demands].map(([id, { matcher }]) => matcher && emitDemand(id, matcher))

  function runTable({ dfa }: LexicalState): Code {
    const name = `table${tables.length}`
    tables.push(`const ${name} = ${emitTokenTable(dfa, numberOf, aimsOf(dfa, lexemes), deadEnds)};`)
    return [
      `c = ${name}.run(p, text, at);`,
      `at = ${name}.reach, aim = ${name}.aim;`,
      `if (c >= 0) kind = c, end = ${name}.end;`,
    ]
  }

  /** A match of no text is of use only if it changes the state. */
  function emptyMatch({ dfa }: LexicalState): Code {
    const [{ accepts }] = dfa.states
    return lexemes[accepts]?.change && `if (kernel.mayStall(p, at)) kind = ${kindOf(accepts)};`
  }

  function machineOf({ lexeme, nested }: Matcher): string {
    if (!machines.has(lexeme)) machines.set(lexeme, { name: `nested${machines.size}`, code: JSON.stringify(nested) })
    return machines.get(lexeme)!.name
  }

  function tryNested(matcher: Matcher, { dfa, keywords, nested }: LexicalState): Code {
    const index = lexemes.indexOf(matcher.lexeme)
    const rivals = [
      ...dfa.states.flatMap(matchesOf),
      ...[...keywords, ...nested.map(({ lexeme }) => lexeme)].map((each) => lexemes.indexOf(each)),
    ]
    const losers = [...new Set(rivals.filter((rival) => rival > index).map(kindOf))]
    return [
      'c = text.codePointAt(begin);',
      `if (${tests.test(firstCharsOf(matcher.dfa))}) {`,
      `const to = ${machineOf(matcher)}.match(p, text, begin);`,
      `if (to > end${losers.length ? ` || (to === end && [${losers.join(', ')}].includes(kind))` : ''}) kind = ${kindOf(index)}, end = to;`,
      `else if (${machineOf(matcher)}.reach > at) at = ${machineOf(matcher)}.reach, aim = ${aimOf(matcher.lexeme, lexemes)};`,
      '}',
    ]
  }

  /** Gives the end of the longest match, or -1. */
  function emitDemand(id: number, matcher: Matcher): Code {
    const { count } = deadEnds
    const automaton =
      !matcher.nested && emitAutomaton(matcher.dfa, { kindOf: () => '1', isWhole: () => false }, tests, deadEnds)
    const body = [
      'const length = text.length;',
      `let at = begin, end = -1, kind, c = ${READ_UNIT};`,
      deadEnds.count > count && LIMIT,
      automaton,
      'if (at === length) p.ranOut();',
      deadEnds.count > count && `if (at - Math.max(begin, end) > ${FAR_IN_VAIN} && at > p.vainTo) p.vainTo = at;`,
      'return end;',
    ]
    return [
      `function demand${id}(p, text, begin) {`,
      automaton ? body : `return ${machineOf(matcher)}.match(p, text, begin);`,
      '}',
      '',
    ]
  }

  return [
    tests.declare(),
    tables,
    hasEnds && `const endOf = ${PURE} kernel.endFinder($Parser);`,
    lexicalStates.map(declareKeywords),
    [...machines.values()].map(({ name, code }) => `const ${name} = ${PURE} new kernel.PatternMachine(${code});`),
    '',
    demanded,
    'function scanText(p) {',
    'const tape = p.tape, text = tape.text, length = text.length, from = p.offset, trivia = p.trivia;',
    hasEnds && 'let cut = text;',
    `let start = from, end = from, kind${hasMore ? ', firstState' : ''};`,
    !readsMark(lexicalStates[0], grammar) && [
      'if (from === 0 && text.charCodeAt(0) === 0xfeff) {',
      `if (trivia !== undefined) p.noteTrivia(${tokenTypes.findIndex(({ category, isTrivia }) => isTrivia && category === 'whitespace')}, 0, 1);`,
      'start = end = 1;',
      '}',
    ],
    'token: for (;;) {',
    hasEnds && ['const text = cut, length = text.length;', 'cut = tape.text;'],
    'let at = end, aim = 0, c;',
    skipping,
    hasMore && 'if (start === at) firstState = p.state;',
    `kind = ${INVALID}, end = at;`,
    'const begin = at;',
    'if (c < 0) {',
    'p.ranOut();',
    hasMore ? [`if (start === at) kind = ${EOF};`, `else p.overrun(kind, start, at, ${aimOfMore});`] : `kind = ${EOF};`,
    'break;',
    '}',
    deadEnds.count > 0 && LIMIT,
    matching,
    `if (at === ${hasEnds ? 'tape.text.length' : 'length'}) p.ranOut();`,
    deadEnds.count > 0 && `if (at - end > ${FAR_IN_VAIN} && at > p.vainTo) p.vainTo = at;`,
    hasMore && `if (kind === ${INVALID} && start < begin) aim = ${aimOfMore};`,
    `if (aim !== 0 && (at > end || kind <= ${OTHER}) && (at = p.overrun(kind, start, at, aim)) > end) {`,
    `end = at;`,
    `if (kind > ${OTHER}) kind = ${INVALID};`,
    '}',
    `if (kind === ${INVALID}) {`,
    hasMore && 'p.state = firstState;',
    'if (end === start) end += text.codePointAt(end) > 65535 ? 2 : 1;',
    '}',
    `if (kind < ${tokenTypes.length}) break;`,
    ['switch (kind) {', [...actions.values()].map(({ kind, code }) => [`case ${kind}: {`, code, '}']), '}'],
    'break;',
    '}',
    'p.offset = end;',
    'return kernel.append(tape, kind, from, start, end);',
    '}',
    '',
  ]
}

function tooLargeForBranches(states: readonly LexicalState[]): LexicalState[] {
  const sizeOf = ({ dfa }: LexicalState): number => dfa.states.reduce((sum, { edges }) => sum + edges.length, 0)
  let total = 0
  return states.toSorted((a, b) => sizeOf(a) - sizeOf(b)).filter((state) => (total += sizeOf(state)) > MOST_BRANCHES)
}

/** An imported grammar may have a token for the byte-order mark. Otherwise that is trivia. */
function readsMark({ dfa: { states } }: LexicalState, { options }: Grammar): boolean {
  const targetOf = (code: number): number | undefined => states[0].edges.find(({ chars }) => contains(chars, code))?.to
  // A token for any character does not count.
  return !options.defaultTokens && targetOf(0xfeff) !== undefined && targetOf(0xfeff) !== targetOf(0xfefe)
}

export function changeState({ change }: Lexeme, { states }: Grammar): Code {
  return changesOf(change).map((each) => [
    each.kind === 'push' && 'p.stateStack.push(p.state);',
    `p.state = ${each.kind === 'pop' ? 'p.stateStack.pop() ?? 0' : states.indexOf(each.state.text)};`,
  ])
}

/** If the token turns out shorter than its match, that much of the text is matched again. */
function findEnd({ declaration }: Lexeme): Code {
  return (
    declaration?.end && [
      `const to = endOf(p, ${quote(declaration.end.text)}, begin, end);`,
      'if (typeof to === "string") return kernel.appendUnfinished(p, from, start, to);',
      ['if (to < end) {', 'cut = text.slice(0, to), end = begin;', 'continue;', '}'],
      'end = to;',
    ]
  )
}

/** Ends with `continue` to read on, or with `break` to give a token. */
function actionOf(lexeme: Lexeme, grammar: Grammar, hasMore: boolean): Code {
  const { role, type, comment } = lexeme
  const move = [findEnd(lexeme), changeState(lexeme, grammar)]
  if (role === 'MORE') return [move, 'continue;']
  if (role === 'TOKEN') return [move, `kind = ${type!.id};`, 'break;']
  return [
    comment === 'line' && 'end = kernel.lineEnd(text, end);',
    comment === 'block' && [
      `end = text.indexOf(${JSON.stringify('*/')}, end) + 2;`,
      'if (end === 1) {',
      `p.overrun(${INVALID}, start, length, ${type!.id});`,
      'p.ranOut();',
      `kind = ${INVALID}, end = length;`,
      hasMore && 'p.state = firstState;',
      'break;',
      '}',
    ],
    move,
    `if (trivia !== undefined) p.noteTrivia(${type!.id}, start, end);`,
    'start = end;',
    'continue;',
  ]
}

/** The characters that are skipped whatever follows them, so that a tight loop can pass over them. */
function blanksOf({ name, dfa, nested }: LexicalState, { lexemes }: Grammar): CharSet {
  const continuesHere = (lexeme: Lexeme): boolean =>
    lexeme.change
      ? changesOf(lexeme.change).some((each) => each.kind === 'pop' || each.state.text === name)
      : isActiveIn(lexeme, name)
  if (lexemes.some((lexeme) => lexeme.role === 'MORE' && continuesHere(lexeme))) return []
  const blanks = dfa.states[0].edges.filter(({ chars, to }) => {
    const { accepts, atEnd, edges } = dfa.states[to]
    const { type, change, comment, declaration } = lexemes[accepts] ?? {}
    return (
      type?.isTrivia &&
      atEnd === undefined &&
      !change &&
      !declaration?.end &&
      !comment &&
      !nested.some((other) => overlaps(chars, firstCharsOf(other.dfa))) &&
      edges.every((edge) => edge.to === to && edge.chars.join() === chars.join())
    )
  })
  return fromRanges(blanks.flatMap(({ chars }) => rangesOf(clip(chars, 0, ASCII))))
}

function declareKeywords({ keywords }: LexicalState, index: number): Code {
  if (keywords.length <= MOST_KEYWORDS_COMPARED) return undefined
  const idsOf = (ignoreCase: boolean): string =>
    keywords.flatMap((word) => (word.ignoreCase === ignoreCase ? word.type!.id : [])).join()
  return `const keyword${index} = ${PURE} kernel.keywordFinder(types, [${idsOf(false)}], [${idsOf(true)}]);`
}

function findKeyword({ keywords, keywordHosts }: LexicalState, index: number, sets: TokenSets): Code {
  if (!keywords.length) return undefined
  const isHost = keywordHosts.map((id) => `kind === ${sets.id(id)}`).join(' || ')
  if (keywords.length > MOST_KEYWORDS_COMPARED) return `if (${isHost}) kind = keyword${index}(text, begin, end, kind);`
  const compared = keywords.map(({ type, ignoreCase }, at) => {
    const letters = Array.from(type!.text!, (char, offset) => {
      const read = `text.charCodeAt(begin${offset ? ` + ${offset}` : ''})`
      return ignoreCase && /[a-z]/i.test(char)
        ? `(${read} | 32) === ${char.charCodeAt(0) | 32}`
        : `${read} === ${char.charCodeAt(0)}`
    })
    return `${at ? 'else ' : ''}if (${[`end - begin === ${letters.length}`, ...letters].join(' && ')}) kind = ${sets.id(type!.id)};`
  })
  return [`if (${isHost}) {`, compared, '}']
}
