import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { attempt, compile, languageOf } from './support/compile.js'

const texts = (value) => (Array.isArray(value) ? value.map(texts) : (value?.text ?? value))
const fieldsOf = (node) =>
  Object.fromEntries(
    Object.entries(node.toJSON())
      .slice(3)
      .map(([name, value]) => [name, texts(value)]),
  )

test.each([
  ['IDENTIFIER [ "=" value=N ]', 'a', { IDENTIFIER: 'a', value: null }],
  ['N "+" N', '1 + 2', { N: ['1', '2'] }],
  ['N [ N ]', '1', { N: ['1'] }],
  ['op=( "+" | "-" ) N', '- 1', { op: '-', N: '1' }],
  ['( "a" x=N y=N | y=N "b" x=N )', '1 b 2', { x: '2', y: '1' }],
  ['"(" [ args=N ( "," args=N )* ] ")"', '(1, 2, 3)', { args: ['1', '2', '3'] }],
  ['"(" [ args=N ( "," args=N )* ] ")"', '()', { args: [] }],
  ['( key=IDENTIFIER [ "=" N ] ";" )* last=N', 'a; b = 1; 2', { key: ['a', 'b'], N: ['1'], last: '2' }],
  ['x=N ( x=N ";" | "!" )+ x=IDENTIFIER', '1 2; ! 3; z', { x: ['1', '2', '3', 'z'] }],
])('the fields of %s on %s', (body, text, fields) => {
  const rules = `N : DIGITS :: Num ; TOKEN : { <DIGITS: (<DIGIT>)+> }`
  const direct = languageOf(`Top : ${body} :: Node ; ${rules}`).parse(text)
  expect([fieldsOf(direct), direct.print()]).toEqual([fields, text])
  // An error later in the text makes the search build this node.
  const searched = languageOf(`All : Top "." :: Whole ; Top : ${body} :: Node ; ${rules}`).recover(text).tree.Top
  expect([fieldsOf(searched), searched.print()]).toEqual([fields, text])
})

test('a list has items, separators, iteration and its field', () => {
  const language = languageOf('Names : Name ( "," Name )* ; Name : IDENTIFIER :: Id ;')
  const list = language.parse('a, b')
  expect(list).toBeInstanceOf(language.AstList)
  expect(texts([list.items, list.separators, [...list], list.Name, list.children])).toEqual([
    ['a', 'b'],
    [','],
    ['a', 'b'],
    ['a', 'b'],
    ['a', ',', 'b'],
  ])
})

test('dump, arg and tok are positional', () => {
  const language = languageOf('Top : ["!"] [Name] ":" [Names] :: Node ; Names : (Name)+ ; Name : IDENTIFIER :: Id ;')
  const tree = language.parse(': a b')
  expect(tree.dump().split('\n')).toEqual([
    '0Node',
    ' 1AstOptNode',
    ' 1AstOptNode',
    '  2Names',
    '   3NamesElem',
    '    4Id',
    '   3NamesElem',
    '    4Id',
  ])
  expect(texts([tree.arg, tree.tok])).toEqual([
    [null, 'a b'],
    [null, ':'],
  ])
})

test('a rule with two parents is an instance of both, and a list may have one besides', () => {
  const language = languageOf(
    'Top : A B :: Pair ; A : Word ; Word : IDENTIFIER :: Id ;',
    'B : Word | Bangs ; Bangs : ("!")+ ;',
  )
  const { A: word, B: bangs } = language.parse('a !!')
  const classesOf = (node) => ['A', 'B', 'Word', 'AstList', 'AstNode'].filter((name) => node instanceof language[name])
  expect([classesOf(word), classesOf(bangs)]).toEqual([
    ['A', 'B', 'Word', 'AstNode'],
    ['B', 'AstList', 'AstNode'],
  ])
  expect([
    word.accept({ B: () => 'B', AstNode: () => 'any' }),
    bangs.accept({ A: () => 'A', AstNode: (_, data) => data }, 7),
  ]).toEqual(['B', 7])
})

test('names that JavaScript or the generated code has are ordinary names', () => {
  const names = [
    'p',
    'start',
    'class',
    'Object',
    'take',
    'v0',
    'sets',
    'undefined',
    'toString',
    '$x',
    '_p',
    'EMPTY',
    'look1',
    'length',
  ]
  const rules = names.map((name, at) => `${name} : "${at}" [ ${names[at + 1] ?? '"end"'} ] ;`)
  const language = languageOf(rules.join('\n'))
  const text = [...names.keys()].join(' ')
  expect(attempt(language, text)).toBe(names.map((name, at) => `(${name} ${at}`).join(' ') + ')'.repeat(names.length))
  expect(language.parse('2', { start: 'class' }).type).toBe('class')
  expect(() => language.parse('2', { start: 'valueOf' })).toThrow('no rule named valueOf')
})

test("a grammar's texts stay text in the module", () => {
  const literals = ['*/', '</script>', '`${x}`', '§', '\u2028', '//# sourceMappingURL=x', '{', '\\']
  const { language, code } = compile(`Top : (${literals.map((text) => JSON.stringify(text)).join(' | ')})+ :: All ;`)
  expect(texts(language.parse(literals.join(' ')).children)).toEqual(literals)
  expect(code).not.toMatch(/<\/script|\u2028/)
})

test('a logged token shows its type and text', () => {
  expect(inspect(languageOf('Top : IDENTIFIER :: Name ;').parse(' ab').IDENTIFIER)).toBe(
    "{ type: 'IDENTIFIER', text: 'ab', start: 1, end: 3 }",
  )
})

test("super extends a rule's one unnamed production, under the rule's name", () => {
  const base = 'Field : name=IDENTIFIER | Hole ; Hole : "?" ;'
  const { parse } = languageOf(base, 'Field : super ":" kind=IDENTIFIER :: Field ;', 'Field : super [ "!" ] :: Field ;')
  expect(fieldsOf(parse('a : b !'))).toEqual({ name: 'a', kind: 'b' })
  expect(parse('?').type).toBe('Hole')
  expect(() => parse('a')).toThrow('expected ":"')
  const unclear = compile('Field : "a" | "b" ;', 'Field : super "!" :: Field ;')
  expect(unclear.diagnostics.map(({ code }) => code)).toEqual(['super-without-base'])
})

test.each([',', ' , , ', 'b , ', ', b'])('a list of items that can be empty keeps the separators of %j', (text) => {
  const list = languageOf('Row : Cell ( "," Cell )* ; Cell : [ "b" ] ;').parse(text)
  expect([list.print(), list.separators.map((each) => each.text).join('')]).toEqual([text, text.replace(/[^,]/g, '')])
})
