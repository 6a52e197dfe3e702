// Layers that were not written for each other. Whatever they make, each stage gives a result or a located diagnostic.
import { readFileSync, readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { describeClasses } from '../src/compile/compile-grammar.js'
import { grammarTypes } from '../src/declare/grammar-types.js'
import { inspect } from '../src/inspect/inspect.js'
import { printGrammar } from '../src/print/print-grammar.js'
import { readGrammar } from '../src/read/read-grammar.js'
import { attempt, compile } from './support/compile.js'
import { caseCount, createRandom } from './support/random.js'

const textsIn = (folder) => {
  const root = new URL(`../../../${folder}/`, import.meta.url)
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith('.b'))
  const texts = files.sort().map((file) => readFileSync(new URL(file, root), 'utf8'))
  // A guest is loaded from its files, which these layers lack.
  return texts.filter((text) => !text.includes('%embed'))
}

/** Gives whether they made a language. */
function expectComposable(texts, inputs = []) {
  const about = texts.join('\n--\n')
  const read = texts.map((text, at) => readGrammar({ path: `/layer${at + 1}.b`, text }).syntax)
  if (!read.some(({ statements }) => statements.some(({ kind }) => kind === 'rule'))) return false
  try {
    // Refinements, declarations and the language server ask for the classes of a grammar with errors too.
    const layers = read.map((syntax) => ({ name: syntax.file.path, grammars: [syntax] }))
    printGrammar(describeClasses(layers).grammar)
    grammarTypes(layers)
    const { language, compiled, diagnostics } = compile(...texts)
    for (const { span } of diagnostics) expect(span.file.text.length).toBeGreaterThanOrEqual(Math.max(1, span.end))
    if (!language) expect(diagnostics.map(({ severity }) => severity)).toContain('error')
    if (!language || !inputs.length) return Boolean(language)

    inspect(compiled, (text, start) => {
      const result = attempt(language, text, { start })
      return typeof result === 'string' ? language.parse(text, { start }).dump() : undefined
    })
    const printed = compile(printGrammar(compiled.grammar))
    expect(printed.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([])
    // The helper builds nothing from a grammar that is all %abstract.
    for (const input of printed.language ? inputs : [])
      expect(attempt(printed.language, input), input).toBe(attempt(language, input))
    return true
  } catch (error) {
    throw new Error(`${error.message}, with\n${about}`, { cause: error })
  }
}

/** So few names that the layers clash: one's list is another's class, token or removed rule. */
function randomLayer(random) {
  const name = () => random.pick(random.chance(98) ? ['A', 'B', 'C', 'D'] : ['AstList', 'AstNode', 'Token', 'EOF'])
  const literal = () => `"${random.pick([...'abc,'])}"`
  const part = () => random.pick([name, literal, literal, () => random.pick(['x', 'y'])])()
  const symbol = () =>
    random.pick(['', '', '', 'x=', 'y=', 'y+=']) +
    (random.chance(65) ? literal() : random.chance(90) ? name() : `%single(${name()})`)
  const element = () =>
    random.chance(60)
      ? symbol()
      : random.pick([
          () => `[ ${symbol()} ]`,
          () => `[ ${symbol()} ${symbol()} ]`,
          () => `( ${symbol()} | ${symbol()} )`,
          () => `( ${symbol()} )${random.pick(['*', '+'])}`,
          () => (random.chance(50) ? `%anyorder(${name()})` : `!LOOKAHEAD(${symbol()})`),
        ])()
  const body = () => random.several(1, 3, element).join(' ')
  const list = (item = symbol()) => random.pick([`( ${item} )*`, `( ${item} )+`, `${item} ( "," ${item} )*`])
  const className = () => (random.chance(30) ? name() : `N${random.below(3)}`)
  const alternative = () =>
    random.pick([
      name,
      body,
      () => `${body()} ::${random.chance(20) ? '+' : ''} ${className()}`,
      () => `${random.chance(25) ? 'super ' : ''}${body()} :: ${className()}`,
    ])()
  const narrowing = () =>
    random.chance(25)
      ? `drop ${part()} ${random.pick(['with', 'without'])} ${part()}`
      : `${random.pick(['drop', 'require', 'single'])} ${part()}`
  const rule = () => `${name()} : ${random.several(1, 2, alternative).join(' | ')} ;`
  const statement = random.pick.bind(undefined, [
    rule,
    rule,
    rule,
    () => `${name()} : ${list()} ;`,
    () => `${name()} : ${list()} ;`,
    () => `%remove ${className()} ;`,
    () => `%narrow ${className()} : ${narrowing()} ;`,
    () => `%extend ${className()} ${random.pick(['before', 'after'])} ${part()} : ${element()} ;`,
    () =>
      random.pick([
        `%abstract ${name()} ;`,
        `%start ${name()} ;`,
        `${literal()} ${name()}`,
        `${name()} #${random.pick(['void', className()])} : ${body()} ;`,
        'options { IN_ORDER = true; } options',
      ]),
  ])
  return random.several(1, 2, () => statement()()).join('\n')
}

test('random layers that share their names', () => {
  const random = createRandom()
  let built = 0
  for (let count = 0; count < caseCount(600); count++) {
    const layers = random.several(1, 3, () => randomLayer(random))
    const inputs = random.several(6, 6, () => random.several(0, 3, () => random.pick([...'abc,'])).join(' '))
    if (expectComposable([...layers, ...(random.chance(70) ? ['%abstract A, B, C, D ;'] : [])], inputs)) built++
  }
  expect(built).toBeGreaterThan(caseCount(600) / 10)
})

test.each([
  ['a class that has the name of a list', 'L : ( "a" )+ ; A : "b" ;', 'A : "c" "d" :: L ;'],
  ['an alternative for a list that was removed', 'L : ( "a" )+ ;', '%remove L ;', 'L : "b" :: B ;'],
])('%s is an error', (_, ...layers) => {
  expect(expectComposable(layers)).toBe(false)
})

test('a list that was removed can be labelled, made single and printed', () => {
  expect(
    expectComposable(['A : "b" [ %single(L) ] :: B ; L : ( "a" )+ ; %label "a list" L ;', '%remove L ;'], ['b', 'b a']),
  ).toBe(true)
})

test('layers of different languages', () => {
  const random = createRandom()
  const [shipped, samples] = [textsIn('packages/models/sql'), textsIn('test/conformance')]
  expectComposable(shipped)
  let built = 0
  for (let count = 0; count < caseCount(600) / 20; count++) {
    expectComposable(random.several(2, 30, () => random.pick(shipped)))
    if (expectComposable(random.several(2, 3, () => random.pick(samples)))) built++
  }
  expect(built).toBeGreaterThan(caseCount(600) / 200)
})
