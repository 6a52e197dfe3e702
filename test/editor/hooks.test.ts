import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { buildLanguage, bundle } from '../support/language.js'
import { createProject } from '../support/project.js'
import { errorOf } from './samples.js'

const grammar = `
  TOKEN : { <NUMBER: (<DIGIT>)+> }
  Pair : "(" left=Item right=Item ")" :: Both ;
  Item : NUMBER :: Number ;`

const refinement = (name, body) =>
  `import { base } from './$layer.js'\nexport class ${name} extends base.${name} { ${body} }`

describe('describe', async () => {
  const { default: language, recover } = await buildLanguage({
    'pairs.equation': 'base words louder',
    'base/grammar.b': grammar,
    'words/parser.js': refinement('Parser', 'describe(error) { return `wanted ${error.expected} at ${error.offset}` }'),
    'words/lexer.js': refinement('Lexer', 'describe(error) { return `no token starts with ${error.found}` }'),
    'louder/parser.js': refinement('Parser', 'describe(error) { return super.describe(error) + "!" }'),
  })

  test('Parser words a syntax error, through every layer, and the place and frame stay', () => {
    const error = errorOf(language, '(1)')
    expect(error.message).toBe('1:3: wanted NUMBER at 2!\n1 | (1)\n      ^')
    expect(error.stack).toContain('wanted NUMBER at 2!')
  })

  test('Lexer words text that is no token', () => {
    expect(errorOf(language, '(1 #)').message).toMatch(/^1:4: no token starts with #\n/)
  })

  test("recover's errors are worded too", () => {
    expect(recover('(1)').errors[0].message).toContain('wanted NUMBER at 2!')
  })
})

test('a token that next() drops becomes trivia', async () => {
  const { default: language } = await buildLanguage({
    'pairs.equation': 'base',
    'base/grammar.b': grammar,
    'base/lexer.js': refinement(
      'Lexer',
      'next() { let token; do token = super.next(); while (token.text === "um"); return token }',
    ),
  })
  const tree = language.parse('(1 um um 2) um')
  expect(tree.right.NUMBER.leading).toBe(' um um ')
  expect(tree.print()).toBe('(1 um um 2) um')
})

describe('trace', () => {
  async function traced(text, trace) {
    const { default: language } = await buildLanguage({ 'pairs.b': grammar }, { plugin: { trace } })
    const lines = []
    errorOf(language, text, {
      trace: ({ kind, rule, token, offset, depth }) => lines.push(`${depth} ${kind} ${rule ?? token.text} @${offset}`),
    })
    return lines
  }

  test('reports each rule and token', async () => {
    expect(await traced('(1 2)', true)).toEqual([
      '0 enter Pair @0',
      '1 token ( @0',
      '1 enter Item @1',
      '2 token 1 @1',
      '1 exit Item @2',
      '1 enter Item @3',
      '2 token 2 @3',
      '1 exit Item @4',
      '1 token ) @4',
      '0 exit Pair @5',
    ])
  })

  test('reports the rules that fail', async () => {
    expect((await traced('(1 )', true)).slice(-2)).toEqual(['1 fail Item @3', '0 fail Pair @3'])
  })

  test('is silent without the plugin option', async () => {
    expect(await traced('(1 2)', false)).toEqual([])
  })
})

test('an app that only parses carries no hooks, tracer, recovery or completion', async () => {
  const project = createProject({
    'pairs.b': grammar,
    'parses.js': `import pairs from './pairs.b'\nexport const { parse } = pairs`,
    'edits.js': `export * from './pairs.b'`,
  })
  const carried = async (entry, trace) => {
    const code = readFileSync((await bundle(project.path(entry), { plugin: { trace } })).file, 'utf8')
    return ['Lexer', 'Tracer', 'Stepper', 'recover', 'complete'].filter((name) =>
      new RegExp(`(var|function|class) ${name}\\b`).test(code),
    )
  }
  expect(await carried('parses.js', false)).toEqual([])
  expect(await carried('edits.js', true)).toEqual(['Lexer', 'Tracer', 'Stepper', 'recover', 'complete'])
})

test('what an %end method throws is not seen until the parser gets to its token', async () => {
  const { default: language, ParseError } = await buildLanguage({
    'a.equation': './one',
    'one/grammar.b':
      'TOKEN : { <TAG: "#"> %end(tagEnd) } Items : ( Item )+ ; Item : "a" Item :: More | "b" :: Last | TAG :: Tag ;',
    'one/ends.ts': `import { base } from './$layer.js'
      export class Parser extends base.Parser { tagEnd() { throw new RangeError('no end') } }`,
  })
  expect(() => language.parse(`b ! ${'b '.repeat(30)}#`)).toThrow(ParseError)
  expect(() => language.parse('b b #')).toThrow('no end')
})
