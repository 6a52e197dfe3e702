import { readFileSync } from 'node:fs'
import { join as joinPath } from 'node:path'
import { equal, walk } from 'aheadjs/runtime'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { buildLanguage } from '../support/language.js'
import { repository } from '../support/project.js'
import { errorOf, loadModel, validJson, validSql, vocabularyOf, wordsOf } from './samples.js'

const assignments = await buildLanguage({
  'assignments.b': `
    TOKEN : { <NUMBER: (<DIGIT>)+> }
    Program : (Statement)+ ;
    Statement : name=IDENTIFIER "=" Expr ";" :: Assign ;
    Expr : left=Expr "*" right=Expr :: Product %left 10 | "(" Expr ")" :: Group | NUMBER :: Literal ;`,
})

function marked(tree) {
  const marks = []
  walk(tree, {
    token: (token) =>
      (token.missing && marks.push(`+${token.type}`)) || (token.skipped && marks.push(`-${token.text}`)),
  })
  return marks
}

test('reports each mistake once, and keeps the statements around it', () => {
  const text = 'a=1; b=; c=3; d=*;'
  const { tree, errors } = assignments.recover(text)
  expect(errors.map(({ offset }) => offset)).toEqual([7, 16])
  expect(errors[0]).toBeInstanceOf(assignments.ParseError)
  expect(tree.items.map((statement) => statement.text)).toEqual(['a=1;', 'b=;', 'c=3;', 'd=*;'])
  expect(tree.items.map(marked)).toEqual([[], ['+NUMBER'], [], ['+NUMBER', '-*']])
  expect(tree.print()).toBe(text)
})

test.each([
  ['', [0]],
  ['a=1', [3]],
  ['a=1 b=2 c=3;', [4, 8]],
  ['a=; b=; c=;', [2, 6, 10]],
  ['a=*; b=*; c=*;', [2, 7, 12]],
  ['a=((((1; b=2;', [7]],
  ['a=; b; c=3;', [2, 5]],
  ['a=;\n=2;\nc=3;', [2, 4]],
  ['x y z w; c=3;', [2]],
  ['a=1; ) ) ) # ; b=2;', [5]],
  ['a=1; /* never closed', [5]],
])('%j has errors at %j', (text, offsets) => {
  const { tree, errors } = assignments.recover(text, { fileName: 'in.txt' })
  expect(errors.map(({ offset }) => offset)).toEqual(offsets)
  expect(errors[0].fileName).toBe('in.txt')
  expect(tree.print()).toBe(text)
})

test('starts from another rule', () => {
  const { tree, errors } = assignments.recover('(1*2', { start: 'Expr' })
  expect([tree.type, errors.length, marked(tree)]).toEqual(['Group', 1, ['+")"']])
})

const [json, sql] = await Promise.all([loadModel('json/json'), loadModel('sql/sqlite')])

test.each([
  'SELECT ((a FROM t;',
  'SELECT f(g(a + b;',
  'SELECT ((SELECT a FROM t;',
  "SELECT 'a FROM t;",
  'SELECT CASE WHEN (a THEN 1 END;',
  'CREATE VIEW v;',
  'INSERT INTO t (a;',
])('damage in %j stays inside its statement', (first) => {
  const { tree, errors } = sql.recover(`${first}\nSELECT b FROM u;`)
  expect(errors.map(({ line }) => line)).toEqual([1])
  expect([tree.statements[1].text, marked(tree.statements[1])]).toEqual(['SELECT b FROM u', []])
  expect(sql.recover(`${first}\nSELECT b FROM;`).errors.map(({ line }) => line)).toEqual([1, 2])
})

test.each([
  ['"C:\\work"', '"C:\\work"'],
  ['"a\\q \\" b\\z"', '"a\\q \\" b\\z"'],
  ['"two\nlines"', '"two\nlines"'],
  ['1.e5', '1.e5'],
])('the damaged token %j stays one token', (value, skipped) => {
  const text = `{"a": ${value}, "b": 2, "c": "x"}`
  const { tree, errors } = json.recover(text)
  expect(errors.map(({ message }) => message)).toEqual([errorOf(json.default, text).message])
  expect(tree.members.items.map(({ key }) => key.text)).toEqual(['"a"', '"b"', '"c"'])
  expect(marked(tree)).toEqual([expect.stringMatching(/STRING|NUMBER/), `-${skipped}`])
})

test('a string with no closing quote ends with its line', () => {
  const { tree, errors } = json.recover('{\n"a": "x,\n"b": "\\q",\n"c": 3\n}')
  expect(errors.map(({ facts }) => facts.damage.cause)).toEqual(['line break', 'escape'])
  expect(tree.members.items).toHaveLength(3)
})

/** The figure in a row of the table in the docs. */
function documented(row, language) {
  const page = readFileSync(joinPath(repository, 'docs/editors.md'), 'utf8')
  return page
    .split('\n')
    .find((line) => line.startsWith(`| ${row}`))
    .split('|')
    [language === 'JSON' ? 2 : 3].trim()
}

describe.each([
  ['JSON', json, validJson, (parts) => `[${parts.join(',')}]`],
  ['SQL', sql, validSql, (parts) => parts.join(';')],
])('%s', (name, { default: language, recover }, valid, join) => {
  const vocabulary = vocabularyOf(language, valid)
  const kinds = ['deletion', 'insertion', 'replacement']
  const mistake = fc.noBias(
    fc.record({ kind: fc.constantFrom(...kinds), at: fc.nat(), word: fc.constantFrom(...vocabulary) }),
  )

  function damage(text, { kind, at, word }) {
    const words = wordsOf(language, text)
    const { start, end } = words[at % words.length] ?? { start: 0, end: 0 }
    return `${text.slice(0, start)} ${kind === 'deletion' ? '' : word} ${text.slice(kind === 'insertion' ? start : end)}`
  }

  function expectRecovery(text) {
    const { tree, errors } = recover(text)
    const error = errorOf(language, text)
    expect(tree.print()).toBe(text)
    expect(errors[0]?.message).toBe(error?.message)
    expect(errors[0]?.offset).toBe(error?.offset)
    expect(marked(tree).length > 0).toBe(errors.length > 0)
    errors.slice(1).forEach(({ offset }, at) => expect(offset).toBeGreaterThan(errors[at].offset))
    return errors
  }

  test("valid text gives parse's tree", () => {
    const property = fc.property(valid, (text) => {
      const { tree, errors } = recover(text)
      expect(errors).toEqual([])
      expect(JSON.stringify(tree)).toBe(JSON.stringify(language.parse(text)))
      expect(equal(tree, language.parse(text))).toBe(true)
    })
    fc.assert(property, { seed: 2, numRuns: 50 })
  })

  test('damaged text is printed as it is, and its first error is where parse fails', () => {
    const cut = fc.tuple(fc.nat(), fc.nat(30), fc.string({ maxLength: 4 }))
    const property = fc.property(
      valid,
      fc.array(mistake, { maxLength: 6 }),
      cut,
      (text, mistakes, [at, length, noise]) => {
        const damaged = mistakes.reduce(damage, text)
        const from = at % damaged.length
        expectRecovery(damaged.slice(0, from) + noise + damaged.slice(from + length))
      },
    )
    fc.assert(property, { seed: 3, numRuns: 300 })
  })

  test('as many pairs of mistakes give exactly two errors as the docs say', () => {
    const counts = fc
      .sample(fc.tuple(valid, mistake, valid, valid, mistake), { seed: 9, numRuns: 300 })
      .flatMap(([a, first, b, c, second]) => {
        const parts = [damage(a, first), b, damage(c, second)]
        return errorOf(language, parts[0]) && errorOf(language, parts[2]) ? recover(join(parts)).errors.length : []
      })
    const exact = counts.filter((count) => count === 2).length
    expect(`${exact} of ${counts.length}`).toBe(documented('Two such mistakes', name))
  })

  test('as many single-token mistakes give exactly one error as the docs say', () => {
    const outcomes = fc
      .sample(fc.tuple(valid, mistake), { seed: 4, numRuns: 1500 })
      .map(([text, made]) => ({ kind: made.kind, count: expectRecovery(damage(text, made)).length }))
    // Damage that leaves the text valid is no mistake.
    const shares = kinds.map((kind) => {
      const counts = outcomes.filter((outcome) => outcome.kind === kind && outcome.count > 0)
      return `${counts.filter(({ count }) => count === 1).length} of ${counts.length}`
    })
    expect(shares).toEqual(['deleted', 'inserted', 'replaced'].map((row) => documented(`One token ${row}`, name)))
  })
})
