// In SQL, what a word is hangs on its place, and a call's name on its arguments.
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { clone, insertAfter, remove, replace, set, walk } from 'aheadjs/runtime'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readExamples } from '../../packages/core/src/read/read-examples.js'
import { loadModel } from '../editor/samples.js'
import { repository } from '../support/project.js'
import { edited, expectSound, find } from './sound.js'

const DIALECTS = ['sqlite', 'postgres', 'duckdb', 'mysql']
const languages = Object.fromEntries(
  await Promise.all(DIALECTS.map(async (name) => [name, (await loadModel(`sql/${name}`)).default])),
)
const { mysql, postgres } = languages

describe('an edit is checked against all that is beside it', () => {
  test.each(['a, b', Array.from({ length: 200 }, (_, at) => `c${at}`).join(', ')])('%#', (args) => {
    const text = `SELECT greatest(${args})`
    const tree = mysql.parse(text)
    const max = find(mysql.parse('SELECT max(x)'), 'max')
    expect(() => replace(find(tree, 'greatest'), max)).toThrow('does not fit')
    expect(tree.print()).toBe(text)
  })
})

describe('a newcomer is read as its place has it', () => {
  test.each(['name', 'value', 'type'])('%s after a dot, and back', (word) => {
    const name = postgres.parse(word, { start: 'Name' })
    const tree = postgres.parse('SELECT t.a, b FROM t')
    replace(find(tree, 'a'), name)
    expect(find(tree, word)).toBe(name)
    replace(find(tree, 'b').expression.name, clone(name))
    expect(tree.print()).toBe(`SELECT t.${word}, ${word} FROM t`)
    expectSound(tree, postgres.parse)
  })

  test('and so is the word after a dot that comes or goes', () => {
    const table = (tree) => tree.statements[0].select.body.from.source.table
    const schema = postgres.parse('s', { start: 'Name' })
    expect(edited('SELECT 1 FROM name', (_, tree) => set(table(tree), 'schema', schema), postgres.parse)).toBe(
      'SELECT 1 FROM s.name',
    )
    expect(edited('SELECT 1 FROM s.name', (_, tree) => set(table(tree), 'schema', null), postgres.parse)).toBe(
      'SELECT 1 FROM name',
    )
  })

  test.each([
    ['select /* why */', 'Keyword', 'SELECT t.select /* why */'],
    ['b', 'Expr', 'SELECT t.b'],
  ])('%s, parsed as a %s', (text, start, expected) => {
    const edit = (at) => replace(at('a'), postgres.parse(text, { start }))
    expect(edited('SELECT t.a', edit, postgres.parse)).toBe(expected)
  })
})

test('a newcomer of another class must come out in the same field', () => {
  const tree = mysql.parse('DELETE FROM t RETURNING a')
  expect(() => replace(find(tree, 'RETURNING a'), mysql.parse('u', { start: 'Name' }))).toThrow('does not fit')
})

const folder = join(repository, 'packages/models/sql')
const examples = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith('.examples'))
  .sort()
  .flatMap((path) => readExamples({ path, text: readFileSync(join(folder, path), 'utf8') }).examples)
  .map(({ input }) => input)

function treeOf({ parse }, text) {
  try {
    return parse(text)
  } catch {
    return undefined
  }
}

function nodesOf(tree) {
  const nodes = []
  walk(tree, (node) => void (node.parent && node.text && nodes.push(node)))
  return nodes
}

const fieldsOf = (parent, child) =>
  Object.entries(parent.toJSON()).flatMap(([name, held]) => ([held].flat().includes(child) ? name : []))

/** The classes and texts of a tree. What has just the text between two offsets, at one depth, is only its field. */
function outline(child, hole, parent?, depth = 0) {
  if (depth === hole.depth && child.start === hole.start && child.end === hole.end)
    return `<${fieldsOf(parent, child)}>`
  const inside = child.children?.map((each) => outline(each, hole, child, depth + 1))
  return inside ? `(${child.type} ${inside.join(' ')})` : child.text
}

/** Whether the text, in a node's place, parses as one child of the same tree. This shares no code with the tools. */
function isRightAt(language, text, target, piece) {
  const { start, end } = target
  let depth = 0
  for (let node = target; node.parent; node = node.parent) depth++
  const spliced = treeOf(language, text.slice(0, start) + piece + text.slice(end))
  const hole = { start, end: start + piece.length, depth }
  return spliced && outline(spliced, hole) === outline(language.parse(text), { start, end, depth })
}

test.each(DIALECTS)('nodes move between the examples of %s', (dialect) => {
  const language = languages[dialect]
  const texts = examples.filter((text) => treeOf(language, text))
  // A node brings the comments before it, and one of MySQL's may be the opening half of `/*! … */`.
  const donors = texts
    .flatMap((text) => nodesOf(language.parse(text)))
    .filter((node) => node.print().trim() === node.text)
  const words = donors.filter(({ text }) => /^\w+$/.test(text))
  const pick = (items, number) => items[number % items.length]
  const counts = { accepted: 0, refused: 0, ofAnotherClass: 0 }
  const edits = fc.constantFrom(replace, replace, replace, insertAfter, remove)
  const property = fc.property(
    fc.constantFrom(...texts),
    edits,
    fc.nat(),
    fc.nat(),
    fc.nat(),
    (text, edit, ...picks) => {
      const tree = language.parse(text)
      const target = pick(nodesOf(tree), picks[0])
      if (!target) return
      const alike = donors.filter(({ type }) => type === target.type)
      const newcomer = clone(pick(pick([alike, words, words, donors], picks[1]), picks[2]))
      const story = `${edit.name} at ${target.type} ${target.text}, with ${newcomer.type} ${newcomer.text}, in ${text}`
      const isRight = edit === replace && isRightAt(language, text, target, newcomer.text)
      try {
        if (edit === remove) remove(target)
        else edit(target, newcomer)
        counts.accepted++
        if (edit !== remove && !newcomer.parent) counts.ofAnotherClass++
      } catch (thrown) {
        expect(thrown.message, story).toMatch(/^\w+\(\): /)
        expect(isRight, story).toBeFalsy()
        expect(tree.print(), story).toBe(text)
        counts.refused++
      }
      expect(treeOf(language, tree.print()), story).toBeDefined()
      expectSound(tree, language.parse)
    },
  )
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 5),
    numRuns: Number(process.env.CASES ?? 400),
    unbiased: true,
  })
  for (const [name, count] of Object.entries(counts)) expect(count, name).toBeGreaterThan(5)
})
