import { replace } from 'aheadjs/runtime'
import { expect, test } from 'vitest'
import { succeed } from '../cli/support.js'
import { problems } from '../equations/compose.js'
import { buildLanguage } from '../support/language.js'
import { createProject } from '../support/project.js'

const base = `
  Program : ( Statement )* ;
  Statement : "print" value=Expr ";" :: Print ;
  Expr : left=Expr "+" right=Expr :: Add %left 10 | left=Expr "*" right=Expr :: Mul %left 20
       | "-" operand=Expr :: Neg %right 30 | IDENTIFIER :: Use ;`
const files = {
  'all.equation': 'base.b kinds more.b',
  'base.b': base,
  'kinds/grammar.b': '%abstract Binary : Add ; %abstract Operator : Binary, Neg ; %abstract Shown : Statement, Expr ;',
  'kinds/kinds.js': `
    import { base } from './$layer.js'
    export class Expr extends base.Expr { arity() { return 0 } }
    export class Operator extends base.Operator { arity() { return 1 } }
    export class Binary extends base.Binary { arity() { return super.arity() + 1 } }`,
  'more.b': '%abstract Binary : Mul ; %abstract Unused : ;',
}
const [language, plain] = await Promise.all([buildLanguage(files), buildLanguage({ 'base.b': base })])
const TEXT = 'print a * -b + c;'

test('a class with no syntax serves instanceof, refinements and visitors', () => {
  const add = language.default.parse(TEXT).items[0].value
  const nodes = [add, add.left, add.left.right, add.right]
  expect(nodes.map((node) => node instanceof language.Binary)).toEqual([true, true, false, false])
  expect(nodes.map((node) => node.arity())).toEqual([2, 2, 1, 0])
  const visitor = { Mul: () => 'Mul', Operator: () => 'Operator', Expr: () => 'Expr' }
  expect(nodes.map((node) => node.accept(visitor))).toEqual(['Operator', 'Mul', 'Operator', 'Expr'])
})

test('it changes no tree, and is no rule', () => {
  expect(JSON.stringify(language.default.parse(TEXT))).toBe(JSON.stringify(plain.default.parse(TEXT)))
  expect(() => language.default.parse('a + b', { start: 'Binary' })).toThrow('Binary')
})

test('an edit goes by the rules alone', () => {
  const [first, second] = language.default.parse('print a; print b;').items
  expect(() => replace(first.value, second)).toThrow("parse it with { start: 'Expr' }")
})

test('ahead compose prints it', async () => {
  const composed = await succeed(createProject(files), ['compose', '--equation', 'all'])
  const { default: again, Operator, Unused } = await buildLanguage({ 'all.b': composed })
  expect(again.parse('a * b', { start: 'Expr' })).toBeInstanceOf(Operator)
  expect(Unused).toBeDefined()
})

test.each([
  ['%abstract Binary : Add, Mull ;', 'undefined-symbol more.b:1:25'],
  ['%abstract Binary : IDENTIFIER ;', 'undefined-symbol more.b:1:20'],
  ['%abstract Expr : Print ;', 'shared-class-name more.b:1:11'],
  ['%abstract Add : Mul ;', 'shared-class-name more.b:1:11'],
  ['%abstract Token : Add ;', 'taken-name more.b:1:11'],
  ['%abstract A : B ; %abstract B : A ;', 'class-cycle more.b:1:33'],
  ['%abstract A : Add ; Expr : "(" A ")" :: Group ;', 'undefined-symbol more.b:1:32'],
])('%s is an error', async (text, wanted) => {
  const found = await problems({ 'a.equation': 'base.b more.b', 'base.b': base, 'more.b': text })
  expect(found.map(({ at }) => at)).toEqual([`error ${wanted}`])
})
