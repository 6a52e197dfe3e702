import { beforeAll, expect, test } from 'vitest'
import { type Project, createProject } from '../support/project.js'
import { declare, exactly, typeErrors } from './check.js'
import { family } from './family.js'

const correct = `
import full, { type AnyNode, type Style, Add, Args, Call, Expr, Num, ParseError, Token, complete, recover, styles } from '../equations/full.equation'
import shown from '../equations/show.equation'
import words from './words.b'
import { Scope } from '../dsl/evaluate/scope.js'
import { clone, closest, replace, walk } from 'aheadjs/runtime'
import { exactly } from './exactly.js'

const tree = exactly<Expr>()(full.parse('1 + 2'))
const style: Style = styles.wide
exactly<string>()(tree.simplify().show(style))
exactly<number>()(tree.evaluate(new Scope()))
exactly<number>()(full.parse('1, 2', { start: 'Args' }).size)
exactly<string>()(shown.parse('1').show())
exactly<Token[]>()(full.tokenize('1'))
exactly<Expr>()(recover('1 +').tree)
exactly<ParseError[]>()(recover('1 +').errors)
exactly<number>()(complete('1', 1).from)
exactly<string[]>()(words.parse('a').items.map((token) => token.text))
exactly<number | undefined>()(tree.accept({ Num: (node) => node.evaluate() }))
exactly<string>()(tree.accept({ Num: (node) => node.INTEGER.text, AstNode: (node) => node.show() }))
if (tree instanceof Add) exactly<string>()(exactly<Expr>()(tree.simplify()).show())
if (tree instanceof Num) exactly<string>()(exactly<Num>()(tree.copy()).show())
if (tree instanceof Call) for (const arg of exactly<Args | null>()(tree.Args) ?? []) exactly<Expr>()(arg)
walk(tree, (node) => exactly<string>()(node.show()))
exactly<Add | null>()(closest(tree, Add))
replace(tree, exactly<Expr>()(clone(tree)))

export function label(node: AnyNode): string {
  switch (node.type) {
    case 'Add': return node.left.accept({ AstNode: label })
    case 'Num': return node.INTEGER.text
    case 'Call': return node.name.text
    case 'Neg': return node.operand.show()
    case 'Args': return String(node.items.length)
  }
}`

const mistakes = [
  ["import full, { type AnyNode } from '../equations/full.equation'"],
  ["import shown, { Neg } from '../equations/show.equation'", /TS2614|TS2305/],
  ["full.parse('1').evalute()", /TS2551/],
  ["full.parse('1').show('wide')", /TS2345/],
  ["shown.parse('1').simplify(Neg)", /TS2339/],
  ["full.parse('1', { start: 'Nothing' })", /TS2322/],
  ["full.parse('1').accept({ Nmu: () => 1 })", /TS2769/],
  [
    "export function f(n: AnyNode): number { switch (n.type) { case 'Add': case 'Num': case 'Call': case 'Args': return 1 } }",
    /TS2366/,
  ],
] as const

/** `show` comes before `simplify` in only one of the equations, and `negate` never does. */
const overreach = [
  ["import { base } from './$layer.js'"],
  ['export class Call extends base.Call { label() { return this.show() } }', /TS2339/],
  ["export type Later = import('./$layer.js').Neg", /TS2694/],
] as const

let project: Project
beforeAll(async () => {
  const text = (lines: readonly (readonly [string, RegExp?])[]) => lines.map(([line]) => line).join('\n')
  project = createProject({
    ...family,
    ...exactly,
    'src/main.ts': correct,
    'src/words.b': 'Words : (IDENTIFIER)+ ;',
    'src/mistakes.ts': text(mistakes),
    'dsl/simplify/overreach.ts': text(overreach),
  })
  await declare(project, 'equations/full.equation')
})

const expected = (file: string, lines: readonly (readonly [string, RegExp?])[]) =>
  lines.flatMap(([, code], index) => (code ? [expect.stringMatching(`^${file}:${index + 1} (${code.source})$`)] : []))

test.each([
  ['7', 'vite'],
  ['7', 'nodenext'],
  ['5.9', 'vite'],
  ['5.9', 'nodenext'],
] as const)('TypeScript %s with %s finds each mistake and nothing else', async (version, preset) => {
  expect(await typeErrors(project, { version, preset, include: ['src', 'dsl'] })).toEqual([
    ...expected('dsl/simplify/overreach.ts', overreach),
    ...expected('src/mistakes.ts', mistakes),
  ])
})
