import { join } from 'node:path'
import { toPlain } from 'aheadjs/runtime'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { buildLanguage, loadLanguage } from '../support/language.js'
import { repository } from '../support/project.js'
import { errorOf, loadModel, validSql } from './samples.js'

const [json, sqlite, mysql, postgres] = await Promise.all(
  ['json/json', 'sql/sqlite', 'sql/mysql-dump', 'sql/postgres-dump'].map(loadModel),
)

const tokensOf = (node) => (node.children ? node.children.flatMap(tokensOf) : [node])
const factsOf = (node) => ({
  tree: toPlain(node),
  place: [node.start, node.end, node.print()],
  tokens: tokensOf(node).map(({ text, start, line, column }) => `${text} ${start} ${line}:${column}`),
})

async function collect(items) {
  const found = []
  try {
    for await (const item of items) found.push(item)
  } catch (error) {
    return { found, error }
  }
  return { found }
}

function inPieces(whole, size) {
  return Array.from({ length: Math.ceil(whole.length / size) }, (_, at) => whole.slice(at * size, (at + 1) * size))
}

async function expectAsParsed(language, text, itemsOf, sizes = [1, 7, 100, 5000]) {
  const wanted = itemsOf(language.default.parse(text)).map(factsOf)
  for (const size of sizes) {
    const { found, error } = await collect(language.stream(inPieces(size % 2 ? Buffer.from(text) : text, size)))
    expect(error).toBeUndefined()
    expect(found.map(factsOf), `in pieces of ${size}`).toEqual(wanted)
  }
}

const statementsOf = (tree) => tree.statements
/** Long enough that the start of the text is dropped. */
const padding = `-- ${'é😀'.repeat(400)}\r\n`

test('gives the statements that parse gives, with their places, however the input is cut', async () => {
  const property = fc.asyncProperty(validSql, validSql, fc.integer({ min: 2, max: 300 }), (first, second, size) =>
    expectAsParsed(sqlite, `\ufeff${first}${padding}SELECT 'a;\nb', 1e5 /* ; */;${second}`, statementsOf, [size]),
  )
  await fc.assert(property, { seed: 1, numRuns: 15 })
})

test("carries a refined lexer's state from one piece to the next", async () => {
  const procedure = 'CREATE PROCEDURE p() BEGIN SELECT 1; SELECT 2; END$$\n'
  const text = `/*!40101 SET a = 1 */;\nDELIMITER $$\n${procedure}${padding}${procedure}SELECT 3$$\nDELIMITER ;\n/*!SELECT 4; ${padding} SELECT 5 */;`
  await expectAsParsed(mysql, text, statementsOf)
})

test('reads on-demand tokens, and those that a method ends', async () => {
  const copy = 'COPY t (a) FROM stdin;\n1;\n2\n\\.\n'
  await expectAsParsed(postgres, `\\connect a\n${copy}${padding}SELECT $x$ ; $$ $x$;\n${copy}SELECT 1`, statementsOf)
})

test("follows an indentation lexer's stack and queue", async () => {
  const language = await loadLanguage(join(repository, 'playground/indent/steps.equation'))
  const text = 'repeat 1:\n  repeat 2:\n    say "a"\n\n  say "b"\nsay "c"\n'.repeat(40)
  await expectAsParsed(language, text, (tree) => tree.children.filter(({ children }) => children))
})

test('finds the outermost repeat inside other rules', async () => {
  const rows = Array.from({ length: 100 }, (_, id) => ({ id, tags: [-1.5e3, null, 'é'] }))
  const { found } = await collect(json.stream(inPieces(JSON.stringify(rows, null, 1), 11)))
  expect(found.map((row) => row.value())).toEqual(rows)
})

test('holds an item back only while another reading is left', async () => {
  const language = await buildLanguage({
    'blocks.b': 'Script : ( Item )* ; Item : "a" :: Alone | "b" :: Other | "a" ( "b" )* "end" :: Block ;',
  })
  const events = []
  function* source() {
    for (const piece of ['a ', 'b ', 'b ', 'end ', 'a ', 'b ', 'a ', 'end']) yield (events.push(piece.trim()), piece)
  }
  for await (const { type } of language.stream(source())) events.push(type)
  expect(events.join(' ')).toBe('a b b end a Block b a Alone Other end Block')
})

test('gives a statement as soon as its semicolon has come', async () => {
  let hasGoneOn = false
  async function* source() {
    yield 'SELECT 1;'
    hasGoneOn = true
  }
  expect((await sqlite.stream(source()).next()).value.text).toBe('SELECT 1')
  expect(hasGoneOn).toBe(false)
})

describe('a mistake', () => {
  test.each([
    [sqlite, `SELECT 1;${padding}SELECT 2;\nSELECT a b c;\nSELECT 4`, ['SELECT 1', 'SELECT 2']],
    [sqlite, `SELECT 1;${padding}SELECT 2; SELEC 3`, ['SELECT 1', 'SELECT 2']],
    [sqlite, "SELECT 1; SELECT 'a", ['SELECT 1']],
    [mysql, 'SELECT 1; /*! SELECT 2', ['SELECT 1']],
    [postgres, `SELECT 1;${padding}SELECT 2; SELECT (`, ['SELECT 1', 'SELECT 2']],
    [json, '[1, {"a": 2}, [3 4], 5]', ['1', '{"a": 2}']],
  ])('is thrown after the good items, as parse words it: %#', async (language, text, good) => {
    const { message, offset, expected, facts } = errorOf(language.default, text, { fileName: 'in' })
    for (const size of [3, 5000]) {
      const { found, error } = await collect(language.stream(inPieces(text, size), { fileName: 'in' }))
      expect(found.map((item) => item.text)).toEqual(good)
      expect(error).toBeInstanceOf(language.ParseError)
      expect(error).toMatchObject({ message, offset, expected, facts })
    }
  })

  test('right after an item that could not have gone on leaves that item good', async () => {
    const { found, error } = await collect(json.stream(['[1, [2] 3]']))
    expect([found.map((item) => item.text), error.offset]).toEqual([['1', '[2]'], 8])
  })

  test('ends the reading of a source that has no end', async () => {
    let isClosed = false
    function* source() {
      try {
        for (yield 'SELECT 1; SELECT FROM;'; ;) yield 'SELECT 2;\n'
      } finally {
        isClosed = true
      }
    }
    const { found, error } = await collect(sqlite.stream(source()))
    expect([found.length, error.column, isClosed]).toEqual([1, 18, true])
  })
})

test('says why a grammar cannot be streamed, and what a source may hold', async () => {
  const sums = await buildLanguage({ 'sums.b': 'Sum : Sum "+" "x" :: Add | "x" :: X ;' })
  expect((await collect(sums.stream(['x']))).error.message).toMatch(
    /cannot be streamed, because Sum neither has nor leads to a repeat/,
  )
  expect((await collect(json.stream([1]))).error.message).toBe('json streams strings or bytes, not number')
})

test('leaves its name to a rule or a layer that has it', async () => {
  const byRule = await buildLanguage({ 'a.b': 'All : ( stream )* ; stream : "a" :: A ;' })
  const byLayer = await buildLanguage({
    'a.equation': './a',
    'a/a.b': 'All : ( One )* ; One : "a" :: A ;',
    'a/a.ts': "import './$layer.js'\nexport const stream = 5",
  })
  expect([byRule.stream.prototype.type, byLayer.stream]).toEqual(['stream', 5])
  for (const { stream_ } of [byRule, byLayer]) expect((await collect(stream_(['a a']))).found).toHaveLength(2)
})

describe('maxLength', () => {
  const options = { maxLength: 8, fileName: 'in' }

  test('refuses a longer text', () => {
    expect(sqlite.default.parse('SELECT 1', options).statements).toHaveLength(1)
    const message = /^in:1:9: The input is longer than the limit of 8 characters/
    expect(errorOf(sqlite.default, 'SELECT 12', options)).toBeInstanceOf(sqlite.ParseError)
    expect(() => sqlite.default.parse('SELECT 12', options)).toThrow(message)
    expect(() => sqlite.recover('SELECT 12', options)).toThrow(message)
    expect(() => sqlite.complete('SELECT 12', 0, options)).toThrow(message)
    expect(() => sqlite.default.parse('', { maxLength: NaN })).toThrow(RangeError)
  })

  test('limits each item of a stream, even one that never ends', async () => {
    function* source() {
      for (yield "SELECT 1;SELECT 2;SELECT '"; ;) yield 'a'
    }
    const { found, error } = await collect(sqlite.stream(source(), { maxLength: 20 }))
    expect([found.length, error.message.split('\n')[0]]).toEqual([
      2,
      '1:18: The next item is longer than the limit of 20 characters',
    ])
  })
})
