// Code that knows nothing of trees compares, freezes and copies them.
import { isDeepStrictEqual } from 'node:util'
import { clone, replace, walk } from 'aheadjs/runtime'
import { describe, expect, test } from 'vitest'
import { loadModel } from '../editor/samples.js'

function tokensOf(tree) {
  const tokens = []
  walk(tree, { token: (token) => void tokens.push(token) })
  return tokens
}

function nodeOf(tree, type) {
  let found
  walk(tree, (node) => void (found ??= node.type === type ? node : undefined))
  return found
}

function readAll(tree) {
  walk(tree, (node) => void [node.toJSON(), node.separators, node.arg, node.tok, node.text])
  return [tree.print(), tree.dump(), tree.tables(), tokensOf(tree).map(({ line, column }) => [line, column])]
}

function freeze(value, keysOf) {
  if (typeof value !== 'object' || !value || Object.isFrozen(value)) return value
  Object.freeze(value)
  for (const key of keysOf(value)) freeze(value[key], keysOf)
  return value
}

function copy(value, copies = new Map()) {
  if (typeof value !== 'object' || !value) return value
  if (copies.has(value)) return copies.get(value)
  const fresh = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value))
  copies.set(value, fresh)
  for (const key of Object.keys(value)) fresh[key] = copy(value[key], copies)
  return fresh
}

/** As a reactive store does it: what is read from a proxy's own properties is behind a proxy too. */
function watched(value, proxies = new Map()) {
  if (typeof value !== 'object' || !value) return value
  const get = (target, key, receiver) =>
    Object.hasOwn(target, key)
      ? watched(Reflect.get(target, key, receiver), proxies)
      : Reflect.get(target, key, receiver)
  return proxies.get(value) ?? proxies.set(value, new Proxy(value, { get })).get(value)
}

function expectAlike(a, b, areAlike = true) {
  expect(isDeepStrictEqual(a, b)).toBe(areAlike)
  for (const matcher of ['toEqual', 'toStrictEqual']) (areAlike ? expect(a) : expect(a).not)[matcher](b)
}

// It has one list, since toEqual goes through the whole tree again for each.
const TEXT = "SELECT a, b, 'x' FROM t -- c\nWHERE a > 1; DROP TABLE u;"

// MySQL has a refined lexer, whose tokens are objects from the start.
describe.each(['sqlite', 'mysql'])('%s', async (dialect) => {
  const { default: sql, recover } = await loadModel(`sql/${dialect}`)
  const parse = (text = TEXT) => sql.parse(text)

  test('two parses stay equal when one is read', () => {
    const tree = parse()
    readAll(tree)
    expectAlike(tree, parse())
    expectAlike(tree.statements[1], parse().statements[1])
    expectAlike(structuredClone(tree), structuredClone(parse()))
  })

  test('so do a clone, a recovered tree and a token from tokenize', () => {
    expectAlike(clone(parse()), parse())
    expectAlike(recover(TEXT).tree, parse())
    const { tree } = recover('SELECT , FROM t t t')
    readAll(tree)
    expectAlike(tree, recover('SELECT , FROM t t t').tree)
    expectAlike(tokensOf(parse())[0], sql.tokenize(TEXT)[0])
  })

  test.each([
    ['SELECT a', 'SELECT b'],
    ['SELECT a /* x */', 'SELECT a /* y */'],
    ['SELECT a', 'select a'],
  ])('%j and %j differ', (a, b) => expectAlike(parse(a), parse(b), false))

  test.each([
    ['a note on a token', (tree) => (tokensOf(tree)[1].note = 1)],
    ["a token's offset", (tree) => tokensOf(tree)[1].end--],
    ["a node's offset", (tree) => tree.statements[0].start++],
    ['an array of tokens', (tree) => nodeOf(tree, 'ResultColumns').separators.pop()],
    ['an edit', (tree) => replace(nodeOf(tree, 'StringLiteral'), sql.parse('1', { start: 'Expr' }))],
  ])('a change of %s shows, and a clone prints it', (_, change) => {
    const tree = parse()
    change(tree)
    expectAlike(tree, parse(), false)
    expect(clone(tree).print()).toBe(tree.print())
  })

  test('a change shows in a tree that has been compared before', () => {
    const [a, b] = [parse(TEXT.repeat(2)), parse(TEXT.repeat(2))]
    const token = tokensOf(a)[30]
    expect(isDeepStrictEqual(a, b)).toBe(true)
    token.note = 1
    expect(isDeepStrictEqual(a, b)).toBe(false)
  })

  test.each([Object.keys, Reflect.ownKeys])('a tree that is frozen by %o can be read, and not changed', (keysOf) => {
    const tree = freeze(parse(), keysOf)
    expect(readAll(tree)).toEqual(readAll(parse()))
    expectAlike(tree, parse())
    expect(clone(tree).print()).toBe(TEXT)
    const list = nodeOf(tree, 'ResultColumns')
    expect(list.separators).toBe(list.separators)
    expect(list.separators[0]).toBe(list.children[1])
    for (const change of [() => (tree.start = 1), () => list.separators.pop(), () => (list.separators[0].end = 0)])
      expect(change).toThrow(TypeError)
    expect(freeze(sql.tokenize(TEXT), keysOf).at(-1).line).toBe(2)
  })

  test('a deep copy and a proxy can be read', () => {
    const tree = parse()
    tokensOf(tree)[1].note = 1
    expect(readAll(copy(tree))).toEqual(readAll(parse()))
    expect(tokensOf(copy(tree))[1].note).toBe(1)
    expect(readAll(watched(tree))).toEqual(readAll(parse()))
    expect(tokensOf(watched(tree))[0]).toBe(tokensOf(tree)[0])
  })
})
