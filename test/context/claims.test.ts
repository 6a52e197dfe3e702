// An on-demand token that starts in the trivia beats a token that starts later.
import { describe, expect, test } from 'vitest'
import { errorOf } from '../editor/samples.js'
import { buildLanguage } from '../support/language.js'

const build = (...layers) =>
  buildLanguage({
    'mine.equation': layers.map((_, at) => `layer${at}`).join('\n'),
    ...Object.fromEntries(layers.map((layer, at) => [`layer${at}/grammar.b`, layer])),
  })
const textsIn = (node) => node.children?.flatMap(textsIn) ?? (node.type === 'TEXT' ? [node.text] : [])

const TEMPLATE = `
  TOKEN [ON_DEMAND] : { <TEXT: (~["\`", "$"])+> }
  Script : ( Item )* ;
  Item : Template | IDENTIFIER :: Word | "{" Script "}" :: Block ;
  Template : "\`" ( Part )* "\`" :: Template ;`
const TEXT = 'Part : TEXT :: Text ;'
const HOLE = 'Part : "${" IDENTIFIER "}" :: Hole ;'

describe.each([
  ['after', [TEMPLATE + TEXT, HOLE]],
  ['before', [TEMPLATE + HOLE, TEXT]],
])('with holes in a layer %s that of text', async (_, layers) => {
  const { default: language, recover } = await build(...layers)

  test.each([
    ['`${first} ${last}`', [' ']],
    ['` ${a}\n/* c */${b} `', [' ', '\n/* c */', ' ']],
    ['`${a}//${b}` x\n`${c}//${d}` `e`', ['//', '//', 'e']],
    // After a block's brace, and after a template, no text is wanted.
    ['{ a } ` ` { } `${b} ` /* c */ `` { } ` `', [' ', ' ', ' ']],
  ])('%j', (text, texts) => {
    const tree = language.parse(text)
    expect([textsIn(tree), tree.print()]).toEqual([texts, text])
    expect(language.tokenize(text).flatMap(textsIn)).toEqual(texts)
    const recovered = recover(`}\n${text}`)
    expect([recovered.errors.length, textsIn(recovered.tree)]).toEqual([1, texts])
  })

  test('a long text, with a place in doubt on each line', () => {
    expect(textsIn(language.parse('{ } `${a} ${b}//c`\n'.repeat(2000)))).toHaveLength(4000)
  })
})

test('in markup, what looks like a comment is text, even where that is a mistake', async () => {
  const { default: language } = await build(`
    TOKEN [ON_DEMAND] : { <TEXT: (~["<"])+> }
    Element : "<" IDENTIFIER ">" ( content=Element | content=TEXT )* "</" IDENTIFIER ">" :: Element ;`)
  expect(textsIn(language.parse('<a>// 1\n<b> </b> </a>'))).toEqual(['// 1\n', ' ', ' '])
  expect(errorOf(language, '<a>// 1 < 2\n</a>').found).toBe('2')
})

test.each([
  ['the end', 'Line : "#" :: Bare | "#" TEXT :: Full ;', '# ', ' '],
  ['a token of a rule that it follows', 'Line : "#" Flags TEXT :: Line ; Flags : [ "x" ] :: Flags ;', '# x y', ' x y'],
  [
    'a reading that parted earlier',
    `Line : Empty | Full ; Empty : "(" Nest ")" ";" :: Empty ; Full : "(" Nest ")" TEXT ";" :: Full ;
     Nest : "(" [ Nest ] ")" :: Nest ;`,
    '((())) /**/ ;',
    ' /**/ ',
  ],
  [
    'another on-demand token',
    'TOKEN [ON_DEMAND] : { <WORD: (["a"-"z"])+> } Line : "#" ( WORD | TEXT ) :: Line ;',
    '# ab',
    ' ab',
  ],
])('it beats %s', async (_, rules, text, taken) => {
  const { default: language } = await build(`TOKEN [ON_DEMAND] : { <TEXT: (~[";"])+> } ${rules}`)
  expect(textsIn(language.parse(text, { start: 'Line' }))).toEqual([taken])
})

test('a guard that asks for it does not want it', async () => {
  const { default: language } = await build(`
    TOKEN [ON_DEMAND] : { <TEXT: "/*+" (~[])*? "*/"> }
    Line : "get" LOOKAHEAD(TEXT) IDENTIFIER :: Hinted | "put" [ "get" [ TEXT ] ] IDENTIFIER :: Put ;`)
  expect(language.parse('get /*+ h */ a').type).toBe('Hinted')
})
