import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, repository } from '../support/project.js'
import { fail, succeed } from './support.js'

const files = {
  'calc.equation': 'base value',
  'base/grammar.b': `
// Has a value.
Expr : "(" items=Exprs ")" :: Tuple
     /** A sum,
      * of two. */
     | left=Expr "+" right=Expr [ fence="\`\`\`" ] :: Add %left 10 ;
Exprs : Expr ( "," Expr )* ;
// # <script>alert(1)</script> [a](b) *c*
Expr : IDENTIFIER :: add ;
// Two operands.
%abstract Binary : Add ;`,
  'value/value.ts': `import { base } from './$layer.js'
export class Add extends base.Add {
  /** The <b>sum</b>. */
  value(scope: Map<string, number>): number { return scope.size }
  private hidden() {}
}
/** Holds names. */
export class Scope { size = 0 }`,
}
const sectionOf = (page, name) => page.split(/^## /m).find((section) => section.startsWith(`${name}\n`))

test('each class has its parents, fields, syntax, layers, members and comment', async () => {
  const page = await succeed(createProject(files), ['docs', 'calc'])
  expect(sectionOf(page, 'Add').split('\n').filter(Boolean)).toEqual([
    'Add',
    'A sum, of two.',
    '- Parents: [Expr](#expr), [Binary](#binary)',
    '- Layers: `base`, `value`',
    '````',
    'Expr',
    '  : left=Expr "+" right=Expr [ fence="```" ] :: Add %left 10',
    '  ;',
    '````',
    '| Field | Holds |',
    '| --- | --- |',
    '| `left` | [Expr](#expr) |',
    '| `right` | [Expr](#expr) |',
    '| `fence` | Token, or null |',
    'Members:',
    '- `value(scope: Map<string, number>): number`: The \\<b\\>sum\\</b\\>.',
  ])
  expect(sectionOf(page, 'add')).toContain('\n\\# \\<script\\>alert(1)\\</script\\> \\[a\\](b) \\*c\\*\n')
  expect(sectionOf(page, 'Expr')).toMatch(/Has a value[^]*Subclasses: \[add\]\(#add\), \[Add\]\(#add-1\), \[Tuple/)
  expect(sectionOf(page, 'Tuple')).not.toContain('Has a value')
  expect(sectionOf(page, 'Exprs')).toContain('- Items: [Expr](#expr)')
  expect(sectionOf(page, 'Binary')).toMatch(/Two operands[^]*Abstract/)
  expect(sectionOf(page, 'Scope')).toMatch(/Holds names[^]*- `size`/)
})

test("it replaces its own page, and no one else's file unasked", async () => {
  const project = createProject({ ...files, 'notes.md': 'Mine' })
  for (const _ of [1, 2]) await succeed(project, ['docs', 'calc', '-o', 'out/calc.md'])
  expect(project.read('out/calc.md')).toContain('## Add')
  expect(await fail(project, ['docs', 'calc', '-o', 'notes.md'])).toContain('--force')
  expect(await fail(project, ['docs', 'calc', '-o', 'value/value.ts', '--force'])).toContain('Choose another target')
  expect(await fail(project, ['docs', 'calc', '-o', 'value'])).toContain('is a folder')
  expect([project.read('notes.md'), project.read('value/value.ts')]).toEqual(['Mine', files['value/value.ts']])
  await succeed(project, ['docs', 'calc', '-o', 'notes.md', '--force'])
  expect(project.read('notes.md')).toContain('## Add')
})

test('a mistake in the language is located', async () => {
  expect(await fail(createProject({ 'a.b': 'A : B ;' }), ['docs', 'a.b'])).toContain('a.b:1:5')
})

test('the build writes the reference of each SQL dialect', () => {
  const page = readFileSync(join(repository, 'dist/ready/postgres.md'), 'utf8')
  expect(sectionOf(page, 'FunctionCall')).toMatch(/Subclasses:.*SpecialCall[^]*`functionName\(\): string`/)
  expect(page).not.toContain(repository)
})
