import { clone, closest, equal, replace, walk } from 'aheadjs/runtime'
import { describe, expect, test } from 'vitest'
import { errorOf, loadModel } from '../editor/samples.js'
import { buildStatements } from './language.js'

const statements = await buildStatements()
const nested = (depth, open, inner, close) => open.repeat(depth) + inner + close.repeat(depth)

describe.each([
  ['statements', statements, (depth) => `a = ${nested(depth, '(', '1', ')')};`],
  ['JSON', await loadModel('json/json'), (depth) => nested(depth, '{"a":[', '1', ']}')],
  ['SQL', await loadModel('sql/sqlite'), (depth) => `SELECT ${nested(depth, '(', '1', ')')}`],
])('brackets in %s', (_, { default: language, recover, ParseError }, make) => {
  test('a thousand levels parse, print, dump and clone', () => {
    const tree = language.parse(make(1000))
    expect(clone(tree).print()).toBe(make(1000))
    expect(tree.dump().split('\n').length).toBeGreaterThan(1000)
  })

  test('past the limit comes a located ParseError, from recover too', () => {
    const text = make(25_000)
    const error = errorOf(language, text)
    expect(error).toBeInstanceOf(ParseError)
    expect(error.message).toContain('nested too deeply')
    expect(error.offset).toBeGreaterThan(1000)
    expect(error.message.length).toBeLessThan(400)

    const { tree, errors } = recover(text)
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('nested too deeply')])
    expect(tree.print() === text).toBe(true)
  })
})

test('recover reports a mistake, and then the depth, when a million brackets follow it', () => {
  const { errors } = statements.recover(`a = [1 2, ${'['.repeat(1_000_000)}`)
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringContaining('Unexpected "2"'),
    expect.stringContaining('nested too deeply'),
  ])
})

test('a sum of 200,000 terms parses, prints, walks, clones, compares and is edited', () => {
  const text = `a = ${Array.from({ length: 200_000 }, (_, at) => at % 10).join(' + ')};`
  const tree = statements.default.parse(text)
  expect(tree.print() === text).toBe(true)

  const terms = []
  walk(tree, (node) => node.type === 'Literal' && terms.push(node))
  expect(terms.length).toBe(200_000)
  expect(closest(terms[0], 'Assign') === tree.items[0]).toBe(true)

  const copy = clone(tree)
  expect(equal(copy, tree)).toBe(true)
  replace(terms[0], statements.default.parse('x', { start: 'Expr' }))
  expect(tree.print() === text.replace('0', 'x')).toBe(true)
  expect(equal(copy, tree)).toBe(false)
})

test('an error in one huge line has a short code frame that points at it', () => {
  const half = 'a = 1; '.repeat(100_000)
  const error = errorOf(statements.default, `${half}b = ); ${half}`)
  const [, line, mark] = error.message.split('\n')
  expect(error.column).toBe(half.length + 5)
  expect(error.message.length).toBeLessThan(400)
  expect(line[mark.indexOf('^')]).toBe(')')
})
