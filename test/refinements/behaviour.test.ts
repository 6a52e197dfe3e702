import { expect, test } from 'vitest'
import { buildLanguage, bundle } from '../support/language.js'
import { run } from '../support/run.js'
import { createProject } from '../support/project.js'
import { base, withLayers } from './layers.js'

const build = (files: Record<string, string>, rules?: string) => buildLanguage(withLayers(files, rules))

test('super chains through layers, in TypeScript and JavaScript, minified too', async () => {
  const refine = (mark: string) =>
    `${base}export class Push extends base.Push { show() { return super.show() + '${mark}' } }`
  const files = withLayers({
    'one/a.ts': `${base}export class AstNode extends base.AstNode { show(): string { return this.type } }`,
    'two/b.mjs': refine('b'),
    'two/a.js': refine('a'),
    'three/a.mts': refine('c'),
  })
  for (const minify of [false, true]) {
    const { default: calc } = await buildLanguage(files, { esbuild: { minify } })
    expect(calc.parse('1 +').items.map((item) => item.show())).toEqual(['Pushabc', 'Plus'])
  }
})

test('a later layer can remove a production that an earlier one refines', async () => {
  const { default: calc } = await build({
    'one/a.ts': `${base}
      import { Plus } from './$layer.js'
      export class Push extends base.Push { isPlus() { return this instanceof Plus } }`,
    'two/a.ts': `${base}export class Plus extends base.Plus { show() { return '+' } }`,
    'three/grammar.b': '%remove Plus ;',
  })
  expect(calc.parse('1').items[0].isPlus()).toBe(false)
  expect(() => calc.parse('1 +')).toThrow('Unexpected "+"')
})

test('fields, private members, accessors and statics', async () => {
  const { default: calc, Push } = await build({
    'one/a.ts': `${base}
      export class Push extends base.Push {
        static #made = 0
        static label = 'push'
        static loud = this.label.toUpperCase()
        static made() { return this.#made }
        #serial = ++Push.#made
        notes: string[] = []
        get serial() { return this.#serial }
      }`,
    'two/a.ts': `${base}export class Push extends base.Push { #serial = 'own'; own() { return this.#serial } }`,
  })
  const [first, second] = calc.parse('1 2').items
  expect([first.serial, second.serial, first.own(), Push.made(), Push.loud]).toEqual([1, 2, 'own', 2, 'PUSH'])
  expect(first.notes).not.toBe(second.notes)
})

test("a constructor's super() keeps the node's fields", async () => {
  const { default: calc } = await build({
    'one/a.ts': `${base}export class Push extends base.Push { value: number; constructor() { super(); this.value = Number(this.INTEGER.text) } }`,
  })
  expect(calc.parse('42').items[0].value).toBe(42)
})

test('a class name means the final class, however it is reached', async () => {
  const language = await build({
    'one/a.ts': `import calc, { base, Plus as Sum, type AnyNode, Token } from './$layer.js'
      import * as all from './$layer.js'
      import { Env } from './b.js'
      export class Push extends all.base.Push {
        seen(_: AnyNode | Token) { return { Push, Sum, Let: all.Let, Env, calc, again: all.default.parse('+').type } }
        shadowed(Push = 1) { const Sum = 2; return Push + Sum }
      }`,
    'one/b.ts': `import './$layer.js'\nexport class Env {}`,
    'two/a.ts': `${base}
      export class Push extends base.Push {}
      export class Plus extends base.Plus {}
      export class Env extends base.Env {}`,
  })
  const { default: calc, Push, Plus, Let, Env } = language
  const node = calc.parse('1').items[0]
  const expected = { Push, Sum: Plus, Let, Env, calc, again: 'Actions' }
  for (const [name, value] of Object.entries(expected)) expect(node.seen()[name], name).toBe(value)
  expect(node.shadowed()).toBe(3)
})

test("a new class extends its parent's final class, and can be refined", async () => {
  const { Twice, Local, Problem, Push } = await build({
    'one/a.ts': `import { Push } from './$layer.js'
      import { Scope } from './z'
      export class Twice extends Push {}
      export class Local extends Scope<string> { constructor(readonly depth: number) { super() } }
      export class Problem extends Error {}`,
    'one/z.ts': `import type {} from './$layer.js'\nexport class Scope<T> { names: T[] = [] }`,
    'two/a.ts': `${base}
      export class Scope extends base.Scope<string> { late() { return 'scope' } }
      export class Push extends base.Push { late() { return 'push' } }
      export class Local extends base.Local { constructor() { super() } }`,
  })
  expect([new Twice().late(), new Local(3).late(), new Local(3).depth]).toEqual(['push', 'scope', 3])
  expect(new Twice()).toBeInstanceOf(Push)
  expect(new Problem()).toBeInstanceOf(Error)
})

test('export lists, mixins, abstract members and comments in odd places', async () => {
  const {
    default: calc,
    Push,
    Pushing,
  } = await build({
    'one/a.ts': `${base}
      const loud = <T extends new (...args: any[]) => object>(Base: T) => class extends Base { loud() { return '!' } }
      export /* abstract export */ abstract class Action extends base.Action { abstract run(): string; abstract size: number
        ['odd']() { return 'odd' } }
      class Mine extends loud(base.Push) implements Iterable<never> { size = 1; run() { return 'run' } *[Symbol.iterator]() {} }
      [1].forEach(() => {})
      export { Mine as Push, Mine as Pushing }`,
  })
  const node = calc.parse('1').items[0]
  expect([node.run(), node.loud(), node.odd(), node.size]).toEqual(['run', '!', 'odd', 1])
  expect(Pushing).toBe(Push)
})

test("other exports are the language's, and a later layer's wins", async () => {
  const language = await build({
    'one/a.ts': `import { greet as finalGreet } from './$layer.js'
      export function greet() { return 'one' }
      export const both = () => [greet(), finalGreet()], { parse } = { parse: 'mine' }
      export enum Mode { Fast }
      export interface Options {}
      type Hidden = 1
      export { Hidden }
      export * from './helper.js'
      export { Push as Literal, Plus } from './$layer.js'`,
    'one/helper.ts': 'export const limit = 3\nexport type Limit = number',
    'one/unused.ts': 'throw new Error("an ordinary module is not loaded")',
    'two/a.js': `import './$layer.js'\nexport const greet = () => 'two'`,
  })
  expect([language.greet(), language.both(), language.parse, language.Mode.Fast, language.limit]).toEqual([
    'two',
    ['one', 'two'],
    'mine',
    0,
    3,
  ])
  expect(language.Literal).toBe(language.Push)
  expect(
    Object.keys(language).filter((name) => /^\$(?!\$(parts|style|nameRules)$)|Options|Hidden|Limit/.test(name)),
  ).toEqual([])
})

test('a rule with two parents gets the refinements of both', async () => {
  const {
    default: language,
    Left,
    Right,
  } = await build(
    {
      'one/a.ts': `${base}
        export class Left extends base.Left { #side = 'left'; left() { return this.#side } }
        export class Right extends base.Right { #side = 'right'; right() { return this.#side } }`,
    },
    'Top : "<" Left :: L | ">" Right :: R ; Left : Both ; Right : Both ; Both : "x" :: X ;',
  )
  const node = language.parse('< x').Left
  expect([node.left(), node.right(), node instanceof Left, node instanceof Right]).toEqual([
    'left',
    'right',
    true,
    true,
  ])
})

test('two equations that share a layer share no class and no state', async () => {
  const { results } = await buildLanguage({
    'main.js': `import a, * as A from './a.equation'
      import b, * as B from './b.equation'
      export const results = [a, b, a].map((calc) => calc.parse('1').items[0].next()).concat(A.Push === B.Push)`,
    ...withLayers({
      'one/a.ts': `${base}import { count } from './b.js'\nexport class Push extends base.Push { next() { return count() } }`,
      'one/b.ts': `import './$layer.js'\nlet total = 0\nexport const count = () => ++total`,
    }),
    'b.equation': 'a.equation two',
    'two/a.ts': `${base}export class Push extends base.Push { next() { return super.next() * 10 } }`,
  })
  expect(results).toEqual([1, 10, 2, false])
})

test("a throw points at the layer's file and line", async () => {
  const project = createProject({
    'main.js': "import calc from './a.equation'\ncalc.parse('1').items[0].fail()",
    ...withLayers({
      'one/a.ts': [
        "import {\n  base,\n} from './$layer.js'",
        'export abstract class Action extends base.Action {\n  abstract other?(): void\n}',
        "export class Push extends base.Push {\n  fail(): never {\n    throw new Error('boom')\n  }\n}",
      ].join('\n'),
    }),
  })
  const { file } = await bundle(project.path('main.js'), { esbuild: { sourcemap: true } })
  const { stderr } = await run(process.execPath, ['--enable-source-maps', file], { cwd: project.root })
  expect(stderr).toMatch(/at Push\.fail \(.*one[\\/]a\.ts[^:]*:9:11\)/)
})

test("a refined ParseError's field initialisers see its members", async () => {
  const { default: calc } = await build({
    'one/a.ts': `${base}export class ParseError extends base.ParseError { place = this.line + ':' + this.column }`,
  })
  expect(() => calc.parse('1 ?')).toThrow(expect.objectContaining({ place: '1:3' }))
})
