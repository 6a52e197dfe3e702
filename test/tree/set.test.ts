import { insertAfter, remove, replace, rewrite, set, toPlain } from 'aheadjs/runtime'
import { describe, expect, test } from 'vitest'
import { loadModel } from '../editor/samples.js'
import { buildLanguage } from '../support/language.js'
import { edited, expectSound } from './sound.js'

const [{ default: jsonc }, { default: sql }, { default: script }] = await Promise.all([
  loadModel('json/jsonc'),
  loadModel('sql/sqlite'),
  buildLanguage({
    'script.b': `
      Script : (Statement)* ;
      Statement : [exported="export"] "let" name=IDENTIFIER [":" kind=Type ["?" fallback=Value]] ["=" value=Value] ";" :: Let
                | "call" "(" [args=Value ("," args=Value)* [","]] ")" :: Call
                | "do" (steps=Value ";")* "end" :: Do
                | "pick" ("one" one=Value | "all" ["of" all=Type]) :: Pick ;
      Type : IDENTIFIER ;
      Value : left=Value operator="+" right=Value :: Operation %left 1
            | left=Value operator="*" right=Value ::+ Operation %left 2
            | "(" Value ")" :: Group | IDENTIFIER :: Name ;`,
  }),
])
const piece = (language, start) => (text) => language.parse(text, { start })

describe('set', () => {
  const [type, value] = [piece(script, 'Type'), piece(script, 'Value')]
  const first = (field, child) => (_, tree) => set(tree.items[0], field, child)

  test.each([
    ['let a = x;', 'kind', type('T'), 'let a: T = x;'],
    ['let a;', 'kind', value('x'), 'let a: x;'],
    ['let a /* c */;', 'value', value('x'), 'let a = x /* c */;'],
    ['let a = x;', 'value', value('y'), 'let a = y;'],
    ['// c\nlet a;', 'exported', script.tokenize('export')[0], '// c\nexport let a;'],
    ['let a: T ? y = x;', 'kind', null, 'let a = x;'],
    ['let a: T ? y = x;', 'fallback', null, 'let a: T = x;'],
    ['let a /* 1 */ : /* 2 */ T;', 'kind', null, 'let a /* 1 */ /* 2 */;'],
    ['let a;', 'kind', null, 'let a;'],
    ['call()', 'args', value('x'), 'call(x)'],
    ['call(x, /* c */ y,)', 'args', null, 'call(/* c */)'],
    ['do end', 'steps', value('x'), 'do x; end'],
    ['do x; y; end', 'steps', null, 'do end'],
    ['pick all', 'all', type('T'), 'pick all of T'],
  ])('%j: %s', (text, field, child, expected) => {
    expect(edited(text, first(field, child), script.parse)).toBe(expected)
  })

  test.each([
    ['let a;', 'fallback', value('x'), 'needs another field to be set first'],
    ['let a;', 'kind', value('(x)'), 'this Group does not fit kind of Let'],
    ['let a;', 'name', null, 'cannot do without'],
    ['let a;', 'nme', null, 'Let has no field nme; it has exported, name, kind, fallback, value'],
    ['call(x)', 'args', value('y'), 'has items already'],
    ['pick one x', 'one', null, 'would not parse back'],
  ])('refuses %j: %s', (text, field, child, words) => {
    const tree = script.parse(text)
    expect(() => set(tree.items[0], field, child)).toThrow(words)
    expect([tree.print(), child?.parent ?? null]).toEqual([text, null])
    expectSound(tree, script.parse)
  })

  test('fills an empty file, after its comments', () => {
    const add = (_, tree) => set(tree, 'items', piece(script, 'Statement')('let a;'))
    expect(edited('// none', add, script.parse)).toBe('// none\nlet a;')
    const addSelect = (_, tree) => set(tree, 'statements', piece(sql, 'Statement')('SELECT 1'))
    expect(edited('-- none\n', addSelect, sql.parse)).toBe('-- none\nSELECT 1')
  })

  test('adds a WHERE and a LIMIT, given as clauses or as what they hold', () => {
    const add =
      (where, limit) =>
      (_, { statements: [{ select }] }) => {
        set(select, 'limit', limit)
        set(select.body, 'where', where)
      }
    const text = 'SELECT a FROM t ORDER BY a; -- all'
    expect(edited(text, add(piece(sql, 'Where')('WHERE b'), piece(sql, 'Limit')('LIMIT 5')), sql.parse)).toBe(
      'SELECT a FROM t WHERE b ORDER BY a LIMIT 5; -- all',
    )
    expect(edited(text, add(piece(sql, 'Expr')('b'), piece(sql, 'Expr')('5')), sql.parse)).toBe(
      'SELECT a FROM t where b ORDER BY a limit 5; -- all',
    )
  })

  test.each([
    ['[]', '[1]'],
    ['[ // none yet\n]', '[ // none yet\n  1\n]'],
    ['[/* none */]', '[/* none */1]'],
  ])('fills the list of %j', (text, expected) => {
    expect(edited(text, (_, tree) => set(tree, 'elements', jsonc.parse('1')), jsonc.parse)).toBe(expected)
  })
})

test('a looser expression goes in brackets', () => {
  const swap = (at) => replace(at('x'), piece(sql, 'Expr')('a OR b'))
  expect(edited('SELECT x AND ok', swap, sql.parse)).toBe('SELECT (a OR b) AND ok')
  expect(edited('SELECT 2 * x', swap, sql.parse)).toBe('SELECT 2 * (a OR b)')
})

test('another operator keeps its operands', () => {
  const change = (text, operator) => (at) => replace(at(text).operator, script.tokenize(operator)[0], at(text))
  expect(edited('let a = x * y * z;', change('x * y', '+'), script.parse)).toBe('let a = (x + y) * z;')
  expect(edited('let a = x + y + z;', change('x + y + z', '*'), script.parse)).toBe('let a = (x + y) * z;')
})

describe('in JSONC', () => {
  const member = () => piece(jsonc, 'Member')('"c": 3')
  const lines = '{\n  "a": 1, // about a\n  "b": 2, // about b\n}'

  test.each([
    ['{"a": 1}', (at) => remove(at('"a": 1')), '{}'],
    ['{"a": 1, /* c */}', (at) => remove(at('"a": 1')), '{ /* c */}'],
    [lines, (at) => insertAfter(at('"b": 2'), member()), lines.replace('\n}', '\n  "c": 3,\n}')],
    [lines, (at) => remove(at('"b": 2')), '{\n  "a": 1, // about a\n  // about b\n}'],
  ])('%j %#', (text, edit, expected) => {
    expect(edited(text, edit, jsonc.parse)).toBe(expected)
  })
})

describe('a long list', () => {
  const numbers = (count) => Array.from({ length: count }, (_, at) => at)

  test('is not read whole for each edit', async () => {
    const counting = await buildLanguage({
      'counting.equation': 'aheadjs/models/sql/select.equation ./count',
      'count/count.js': `
        import { base } from './$layer.js'
        export const made = { count: 0 }
        export class SimpleSelect extends base.SimpleSelect { number = made.count++ }`,
    })
    const tree = counting.default.parse(
      numbers(2000)
        .map((at) => `SELECT ${at};\n`)
        .join(''),
    )
    tree.statements.forEach((statement, at) => at % 2 && remove(statement))
    expect(tree.print()).toBe(
      numbers(1000)
        .map((at) => `SELECT ${2 * at};\n`)
        .join(''),
    )
    expect(counting.made.count).toBeLessThan(2000 + 1000 * 12)
  })

  test('takes edits anywhere, also after it was sorted by hand', () => {
    const tree = jsonc.parse(JSON.stringify(numbers(600)))
    const { elements } = tree
    const [first] = elements.items
    for (const at of numbers(300)) insertAfter(first, jsonc.parse(`${-at - 1}`))
    for (const item of elements.items) if (item.value() % 3) remove(item)
    const { items } = elements
    expect(() => replace(items[5], piece(jsonc, 'Member')('"a": 1'))).toThrow('does not fit')
    expect(elements.items).toBe(items)
    items.sort((a, b) => a.value() - b.value())
    remove(first)
    expect(tree.value()).toEqual(
      numbers(300)
        .map((at) => 3 * at - 300)
        .filter(Boolean),
    )
    expectSound(tree, jsonc.parse)
  })
})

describe('rewrite', () => {
  const handlers = {
    Concatenation: ({ left, right }, textOf) => `concat(${textOf(left)}, ${textOf(right)})`,
    NullLiteral: () => undefined,
    Token: ({ type, text }) => (type === 'QUOTED_NAME' ? `\`${text.slice(1, -1)}\`` : undefined),
  }

  test.each([
    ['/* a */ SELECT "x" || y || NULL -- b\n', '/* a */ SELECT concat(concat(`x`, y), NULL) -- b\n'],
    ["SELECT'a'||f(/* in */ 1)", "SELECT concat('a', f(/* in */ 1))"],
    ['SELECT a /* c */ || /* c */ b, 1', 'SELECT concat(a, b) /* c */ /* c */, 1'],
    ['SELECT a || -- c\n b, 1', 'SELECT concat(a, b) -- c\n, 1'],
    ['SELECT a || -- c\n b\nFROM t', 'SELECT concat(a, b) -- c\nFROM t'],
  ])('%j', (text, expected) => {
    const tree = sql.parse(text)
    expect([rewrite(tree, handlers), tree.print()]).toEqual([expected, text])
  })

  test("takes an ancestor's handler, which can wrap the node's own text", () => {
    expect(rewrite(sql.parse('SELECT 1 + NULL'), { Literal: (node, textOf) => `[${textOf(node)}]` })).toBe(
      'SELECT [1] + [NULL]',
    )
    expect(() => rewrite(sql.parse('SELECT 1'), { Literal: () => 1 })).toThrow(
      'the handler for Literal must give a string',
    )
  })
})

test('toPlain gives what JSON would, and it and rewrite take any depth', () => {
  const tree = sql.parse('SELECT a, 1 + 2 FROM t; COMMIT')
  expect(structuredClone(toPlain(tree))).toStrictEqual(JSON.parse(JSON.stringify(tree)))
  const text = `x${' + x'.repeat(50_000)}`
  const deep = piece(script, 'Value')(text)
  let depth = 0
  for (let node = toPlain(deep); node.type === 'Operation'; node = node.left) depth++
  expect(depth).toBe(50_000)
  expect(rewrite(deep, { Name: () => 'y' })).toBe(text.replaceAll('x', 'y'))
})
