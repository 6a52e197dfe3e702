import { expect, test } from 'vitest'
import { base, withLayers } from '../refinements/layers.js'
import { createProject } from '../support/project.js'
import { type CheckOptions, declare, exactly, typeErrors } from './check.js'

async function errorsOf(files: Record<string, string>, app: string, options?: CheckOptions) {
  const project = createProject({
    ...files,
    ...exactly,
    'src/main.ts': `import { exactly } from './exactly.js'\n${app}`,
  })
  await declare(project, 'src/main.ts')
  return typeErrors(project, { include: ['src', 'one', 'two'], ...options })
}

test('several files of a layer refine one class, and add classes', async () => {
  const files = withLayers({
    'one/a.ts': `${base}import { Env } from './env.js'
      export class Push extends base.Push { constructor() { super() } a(): number { return this.b().length } env() { return new Env() } }`,
    'one/b.ts': `${base}export class Push extends base.Push { b() { return 'b' } c() { return this.a() } }`,
    'one/env.ts': `import './$layer.js'\nexport class Env<T = number> { values: T[] = [] }`,
    'two/a.ts': `${base}export class Env extends base.Env { first() { return this.values[0] } }`,
  })
  const app = `import { Push } from '../a.equation'
    exactly<number>()(new Push().c())
    exactly<number>()(new Push().env().first())`
  expect(await errorsOf(files, app)).toEqual([])
})

test('a return type that comes from later assignments is inferred', async () => {
  const files = withLayers({
    'one/a.ts': `${base}export class Push extends base.Push { all() { const all = []; all.push(1); return all } }`,
  })
  expect(await errorsOf(files, "import { Push } from '../a.equation'\nexactly<number[]>()(new Push().all())")).toEqual(
    [],
  )
})

test('a JavaScript layer gives types without allowJs, and from outside rootDir', async () => {
  const files = withLayers({
    'one/a.js': `${base}import { twice } from './twice.js'
      /** @typedef {{ depth: number }} Options */
      export class Push extends base.Push {
        /** @type {string[]} */
        notes = []
        constructor() { super(); this.count = 0 }
        /**
         * @param {Options} options
         * @param {import('./$layer.js').Plus} [other]
         * @param {function(?)} [odd]
         */
        run(options, other, odd = 1) { return other ? other.type : twice(options.depth) }
      }`,
    'one/twice.js': '/** @param {number} n */\nexport const twice = (n) => n * 2',
  })
  const app = `import { Push } from '../a.equation'
    exactly<number | 'Plus'>()(new Push().run({ depth: 1 }))
    exactly<[string[], number]>()([new Push().notes, new Push().count] as [Push['notes'], Push['count']])`
  expect(await errorsOf(files, app, { preset: 'nodenext', options: { rootDir: 'src' } })).toEqual([])
})

test('two parents, a concrete class with subclasses, and awkward names', async () => {
  const rules = `
    Top : "<" Left :: L | ">" Right :: R | "!" Object Symbol string | "?" (Array)* :: Many ;
    Left : Both ; Right : Both ; Both : "x" :: X ;
    Object : "o" ; Symbol : "s" ; string : "t" ; Array : (IDENTIFIER)+ ;`
  const files = withLayers(
    {
      'one/a.ts': `${base}
        export abstract class Left extends base.Left { left() { return 1 } }
        export abstract class Right extends base.Right { right() { return 'r' } }`,
    },
    rules,
  )
  const app = `import { type AnyNode, Left, Right, Top, X } from '../a.equation'
    const both: Left & Right = new X()
    exactly<number>()(both.left())
    exactly<string>()(new X().right())
    export function f(node: AnyNode) {
      if (node.type === 'Top') exactly<'string'>()(node.string.type)
      if (node instanceof Top) exactly<'string' | undefined>()(node.string?.type)
      if (node.type === 'Many') for (const word of node.Array[0]) exactly<number>()(word.line)
    }`
  expect(await errorsOf(files, app)).toEqual([])
})

test('a fragment of an equation does not narrow what a layer sees', async () => {
  const files = {
    ...withLayers({
      'one/a.ts': `${base}export class Push extends base.Push { value() { return this.INTEGER.text } }`,
    }),
    'a.equation': 'grammar part.equation',
    'part.equation': 'one',
  }
  expect(await errorsOf(files, "import { Push } from '../a.equation'\nexactly<string>()(new Push().value())")).toEqual(
    [],
  )
})

test('grammars of one name are told apart under nodenext', async () => {
  const files = { 'src/a/grammar.b': 'A : "a" ;', 'src/b/grammar.b': 'B : "b" ;' }
  const app = `import a from './a/grammar.b'\nimport b from './b/grammar.b'
    exactly<'A'>()(a.parse('a').type)
    exactly<'B'>()(b.parse('b').type)`
  expect(await errorsOf(files, app, { preset: 'nodenext' })).toEqual([])
})

test('a layer can count on a rule that it requires, whichever layer defines it', async () => {
  const files = {
    'a.equation': 'numbers.b one',
    'b.equation': 'words.b one',
    'numbers.b': 'Value : "1" :: One ;',
    'words.b': 'Value : IDENTIFIER :: Word ;',
    'one/a.b': 'require Value ;\nGroup : "(" Value ")" :: Parens ;',
    'one/a.ts': `${base}export class Parens extends base.Parens { inner() { return this.Value.children } }`,
  }
  expect(await errorsOf(files, "import '../a.equation'\nexactly<1>()(1 as const)")).toEqual([])
})

test('the declared kernel has each member that the runtime has', async () => {
  const kernel = await import('aheadjs/runtime/kernel')
  const classes = ['AstNode', 'Token', 'Lexer', 'Parser', 'Main'] as const
  const uses = classes.flatMap((name) =>
    Object.getOwnPropertyNames(kernel[name].prototype)
      .filter((member) => !member.startsWith('$'))
      .map((member) => `language.${name}['prototype']['${member}']`),
  )
  expect(uses.length).toBeGreaterThan(20)
  const app = `import * as language from '../a.equation'\nexactly<unknown[]>()([${uses}] as unknown[])`
  expect(await errorsOf(withLayers({}), app)).toEqual([])
})

test('methods that narrow and build nodes are inferred through later layers', async () => {
  const files = withLayers(
    {
      'one/a.ts': `${base}
        export abstract class Expr extends base.Expr { simplify(): Expr { return this } }
        export class Zero extends base.Zero { fresh() { return new Zero() } }
        export class Add extends base.Add {
          override simplify() {
            const left = this.left.simplify()
            return left instanceof Zero ? this.right.simplify() : left
          }
          zeros() { return [this.left, this.right].filter((side) => side instanceof Zero) }
        }`,
      'two/a.ts': `${base}
        export abstract class Expr extends base.Expr { show() { return this.text } }
        export class Zero extends base.Zero { isZero() { return true } }
        export class Add extends base.Add { override simplify() { return super.simplify() } }`,
    },
    'Expr : left=Expr "+" right=Expr :: Add %left 1 | "0" :: Zero ;',
  )
  const app = `import { Add, type Expr, type Zero } from '../a.equation'
    exactly<string>()(exactly<Expr>()(new Add().simplify()).show())
    exactly<boolean>()(exactly<Zero[]>()(new Add().zeros())[0].fresh().isZero())`
  for (const version of ['7', '5.9'] as const) expect(await errorsOf(files, app, { version })).toEqual([])
})

test('a layer that no equation lists still has types', async () => {
  const files = {
    ...withLayers({ 'one/a.ts': `${base}export class Push extends base.Push { value() { return 1 } }` }),
    'other.equation': 'other.b',
    'other.b': 'Other : "o" ;',
    'two/a.ts': `${base}export class Push extends base.Push { twice() { return this.value() * 2 }\n wrong() { this.nothing() } }`,
  }
  expect(await errorsOf(files, "import '../a.equation'\nexactly<1>()(1 as const)")).toEqual(['two/a.ts:3 TS2339'])
})
