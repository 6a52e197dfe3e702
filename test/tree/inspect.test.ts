import { clone, closest, equal, remove, replace, walk } from 'aheadjs/runtime'
import { expect, test } from 'vitest'
import { buildStatements } from './language.js'

const {
  default: language,
  recover,
  Assign,
  Block,
  Statement,
  Literal,
} = await buildStatements({
  'base/count.js': `import { base } from './$layer.js'
    export class Literal extends base.Literal {
      #number = Number(this.NUMBER.text)
      notes = []
      number() { return this.#number }
    }`,
})
const { parse } = language

test('walk enters and leaves in source order, and skips on request', () => {
  const events = []
  walk(parse('a = (1) + 2;'), {
    enter: (node) => events.push(`<${node.type}`) && node.type === 'Group' && 'skip',
    leave: (node) => events.push(`${node.type}>`),
    token: (token, parent) => events.push(`${parent.type}:${token.text}`),
  })
  expect(events.join(' ')).toBe(
    '<Program <Assign Assign:a Assign:= <Sum <Group Group> Sum:+ <Literal Literal:2 Literal> Sum> Assign:; Assign> Program>',
  )
})

test('walk goes on while the tree is edited, and enters no replacement', () => {
  const tree = parse('a = 1; return; return; b = 2;')
  walk(tree, (node) => {
    if (node.type === 'Return') remove(node)
    if (node.type === 'Literal') replace(node, parse(`(${node.text})`, { start: 'Expr' }))
  })
  expect(tree.print()).toBe('a = (1); b = (2);')
})

test('closest takes a class, a class name or a test, and starts at the node itself', () => {
  const block = parse('{ a = 1; }').items[0]
  const [assign] = block.body
  expect(closest(assign.value, Block)).toBe(block)
  expect(closest(assign.value, Statement)).toBe(assign)
  expect(closest(assign.value, 'Statement')).toBe(assign)
  expect(closest(assign, Assign)).toBe(assign)
  expect(closest(assign, (node) => node.text.startsWith('{'))).toBe(block)
  expect(closest(block, Literal)).toBeNull()
})

test('equal compares classes and tokens, not trivia', () => {
  expect(equal(parse('a=1+2;'), parse(' a = 1 /* and */ + 2 ; // end'))).toBe(true)
  for (const other of ['a=1-2;', 'a=1+3;', 'b=1+2;', 'a=(1+2);', 'a=1+2;a=1+2;', ''])
    expect(equal(parse('a=1+2;'), parse(other)), other).toBe(false)
})

test('a clone is a whole tree of its own', () => {
  const tree = parse('// top\nprint 1, [2, 3]; use a, b; { each 4; 5; end } if a return; else return 1; // end')
  const copy = clone(tree)
  expect(copy.print()).toBe(tree.print())
  expect(JSON.stringify(copy)).toBe(JSON.stringify(tree))
  expect(copy.dump()).toBe(tree.dump())

  const originals = new Set()
  walk(tree, { enter: (node) => originals.add(node), token: (token) => originals.add(token) })
  walk(copy, (node) => {
    for (const child of node.children) expect(originals.has(child)).toBe(false)
    for (const child of node.children) if (child.children) expect(child.parent).toBe(node)
  })
  expect(copy.items[0].values[0]).toBe(copy.items[0].children[1])
  expect(clone(tree.items[0]).parent).toBeNull()
})

test("a clone has its refinements' fields and private members", () => {
  const literal = parse('7', { start: 'Expr' })
  const copy = clone(literal)
  expect(copy).toBeInstanceOf(Literal)
  expect(copy.number()).toBe(7)
  expect(copy.notes).toEqual([])
  expect(copy.notes).not.toBe(literal.notes)
})

test('a clone of a recovered tree keeps what was skipped and what was missing', () => {
  const text = 'a = 1 ) ; b = ; c = 3;'
  const { tree } = recover(text)
  const marks = []
  walk(clone(tree), {
    token: (token) => (token.missing ? marks.push('missing') : token.skipped && marks.push(token.text)),
  })
  expect(marks).toEqual([')', 'missing'])
  expect(clone(tree).print()).toBe(text)
  expect(equal(clone(tree), tree)).toBe(true)
})

test('the tools say what they need', () => {
  expect(() => walk(null, () => {})).toThrow('walk() needs a node')
  expect(() => clone(parse('a=1;').items)).toThrow('clone() needs a node or a token, not an array')
})
