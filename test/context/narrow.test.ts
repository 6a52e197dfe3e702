import { set } from 'aheadjs/runtime'
import { expect, test } from 'vitest'
import { problems } from '../equations/compose.js'
import { buildLanguage } from '../support/language.js'

const BASE = `Let : "let" [ mutable="mut" ] names=Names [ ( ":" | "as" ) annotation=Name ] [ [ "is" ] value=Value ]
      ( notes=Note )* stop=( ";" | "." ) :: Let ;
Names : Name ( "," Name )* ;
Name : IDENTIFIER ;
Value : "(" items=Name ( "," items=Name )* ")" ;
Note : "@" Name ;`
const filesOf = (...layers) => ({
  'a.equation': `./base.b ${layers.map((_, at) => `./layer${at + 1}.b`).join(' ')}`,
  'base.b': BASE,
  ...Object.fromEntries(layers.map((text, at) => [`layer${at + 1}.b`, text])),
})
const languageOf = async (...layers) => {
  const { default: language, recover } = await buildLanguage(filesOf(...layers))
  return { parse: (text, options?) => language.parse(text, options), recover }
}
const accepts = (language) => (text) => language.recover(text).errors.length === 0

test.each([
  ['%narrow Let : drop mutable ;', ['let a;'], ['let mut a;', 'let mut;']],
  ['%narrow Let : drop ":", drop "." ;', ['let a as b;'], ['let a: b;', 'let a.']],
  ['%narrow Let : drop ":", drop "as" ;', ['let a;'], ['let a: b;', 'let a b;']],
  ['%narrow Let : require "is" ;', ['let a;', 'let a is (b);'], ['let a (b);']],
  ['%narrow Let : require notes, single notes ;', ['let a @b;'], ['let a;', 'let a @b @c;']],
  ['%narrow Let : single names ;', ['let a (b, c);'], ['let a, b;']],
  ['%narrow Names : single Name ;', ['let a;'], ['let a, b;']],
  ['%narrow Value : single items ;', ['let a, b (c);'], ['let a (b, c);']],
  ['%narrow Value : require "," ;', ['let a (b, c);'], ['let a (b);']],
  [
    '%narrow Let : drop value with mutable | ":" ;',
    ['let mut a;', 'let a as b (c);'],
    ['let mut a (b);', 'let a: b (c);'],
  ],
  ['%narrow Let : drop mutable without value ;', ['let a;', 'let mut a (b);'], ['let mut a;']],
  ['%narrow Let : require "mut" ; %extend Let after names : [ "mut" ] ;', ['let mut a;'], ['let a mut;']],
  ['%narrow Let : require "mut"(2) ; %extend Let after names : [ "mut" ] ;', ['let a mut;'], ['let mut a;']],
  ['Let : "var" names=%single(Names) :: Var ;', ['var a', 'let a, b;'], ['var a, b']],
  ['Let : "var" :: Var ; %remove Let ; %narrow Let : drop mutable ;', ['var'], ['let a;']],
  ['Let : "x" [ drop=Name ] [ with="y" ] :: X ; %narrow X : drop drop with with ;', ['x a', 'x y'], ['x a y']],
])('%s', async (layer, valid, invalid) => {
  expect([...valid, ...invalid].filter(accepts(await languageOf(layer)))).toEqual(valid)
})

test('a later layer may replace the production with one that has nothing to narrow', async () => {
  const narrowing = '%narrow Let : drop mutable, require value, single names ;'
  const language = await languageOf(narrowing, 'Let : "let" names=Names value=Value :: Let ;')
  expect(['let a (b)', 'let a, b (c)'].map(accepts(language))).toEqual([true, false])
  const extended = filesOf('%narrow Let : drop mutible ;', 'Let : super "!" :: Let ;')
  expect(await problems(extended)).toMatchObject([{ code: 'missing-part' }])
})

test('fields keep their form', async () => {
  const language = await languageOf('%narrow Let : drop mutable, single names, single notes, require value ;')
  const { mutable, names, notes, value } = language.parse('let a (b) @c;')
  expect([mutable, names.type, names.items.length, notes.length, value.text]).toEqual([null, 'Names', 1, 1, '(b)'])
})

test('an error expects only what is left', async () => {
  const language = await languageOf('%narrow Let : single names, drop annotation, drop value, drop "." ;')
  expect(language.recover('let a, b;').errors[0]).toMatchObject({ offset: 5, expected: ['";"', '"@"'] })
})

test('an edit writes the literals that are left, and is refused where the grammar no longer allows it', async () => {
  const language = await languageOf('%narrow Let : drop ":", require "is", drop mutable, single names, require notes ;')
  const tree = language.parse('let a @n;')
  const name = () => language.parse('b', { start: 'Name' })
  set(tree, 'annotation', name())
  set(tree, 'value', language.parse('(c)', { start: 'Value' }))
  expect(tree.print()).toBe('let a as b is (c) @n;')
  const whole = await languageOf()
  for (const edit of [
    (node) => set(node, 'mutable', whole.parse('let mut a;').mutable),
    (node, { parse }) => set(node, 'names', parse('b, c', { start: 'Names' })),
    (node) => set(node, 'notes', null),
  ]) {
    edit(whole.parse('let a @n;'), whole)
    expect(() => edit(tree, language)).toThrow(TypeError)
  }
  set(tree, 'value', null)
  expect(tree.print()).toBe('let a as b @n;')
})

const TIED = Array.from({ length: 6 }, (_, at) => [`[ "a${at}" ] [ "b${at}" ]`, `drop "a${at}" with "b${at}"`])

test.each([
  ['%narrow Lett : drop mutable ;', 'unknown-production layer1.b:1:9', 'Did you mean Let?'],
  ['%narrow Let : dorp mutable ;', 'syntax layer1.b:1:15', 'Did you mean drop?'],
  ['%narrow Let : drop mutable, value ;', 'syntax layer1.b:1:29', 'its own word'],
  ['%narrow Let : require value with mutable ;', 'syntax layer1.b:1:29', 'drop b without a'],
  ['%narrow Let : drop mutible ;', 'missing-part layer1.b:1:20', 'Did you mean mutable?'],
  ['%narrow Let : drop value with absent ;', 'missing-part layer1.b:1:31', 'mutable'],
  ['%narrow Let : drop names ;', 'cannot-narrow layer1.b:1:20', '%remove Let'],
  ['%narrow Let : drop stop ;', 'cannot-narrow layer1.b:1:20', '%remove Let'],
  ['%narrow Let : require "." ;', 'cannot-narrow layer1.b:1:23', 'drop the others'],
  ['%narrow Let : drop notes with value ;', 'cannot-narrow layer1.b:1:15', 'a rule of its own'],
  ['%narrow Let : drop ".", drop ";" ;', 'contradictory-narrowing layer1.b:1:25', 'Leave one of its choices'],
  ['%narrow Let : drop value, require value, drop ":" ;', 'contradictory-narrowing layer1.b:1:27', 'Leave out one'],
  ['%narrow Value : require ",", single items ;', 'contradictory-narrowing layer1.b:1:30', 'Leave out one'],
  [
    '%narrow Let : require value, require mutable, drop value with mutable ;',
    'contradictory-narrowing layer1.b:1:47',
    '%remove Let',
  ],
  ['Let : "var" %single(Name) :: Var ;', 'misused-single layer1.b:1:21', 'A list is a rule such as'],
  [
    `Let : ${TIED.map(([body]) => body).join(' ')} :: X ;\n%narrow X : ${TIED.map(([, tie]) => tie).join(',\n')} ;`,
    'too-large layer1.b:7:1',
    'a rule of their own',
  ],
])('%s is a located error with a hint', async (text, at, hint) => {
  expect(await problems(filesOf(text))).toMatchObject([{ at: `error ${at}`, hint: expect.stringContaining(hint) }])
})

test.each([
  ['%narrow Let : single value ;', 'cannot-narrow layer1.b:1:22'],
  ['%narrow Let : drop value(2) ;', 'missing-part layer1.b:1:20'],
  ['%narrow Let : single names ; %narrow Names : require "," ;', 'contradictory-narrowing base.b:1:37'],
  ['Name : %single(Names) "!" :: Bang ;', 'misused-single base.b:3:1'],
])('%s is a located error', async (text, at) => {
  expect(await problems(filesOf(text))).toMatchObject([{ at: `error ${at}` }])
})
