import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadModel, openSqlite } from './families.js'

const sqlite = await loadModel('sql/sqlite')
const database = await openSqlite()

/** The same expression with the tree's grouping written out. */
function bracketed(node) {
  if (!node.children) return node.text
  const text = node.children.map(bracketed).join(' ')
  return node instanceof sqlite.Expr && node.children.length > 1 ? `(${text})` : text
}

const regroup = (text) => bracketed(sqlite.default.parse(text, { start: 'Expr' }))

function evaluate(expression) {
  try {
    return database.exec(`SELECT quote(${expression})`)[0].values[0][0]
  } catch (error) {
    return error.message
  }
}

const infix = [
  ...'OR AND = == <> != < <= > >= & | << >> + - * / % || -> ->> IS LIKE GLOB'.split(' '),
  ...'IS NOT,IS DISTINCT FROM,NOT LIKE,BETWEEN 1 AND,NOT BETWEEN 0 = 1 AND,LIKE 1 < 2 ESCAPE'.split(','),
]
const prefix = ['NOT', '-', '+', '~']
const postfix = ['ISNULL', 'NOTNULL', 'NOT NULL', 'IN (0, 2)', 'NOT IN (1)', 'COLLATE nocase']
const atoms = ['0', '1', '2', '3', '7', 'NULL', "'a'", "'A'", "'[[1],0]'"]

const few = (choices) =>
  fc.array(fc.constantFrom(...choices, ...choices.map(() => '')), { maxLength: 2, size: 'xsmall' })
const operand = fc.tuple(few(prefix), fc.constantFrom(...atoms), few(postfix))
const expression = fc
  .tuple(operand, fc.array(fc.tuple(fc.constantFrom(...infix), operand), { minLength: 1, maxLength: 3 }))
  .map((parts) => parts.flat(4).filter(Boolean).join(' '))

test('bracketing by the tree changes no value in SQLite, for every pair of infix operators', () => {
  const operands = fc.sample(fc.array(fc.constantFrom(...atoms.slice(0, 5)), { minLength: 3, maxLength: 3 }), {
    seed: 6,
    numRuns: 6,
  })
  const texts = infix.flatMap((one) =>
    infix.flatMap((two) => operands.map(([a, b, c]) => `${a} ${one} ${b} ${two} ${c}`)),
  )
  expect(texts.filter((text) => evaluate(regroup(text)) !== evaluate(text))).toEqual([])
})

test('nor for random runs of prefix, infix and postfix operators', () => {
  fc.assert(
    fc.property(expression, (text) => void expect(evaluate(regroup(text)), regroup(text)).toBe(evaluate(text))),
    { seed: 6, numRuns: 3000 },
  )
})

test.each([
  ['a BETWEEN 1 AND 2 AND 3', '((a BETWEEN 1 AND 2) AND 3)'],
  ['NOT a = b OR c AND d', '((NOT (a = b)) OR (c AND d))'],
  ['- a COLLATE b || c', '(((- a) COLLATE b) || c)'],
  ['a + NOT b = c', '(a + (NOT (b = c)))'],
  ['a ISNULL + 1', '((a ISNULL) + 1)'],
])('%s is %s', (text, wanted) => {
  expect(regroup(text)).toBe(wanted)
})
