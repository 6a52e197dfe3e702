import { expect, test } from 'vitest'
import { locate } from '../src/text/source.js'
import { compile } from './support/compile.js'

const place = (span) => `${span.file.path.slice(1)}:${locate(span).line}`
const report = (...layers) =>
  compile(...layers).diagnostics.map((each) => `${each.severity} ${each.code} ${place(each.span)}`)
const only = (...layers) => {
  const { diagnostics } = compile(...layers)
  expect(diagnostics).toHaveLength(1)
  return diagnostics[0]
}

test('syntax errors come all at once', () => {
  const grammar = `A : "a" :: One\nB : "b" ) :: Two ;\nTOKEN : {\n  <X: ["ab"]>\n| <Y: "y">\n}\n%strat A ;\nC : 'c' ;`
  expect(report(grammar)).toEqual(
    [1, 2, 4, 7, 8].map((line) => `error ${line > 1 ? 'syntax' : 'missing-semicolon'} layer1.b:${line}`),
  )
})

test('mistakes of meaning come all at once', () => {
  expect(report('A : B text="a" :: One ;\nL : ([A])+ :: Token ;\nrequire Z ;')).toEqual([
    'error unmet-require layer1.b:3',
    'error undefined-symbol layer1.b:1',
    'error taken-name layer1.b:2',
    'error taken-label layer1.b:1',
    'error empty-loop layer1.b:2',
  ])
})

test.each([
  ['A : “a” :: One ;', /typographic quote/],
  ['A : "a” :: One ;', /typographic quote/],
  ['A : "a" :: One ; /* open', /no closing/],
  ['TOKEN : { <X: [\\p{Nope}]> } A : X ;', /Nope is not a Unicode property/],
  ['SKIP : { <GAP: "~"> } A : GAP ;', /GAP is declared as SKIP/],
  ['A : LETTER ;', /private pattern/],
  ['JAVACODE void skip() { "}"; } A : "a" :: One ;', /Java code that will not run/],
  ['A : "a" :: One ; %remove Onee ;', /Did you mean One/],
  ['A : "a" :: One ; B : "b" :: One ;', /both A and B/],
  ['A : N A "x" :: More | "y" :: One ; N : ["n"] :: Maybe ;', /behind .* A → A/],
  ['A : B | "a" :: One ; B : A ;', /stand for itself/],
  ['options { IGNORECASE = true; } options A : "a" ;', /Did you mean IGNORE_CASE/],
  ['TOKEN : { <BOMB: (["a","b"])* "a" (["a","b"]){30}> | <N: (<DIGIT>)+> } A : BOMB ;', /BOMB needs too large/],
  ['TOKEN : { <LONG: (("a"){9999}){9999}> } A : LONG ;', /LONG needs too large/],
  ['TOKEN : { <WORD: (["a"-"z"])+> | <VOWELS: (["a","e"])+> } A : WORD ;', /VOWELS can never match: WORD wins/],
  ['TOKEN : { <NL: ["\\n"]> } A : NL ;', /DEFAULT_TRIVIA/],
  ['A : B | "x" :: Late ; B : "x" :: Early ;', /Late can never match/],
  ['E : E "+" E :: Add | "x" :: X ;', /Add is an infix form with no level/],
])('%s', (grammar, wanted) => {
  const { message, hint } = only(grammar)
  expect(`${message} ${hint}`).toMatch(wanted)
})

test('a thicket of left recursion is refused', () => {
  const names = Array.from({ length: 40 }, (_, at) => `R${at}`)
  const rules = names.map((name) => `${name} : ${names.map((other) => `${other} "${name}"`).join(' | ')} | "x" ;`)
  expect(only(rules.join('\n')).message).toMatch(/^R\d+ is left-recursive through 40 rules/)
})

test('a rule that needs Java is an error', () => {
  expect(report('JAVACODE Node rest() { }\nA : "a" rest :: One ;')).toEqual([
    'error needs-java layer1.b:2',
    'warning java-code layer1.b:1',
  ])
})

test('two replacements of one production show both places, and super avoids it', () => {
  const base = 'A : "a" :: One ;'
  const { span, related } = only(base, 'A : "b" :: One ;', '\nA : "c" :: One ;')
  expect([place(span), place(related[0].span)]).toEqual(['layer3.b:2', 'layer2.b:1'])
  expect(report(base, 'A : "b" :: One ;', 'A : super "c" :: One ;')).toEqual([])
})

test('ordinary grammars get no warning', () => {
  expect(
    report('S : "if" S [ "else" S ] :: If | "-" S :: Neg %right 3 | IDENTIFIER :: Name ; SKIP : { " " | "\\n" }'),
  ).toEqual(['advice unused-level layer1.b:1'])
  expect(report('"-" MINUS A : MINUS :: One | B ; B : "b" ;', '"-" DASH A : DASH DASH :: Two | B ;')).toEqual([])
})
