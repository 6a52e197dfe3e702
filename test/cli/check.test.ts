import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildLanguage, loadLanguage } from '../support/language.js'
import { createProject, repository } from '../support/project.js'
import { ahead, calculator, outline, succeed } from './support.js'

function filesOf(grammars) {
  const layers = Object.fromEntries(grammars.map((text, index) => [`${index}.b`, text]))
  return { 'all.equation': Object.keys(layers).join(' '), ...layers }
}

async function check(project, equation = 'all') {
  return JSON.parse(await succeed(project, ['check', equation, '--json'])).equations[0]
}

async function findings(code, ...grammars) {
  return (await check(createProject(filesOf(grammars)))).findings.filter((finding) => finding.code === code)
}

const base = 'Statement : "if" IDENTIFIER Statement :: If | IDENTIFIER ";" :: Call ;'
const withElse = 'Statement : super [ "else" Statement ] :: If ;'

test('it finds the dangling else and the captured name, as the manual shows them', async () => {
  const project = createProject({ 'all.equation': 'base.b else.b', 'base.b': base, 'else.b': withElse })
  const report = await succeed(project, ['check', 'all'])
  const examples = [...readFileSync(join(repository, 'docs/command.md'), 'utf8').matchAll(/^```text\n(.*?)```/gms)]
  expect(examples).toHaveLength(2)
  for (const [, example] of examples) expect(report).toContain(example)
  expect(report).toMatch(/\nall.equation: 0 errors, 2 warnings\n$/)
  expect((await ahead(project, ['check', 'all', '--strict'])).status).toBe(1)
})

test('a layer can say that an ambiguity is meant, but not for the layers after it', async () => {
  const meant = `${withElse} %ambiguous Statement ;`
  expect(await findings('ambiguity', base, meant)).toEqual([])
  expect((await findings('ambiguity', `${base} %ambiguous Statement ;`, withElse)).map(({ layer }) => layer)).toEqual([
    '1.b',
  ])
})

test('a layer can say that the inputs with some token are meant to be ambiguous', async () => {
  const holes = 'TOKEN : { <HOLE: "_"> } %soft HOLE as "+" ; %soft HOLE as "-" ;'
  const signs = 'Sign : "+" :: Plus | "-" :: Minus ;'
  expect(await findings('ambiguity', `${signs} ${holes}`)).toHaveLength(1)
  expect(await findings('ambiguity', `${signs} ${holes} %ambiguous HOLE ;`)).toEqual([])
})

test('a layer can say that a word is meant to be reserved', async () => {
  expect(await findings('reserved-word', base, withElse)).toHaveLength(1)
  expect(await findings('reserved-word', base, `${withElse} %reserved "else" ;`)).toEqual([])
  const { default: language } = await buildLanguage(filesOf([base, '%reserved "goto" ;']))
  expect(() => language.parse('goto ;')).toThrow('"goto"')
})

test('an ambiguity belongs to the layer that brought it in', async () => {
  const found = await findings('ambiguity', base, withElse, 'Statement : ["try"] super :: If | ";" :: Nothing ;')
  expect(found.map(({ layer }) => layer)).toEqual(['1.b'])
})

test.each([
  [
    'two alternatives',
    ['S : A | B ; A : IDENTIFIER "=" "1" :: X ; B : IDENTIFIER C :: Y ; C : "=" "1" :: Z ;'],
    'a = 1',
  ],
  ['a split', ['S : (W)+ ; W : IDENTIFIER [IDENTIFIER] :: Words ;'], 'a b'],
  ['only the fields', ['S : "go" [from=IDENTIFIER] [to=IDENTIFIER] :: Go ;'], 'go a'],
  [
    'a soft keyword',
    ['S : "get" [IDENTIFIER] :: Get ;', '%soft "all" as IDENTIFIER ; S : super [All] :: Get ; All : "all" :: Every ;'],
    'get all',
  ],
  [
    'a cast',
    [
      'E : "(" IDENTIFIER ")" E :: Cast %right 9 | "(" E ")" :: Group | "-" E :: Neg %right 9 | E "-" E :: Sub %left 1 | IDENTIFIER :: Name ;',
    ],
    '( a ) - b',
  ],
  ['a guard that holds', ['S : LOOKAHEAD("a" "b") "a" ["b"] :: X | T ; T : "a" ["b"] :: Y ;'], 'a b'],
  [
    'lexical states',
    [
      'TOKEN : { <OPEN: "<"> : IN } <IN> TOKEN : { <CH: ~[">"]> | <CLOSE: ">"> : DEFAULT } S : OPEN (T)* CLOSE :: Tag ; T : (CH)+ ;',
    ],
    '<ab>',
  ],
])('an ambiguity through %s', async (_, grammars, input) => {
  const found = await findings('ambiguity', ...grammars)
  expect(found.map((finding) => finding.input)).toEqual([input])
  const [first, second] = found[0].trees
  const { default: language } = await buildLanguage(filesOf(grammars))
  expect(first.replace(/\b\w+=/g, '')).toBe(outline(language.parse(input)))
  expect(second).not.toBe(first)
})

test.each([
  [
    'precedence',
    'E : E "+" E :: Add %left 1 | E "^" E :: Pow %right 3 | E "<" E :: Less %nonassoc 0 | "-" E :: Neg %right 2 | E "!" :: Fact | "(" E ")" :: Group | "1" :: One ;',
  ],
  ['unbounded lookahead', 'S : N "x" :: X | M "y" :: Y ; N : "(" [N] ")" :: P ; M : "(" [M] ")" :: Q ;'],
  ['a guard that fails', 'S : LOOKAHEAD("a" "c") "a" ["c"] :: X | T ; T : "a" :: Y ;'],
])('%s is no ambiguity', async (_, grammar) => {
  expect(await findings('ambiguity', grammar)).toEqual([])
})

test.each([
  ['a literal', ['S : "from" IDENTIFIER :: From ;', 'S : super ["limit" IDENTIFIER] :: From ;'], ['limit']],
  ['a renamed token', ['"use" USE S : USE IDENTIFIER :: Use | IDENTIFIER "!" :: Say ;', '"load" USE'], ['load']],
  [
    'a pattern of words',
    ['TOKEN : { <WORD: (["a"-"z"])+> } S : WORD "!" :: Say ;', 'S : "yes" :: Yes | "no" :: No ;'],
    ['yes', 'no'],
  ],
  [
    'a choice of words',
    ['S : IDENTIFIER "!" :: Say ;', 'TOKEN : { <BOOL: "yes" | "no"> } S : BOOL :: Bool ;'],
    ['yes', 'no'],
  ],
  [
    'a word that fails only in a longer input',
    ['S : E ";" :: Do ; E : IDENTIFIER :: Name | E "+" "1" :: Next ;', 'S : "break" ";" :: Break ;'],
    ['break'],
  ],
])('a reserved word, from %s, breaks its input, and its line mends that', async (_, [first, second], words) => {
  const found = await findings('reserved-word', first, second)
  expect(found.map(({ word, layer }) => [word, layer])).toEqual(words.map((word) => [word, '1.b']))
  const mended = `${second}\n${found.map(({ fix }) => fix).join('\n')}`
  const languages = await Promise.all(
    [[first], [first, second], [first, mended]].map((layers) => buildLanguage(filesOf(layers))),
  )
  for (const { input } of found) {
    expect(languages[0].default.parse(input).print()).toBe(input)
    expect(() => languages[1].default.parse(input)).toThrow(languages[1].ParseError)
    expect(languages[2].default.parse(input).print()).toBe(input)
  }
  expect(await findings('reserved-word', first, mended)).toEqual([])
})

test('on the SQLite model without its %ambiguous lines, every example is real', async () => {
  const copy = createProject()
  copy.copy('packages/models/sql', 'sql')
  for (const file of readdirSync(copy.path('sql'), { recursive: true }).filter((name) => name.endsWith('.b')))
    copy.write({ [`sql/${file}`]: copy.read(`sql/${file}`).replace(/^%ambiguous[^;]*;/gm, '') })
  const equation = copy.path('sql/sqlite.equation')
  const [report, { default: sql, ParseError }] = await Promise.all([
    check(createProject(), equation),
    loadLanguage(equation),
  ])
  const examples = report.findings.filter(({ input }) => input !== undefined)
  expect(examples.length).toBeGreaterThan(0)
  for (const { input, trees } of examples) {
    if (trees) expect(outline(sql.parse(input))).toBe(trees[0].replace(/(?<=[ (])\w+=/g, ''))
    else expect(() => sql.parse(input), input).toThrow(ParseError)
  }
})

test('it reports abstract methods, keeps a noisy layer out of the JSON, and fails on errors', async () => {
  const project = createProject({
    ...calculator,
    'more.equation': 'equations/calc.equation minus',
    'minus/grammar.b': 'Action : "-" :: Minus ;',
    'minus/noise.js': "import './$layer.js'\nconsole.log('loading')",
    'broken.b': 'A : Missing ;',
  })
  const { status, stdout } = await ahead(project, ['check', 'calc', 'more', 'broken.b', '--json'])
  const { errors, warnings, equations } = JSON.parse(stdout)
  expect([status, errors, warnings]).toEqual([1, 1, 1])
  expect(equations.map(({ findings }) => findings)).toMatchObject([
    [],
    [{ code: 'unimplemented-method', message: expect.stringContaining('Minus'), layer: expect.any(String) }],
    [{ severity: 'error', file: 'broken.b', line: 1, column: 5 }],
  ])
  expect((await ahead(project, ['check', 'calc', '--strict'])).status).toBe(0)
})
