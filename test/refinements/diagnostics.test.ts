import { renderDiagnostic } from 'aheadjs/core'
import { expect, test } from 'vitest'
import { problems } from '../equations/compose.js'
import { withLayers } from './layers.js'

const imports = "import calc, { base, Plus } from './$layer.js'\n"
const check = (text: string, others = {}) => problems(withLayers({ 'one/a.ts': imports + text, ...others }))

test.each([
  ['export class Psuh extends base.Psuh {}', 'error unknown-class', 27, 'Did you mean Push?'],
  ['export class Mine extends base.Nothing {}', 'error unknown-class', 27, 'no class Nothing'],
  ['export class Psuh extends base.Push {}', 'warning not-a-refinement', 14, 'Did you mean Push?'],
  ['export const f = () => new base.Push()', 'error base-outside-extends', 28, 'only for `extends'],
  ['class Push extends base.Push {}', 'error unexported-refinement', 20, 'export class Push'],
  ['export const Mine = class extends base.Push {}', 'error unexported-refinement', 35, 'top level'],
  ['const table = { Plus }', 'error used-while-loading', 17, 'Plus is used while'],
  ["const tree = calc.parse('1')", 'error used-while-loading', 14, 'The language is used'],
  ['export class Env {} const env = new Env()', 'error used-while-loading', 37, 'Env is used'],
  ['export class Env { static one = new Env() }', 'error used-while-loading', 37, 'write `this`'],
  ['class Local extends Plus {}', 'error used-while-loading', 21, 'exported'],
  ['function f() { return Plus } const g = () => f(); g()', 'error used-while-loading', 23, 'this call runs'],
  ['class A { x = new Plus() } new A()', 'error used-while-loading', 19, 'this call runs'],
  ['const o = { m() { return Plus } }; o.m()', 'error used-while-loading', 26, 'this call runs'],
  [';[1].map(() => Plus)', 'error used-while-loading', 16, 'Plus is used'],
  [';(function () { Plus })()', 'error used-while-loading', 17, 'Plus is used'],
  ['export class A {} export namespace A { export const b = 1 }', 'error used-while-loading', 36, 'static members'],
  ['export class Push {}', 'error export-clash', 14, 'extends base.Push'],
  ['export function recover() {}', 'error export-clash', 17, 'every language has'],
  ['export const Token = 1', 'error export-clash', 14, 'a class of the language'],
  ['export default 1', 'error export-clash', 1, 'default export'],
  ['export class A extends A {}', 'error class-cycle', 24, 'inherits from itself'],
  ["import { Pluss } from './$layer.js'; const f = () => Pluss", 'error unknown-export', 10, 'Did you mean Plus?'],
  ["import * as all from './$layer.js'; const f = (k) => all[k]", 'error whole-layer-module', 54, 'name each export'],
  ["export * from 'elsewhere'", 'warning opaque-export', 15, 'List the names'],
  ['export class Let extends base.Let { name() {} }', 'warning hidden-member', 37, "grammar's field name"],
  ['export class Let extends base.Let { name!: unknown }', 'error hidden-member', 37, 'use `declare`'],
  ['export class Action extends base.Action { get name() { return 1 } }', 'error hidden-member', 47, 'on Let'],
  ["export class Let extends base.Let { type = 'int' }", 'error taken-member', 37, 'Every AstNode has'],
  [
    'export class Let extends base.Let { constructor(x = 1) { super() } }',
    'error constructor-arguments',
    58,
    'no parameters',
  ],
  ['const $link = 1', 'error reserved-name', 7, 'Rename'],
  ['export class Let extends base.Let { a( }', 'error script-syntax', 40, 'Unexpected token'],
  ['const a = “b”', 'error script-syntax', 11, 'typographic'],
])('%s', async (text, kind, column, words) => {
  const found = await check(text)
  expect(found.map(({ at, layer }) => [at, layer])).toEqual([[`${kind} one/a.ts:2:${column}`, 'one']])
  expect(renderDiagnostic(found[0])).toContain(words)
})

test.each([
  'const later = () => new Plus(); export const table = { later }; setTimeout(() => Plus)',
  'function f(Plus: number) { return Plus } f(1); { const calc = 1; void calc }',
  'const x: Plus | typeof Plus | null = null as Plus; const o = { Plus: 1, base: 2 }; o.Plus',
  'export class Env { parent = new Plus(); static make = () => new Env(); static get one() { return new Env() } }',
  'export class Let extends base.Let { declare name: never; static type = 1; print() { return "" } }',
  "import { AnyNode } from './$layer.js'; export function f(node: AnyNode) {}",
  'function* all() { yield Plus } const lazy = all()',
])('no complaint: %s', async (text) => {
  expect(await check(text)).toEqual([])
})

test('an abstract method names the concrete classes that lack it', async () => {
  const action = 'export abstract class Action extends base.Action { abstract run(): void }'
  const later = { 'two/a.ts': `${imports}export class Push extends base.Push { run() {} }` }
  const [found, ...rest] = await check(action, later)
  expect(rest).toEqual([])
  expect(found.at).toBe('warning unimplemented-method one/a.ts:2:61')
  expect(found.message).toBe('The abstract method Action.run() is not implemented by Plus and Let.')
  expect(
    await check(action, { 'two/a.ts': `${imports}export class AstNode extends base.AstNode { run() {} }` }),
  ).toEqual([])
})

test("a sibling's classes and functions count as final too", async () => {
  const sibling = {
    'one/b.ts': `${imports}export class Env {}\nexport const make = () => new Plus()\nexport const size = () => 1`,
  }
  const found = await check("import { Env, make, size } from './b.js'\nnew Env()\nmake()\nsize()", sibling)
  expect(found.map(({ at }) => at)).toEqual([
    'error used-while-loading one/a.ts:3:5',
    'error used-while-loading one/a.ts:4:1',
  ])
})

test('a class cannot be refined before it is added', async () => {
  const [found] = await check('export class Env extends base.Env {}', { 'two/a.ts': `${imports}export class Env {}` })
  expect(found.message).toContain('a later file adds it')
})

test('a refinement of an unlisted layer cannot be imported', async () => {
  const files = withLayers({ 'one/a.ts': `${imports}import { Env } from '../other/a.js'\nconst f = () => Env` })
  const found = await problems({ ...files, 'other/a.ts': `${imports}export class Env {}` })
  expect(found.map(({ at }) => at)).toEqual(['error unlisted-refinement one/a.ts:2:21'])
})

test('a forgotten import is a warning, and an ordinary module is left alone', async () => {
  const found = await problems(
    withLayers({
      'one/a.ts': 'export class Push extends base.Push {}',
      'one/b.ts': "// import './$layer.js'\nnot a script",
    }),
  )
  expect(found.map(({ at }) => at)).toEqual(['warning not-a-refinement one/a.ts:1:27'])
})

test('compiled JavaScript beside its TypeScript is left out', async () => {
  expect(await check('export class Env {}', { 'one/a.js': `${imports}export class Env {}` })).toEqual([])
})

test('a file of another format is told that it takes no part', async () => {
  const found = await problems(withLayers({ 'one/a.tsx': imports }))
  expect(found.map(({ at }) => at)).toEqual(['warning not-a-refinement one/a.tsx:1:1'])
})
