// Errors, recovery and completion heed guards and tests, and leave good statements as they are.
import { equal, walk } from 'aheadjs/runtime'
import { describe, expect, test } from 'vitest'
import { buildLanguage } from '../support/language.js'
import { errorOf, loadModel } from './samples.js'

const [duckdb, mysql, postgres] = await Promise.all(
  ['duckdb', 'mysql', 'postgres'].map((name) => loadModel(`sql/${name}`)),
)
const offered = (language, text) =>
  language.complete(text, text.length).tokens.map(({ name, text: literal }) => literal ?? name)

test('each statement that a guard refuses is an error, and the others keep their classes', () => {
  const { tree, errors } = duckdb.recover('SELECT 1; DROP TABLE a, b; DROP TABLE c, d')
  expect(errors.map(({ offset }) => offset)).toEqual([22, 39])
  expect(tree.statements.map(({ type }) => type)).toEqual(['SelectStatement', 'DropTable', 'DropTable'])
})

test('an error does not expect what a guard refuses', () => {
  const { found, expected } = errorOf(postgres.default, 'SELECT a IN ()')
  expect([found, expected.includes('")"'), expected.includes('"select"')]).toEqual([')', false, true])
})

test('an error is at the token that decides a guard', async () => {
  const language = await buildLanguage({
    'a.b': 'A : "(" !LOOKAHEAD(As ")") As [ "b" ] ")" "c" :: N ; As : ( "a" )+ ;',
  })
  const { offset, expected } = errorOf(language.default, '( a a a ) c')
  expect([offset, expected.sort()]).toEqual([8, ['"a"', '"b"']])
})

test('completion offers only what parses', () => {
  const words = offered(postgres, 'ALTER ')
  expect(words).toEqual(expect.arrayContaining(['table', 'schema']))
  expect(words.filter((word) => errorOf(postgres.default, `ALTER ${word} `)?.offset === 6)).toEqual([])
})

test('recovery and completion follow state and %anyorder', async () => {
  const language = await buildLanguage({
    'a.equation': './a',
    'a/a.b': `
      Script : ( Line )* ;
      Line : "open" %then(open) ";" :: Open | %when(isOpen) "write" %anyorder(Flag) ";" :: Write ;
      Flag : "fast" :: Fast | "safe" :: Safe ;`,
    'a/parser.ts': `
      import { base } from './$layer.js'
      export class Parser extends base.Parser {
        open() { return { isOpen: true } }
        isOpen({ state }) { return state.isOpen }
      }`,
  })
  const text = 'write; open; write fast fast; write safe; write safe fast safe;'
  const { tree, errors } = language.recover(text)
  expect(errors.map(({ offset }) => offset)).toEqual([0, 24, 58])
  expect(tree.items.at(-2).text).toBe('write safe;')
  expect(offered(language, 'open; write fast ')).toEqual([';', 'safe'])
})

test('guards that nest deeply do not stop recovery', () => {
  const nested = `SELECT ${'max('.repeat(150)}1${')'.repeat(150)}`
  const { tree, errors } = mysql.recover(`SELECT FROM; ${nested} +; SELECT 2`)
  expect([errors.length, tree.statements.length]).toEqual([2, 3])
})

describe.each([
  ['DuckDB', duckdb],
  ['MySQL', mysql],
  ['PostgreSQL', postgres],
])('%s', (_, language) => {
  const isWhole = (statement, text) => equal(statement, language.default.parse(text).statements[0])

  test.each(['FROM t WHERE', '(a, b)', 'UNION SELECT 2', 'CREATE VIEW v'])(
    'the statements around %j are spared',
    (text) => {
      const { statements } = language.recover(`SELECT 1;\n${text};\nSELECT b FROM u;`).tree
      expect([isWhole(statements[0], 'SELECT 1'), isWhole(statements.at(-1), 'SELECT b FROM u')]).toEqual([true, true])
    },
  )

  test('a lost quote is blamed where it opens, and the later lines are spared', () => {
    const later = ['SELECT b FROM u', "SELECT 'x' FROM v", "SELECT concat('y', ', ', 'z')"]
    const text = `SELECT 0;\nSELECT 'abc FROM t;\n${later.join(';\n')};`
    const { tree, errors } = language.recover(text)
    expect(errors.map(({ message }) => message)).toEqual([errorOf(language.default, text).message])
    expect(errors[0].message).toMatch(/^2:8: This string has no closing quote, and so runs on to the quote at 4:8/)
    expect(tree.statements.slice(2).map((statement) => statement.text)).toEqual(later)
  })

  test('so is a second one', () => {
    const { errors } = language.recover("SELECT 1 +;\nSELECT a WHERE a = 'oops;\nSELECT 1;\nSELECT 'k';")
    expect(errors.map(({ line, column }) => `${line}:${column}`)).toEqual(['1:11', '2:20'])
  })

  test('a string that is meant to span lines is not blamed', () => {
    expect(errorOf(language.default, "SELECT 'a\nb' FROM t;\nSELECT 'oops;").line).toBe(3)
    expect(errorOf(language.default, "SELECT 'a\nb', 'c\nd' FROM FROM").found).toBe('FROM')
  })

  test('a long script with a mistake at each end keeps all that is between', () => {
    const good = Array.from({ length: 400 }, (_, at) => `SELECT max(a), (b) FROM t${at} JOIN u ON c IN (SELECT ${at})`)
    const text = ['SELECT 1 +', ...good, 'SELECT a FROM t WHERE (b'].join(';\n')
    const { tree, errors } = language.recover(text)
    expect(errors.map(({ line }) => line)).toEqual([1, 402])
    expect(tree.statements.slice(1, -1).every((statement, at) => isWhole(statement, good[at]))).toBe(true)
    const missing = []
    walk(tree, { token: (token) => token.missing && missing.push(token.line) })
    expect([missing, tree.print()]).toEqual([[1, 402], text])

    const valid = `${good.join(';\n')};\n`
    const { line, expected } = errorOf(language.default, `${valid}SELECT a FROM t WHERE (b`)
    expect([line, expected]).toEqual([401, errorOf(language.default, 'SELECT a FROM t WHERE (b').expected])
    expect(offered(language, `${valid}SELECT a FROM t ORDER `)).toEqual(offered(language, 'SELECT a FROM t ORDER '))
  })
})
