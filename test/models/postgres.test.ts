import { expect, test } from 'vitest'
import { accepts, compose } from './families.js'

const forms = {
  'pg-casts': 'SELECT (a)::numeric(8, 2)',
  'pg-ilike': "SELECT a NOT ILIKE 'x%' ESCAPE '!'",
  'pg-distinct-on': 'SELECT DISTINCT ON (a, b) c FROM t',
  'pg-dollar-quotes': "SELECT $q$it's$q$",
}
const layers = Object.keys(forms)
const all = await compose('sql', ['sqlite.equation', ...layers])
const expression = (text) => all.default.parse(text, { start: 'Expr' })

test.each(layers)('%s needs only the core, and adds only its form', async (layer) => {
  const language = await compose('sql', ['core', layer])
  expect(layers.filter((each) => accepts(language, forms[each]))).toEqual([layer])
})

test('they compose with each other and with all of SQLite', () => {
  expect(accepts(all, 'INSERT INTO t SELECT DISTINCT ON (a) $$1$$::int, ilike FROM u WHERE b ILIKE $1::text')).toBe(
    true,
  )
})

test('a cast binds tightest, and leaves an alias alone', () => {
  expect(expression('-a::int').operand.type).toBe('PgCast')
  expect(expression('$1::text::int').operand.operand.text).toBe('$1')
  const text = 'SELECT a::double precision x, b::timestamp(3) with time zone y, c::app.mood[] z'
  const { columns } = all.default.parse(text).statements[0].select.body
  expect(columns.items.map((column) => [column.expression.typeName.text, column.alias.text])).toEqual([
    ['double precision', 'x'],
    ['timestamp(3) with time zone', 'y'],
    ['app.mood[]', 'z'],
  ])
})

test.each(['$$$$', '$$a$$', "$$ ' -- /* $ $$", '$a$ $$ $b$ $A$ $a$', '$a$$$a$'])('%s is one string', (text) => {
  const { left, right } = expression(`${text} || ${text}`)
  expect([left.type, left.text, right.text]).toEqual(['DollarString', text, text])
  expect(
    all.default
      .tokenize(`${text} 1`)
      .map((token) => token.text)
      .slice(0, 3),
  ).toEqual([text, ' ', '1'])
})

test('a string without its closing tag is an error at its start', () => {
  const error = { offset: 7, message: expect.stringContaining('no closing $a$') }
  expect(() => all.default.parse('SELECT $a$ text $b$')).toThrow(expect.objectContaining(error))
})
