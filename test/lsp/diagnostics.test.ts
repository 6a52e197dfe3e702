import { once } from 'node:events'
import { readFileSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createProject, repository } from '../support/project.js'
import { startEditor } from './client.js'
import { family } from './family.js'

const product = family['product/grammar.b']

test('an error shows in unsaved text, and goes when it is mended or the file is closed', async () => {
  const editor = await startEditor(createProject(family))
  await editor.type('product/grammar.b')
  await editor.diagnosticsOf('product/grammar.b')
  await editor.type('product/grammar.b', `// 😀\r\n${product.replace('right=Expr', '/* 😀 */ right=Exprr')}`)
  expect(await editor.diagnosticsOf('product/grammar.b', 'undefined-symbol')).toMatchObject([
    {
      severity: 1,
      message: 'Exprr is not defined as a rule or a token\nDid you mean Expr?',
      range: { start: { line: 2, character: 36 }, end: { line: 2, character: 41 } },
    },
  ])
  await editor.type('product/grammar.b', product)
  await editor.diagnosticsOf('product/grammar.b')
  await editor.type('product/grammar.b', 'Expr : (')
  await editor.diagnosticsOf('product/grammar.b', 'syntax')
  await editor.close('product/grammar.b')
  await editor.diagnosticsOf('product/grammar.b')
})

test('an edit shows what it breaks in other layers, refinements too, and names the equations where not all have it', async () => {
  const refinement = "import { base } from './$layer.js'\nexport class Num extends base.Num {}"
  const editor = await startEditor(createProject({ ...family, 'value/value.ts': refinement }))
  await editor.type('base/grammar.b', family['base/grammar.b'].replace(':: Num', ':: Number'))
  await editor.diagnosticsOf('value/value.ts', 'unknown-class')
  await editor.type('base/grammar.b', family['base/grammar.b'].replace('"+"', '"-"'))
  await editor.diagnosticsOf('product/grammar.b', 'missing-anchor')
  await editor.diagnosticsOf('value/value.ts')
  await editor.type('product/grammar.b', 'Unit : "m" ;')
  await editor.type('base/grammar.b', family['base/grammar.b'].replace('NUMBER ::', 'NUMBER Unit ::'))
  await expect
    .poll(async () => (await editor.diagnosticsOf('base/grammar.b', 'undefined-symbol'))[0].message)
    .toContain('(in small.equation)')
})

test('it follows unsaved equations, new files, and changes on disk', async () => {
  const project = createProject(family)
  const editor = await startEditor(project)
  await editor.type('extra.b', 'Expr : "-" NUMBER :: Minus ;')
  await editor.diagnosticsOf('extra.b', 'undefined-symbol')
  await editor.type('new.equation', 'base extra.b')
  await editor.diagnosticsOf('extra.b')
  project.edit('base/grammar.b', '<NUMBER', '<DIGITS')
  await editor.connection.sendNotification('workspace/didChangeWatchedFiles', {
    changes: [{ uri: editor.uriOf('base/grammar.b'), type: 2 }],
  })
  await editor.diagnosticsOf('extra.b', 'undefined-symbol')
})

test("a layer is seen through a link, and in the light of another package's equation", async () => {
  const project = createProject({
    'layers/package.json': '{}',
    'layers/minus/grammar.b': 'Expr : "-" NUMBER Nope :: Minus ;',
    'app/package.json': '{}',
    'app/app.equation': './base.b ../layers/minus',
    'app/base.b': family['base/grammar.b'],
  })
  symlinkSync(project.path('layers'), project.path('linked'))
  const editor = await startEditor(project)
  await editor.type('linked/minus/grammar.b')
  expect((await editor.diagnosticsOf('linked/minus/grammar.b', 'undefined-symbol'))[0].message).toMatch(/^Nope /)
})

test('an equation that is only a part of another is not blamed for what it lacks', async () => {
  const part = {
    'part.equation': 'minus.b',
    'minus.b': 'Expr : "-" NUMBER :: Minus ;',
    'small.equation': 'base part.equation',
  }
  const editor = await startEditor(createProject({ ...family, ...part }))
  await editor.type('minus.b', `${part['minus.b']} options { NOPE = true; }`)
  await editor.diagnosticsOf('minus.b', 'unknown-option')
})

test.each([
  ['product/grammar.b', 'right=Expr', 'right=Exprr', 'undefined-symbol', 'Change to Expr'],
  ['product/grammar.b', '%extend Add', '%extend Addd', 'unknown-production', 'Change to Add'],
  ['product/grammar.b', '%extend', '%extnd', 'syntax', 'Change to %extend'],
  ['product/grammar.b', '../base', '../bsae', 'missing-layer', 'Change to ../base'],
  ['product/grammar.b', '"../base" ;', '"../base"', 'syntax', 'Add ;'],
  ['base/grammar.b', '\n     ;', '', 'missing-semicolon', 'Add ;'],
  ['base/grammar.b', '(<FIGURE>)', '(<FIGUER>)', 'undefined-symbol', 'Change to FIGURE'],
  ['base/grammar.b', ' %left 10', '', 'no-level', 'Add %left 0'],
  ['full.equation', './product', './prodcut', 'missing-layer', 'Change to ./product'],
  ['full.equation', '# All', '// All', 'equation-comment', 'Change to #'],
  ['full.equation', 'value', '“value”', 'typographic-quote', 'Use plain quotes'],
  ['base/base.examples', '%start', '%strat', 'syntax', 'Change to %start'],
  ['minus.b', '', 'Expr : "-" NUMBER :: Minus ;', 'undefined-symbol', 'Add %needs "./base"'],
  ['minus.b', '', 'Expr : super "!" :: Mul ;', 'super-without-base', 'Add %needs "./product"'],
])('in %s, %j changed to %j has a quick fix that mends it', async (name, from, to, code, title) => {
  const editor = await startEditor(createProject(family))
  await editor.type(name, `\uFEFF${(family[name] ?? '').replace(from, to)}`)
  const [{ range }] = await editor.diagnosticsOf(name, code)
  const actions = await editor.connection.sendRequest('textDocument/codeAction', {
    textDocument: { uri: editor.uriOf(name) },
    range,
    context: { diagnostics: [] },
  })
  expect(actions[0].title).toBe(title)
  const mended = editor.applied(actions[0].edit)[name]
  if (title.startsWith('Change')) expect(mended).toBe(`\uFEFF${family[name]}`)
  await editor.type(name, mended)
  await editor.diagnosticsOf(name)
})

test('it shuts down when asked', async () => {
  const editor = await startEditor(createProject(family))
  await editor.type('base/grammar.b', family['base/grammar.b'].replace(' %left 10', ''))
  await editor.diagnosticsOf('base/grammar.b', 'no-level')
  await editor.connection.sendRequest('shutdown')
  await editor.connection.sendNotification('exit')
  expect(await once(editor.server, 'exit')).toEqual([0, null])
})

test('no entry point loads the server, and the command does only for lsp', () => {
  const dist = join(repository, 'dist')
  const read = (name) => readFileSync(join(dist, name), 'utf8')
  const files = readdirSync(dist).filter((name) => name.endsWith('.js'))
  const server = files.filter((name) => /from "vscode-/.test(read(name)))
  expect(server).toEqual([expect.stringMatching(/^server-/)])
  expect(files.flatMap((name) => (read(name).match(/.{8}"\.\/server-/g) ?? []).map((use) => [name, use]))).toEqual([
    ['ahead.js', ' import("./server-'],
  ])
})

test('a %needs is added below the comment that a grammar starts with', async () => {
  const editor = await startEditor(createProject(family))
  await editor.type(
    'minus.b',
    '/* Negative\n\n   numbers. */\n// Only one sign.\n\n// A rule.\nExpr : "-" NUMBER :: Minus ;',
  )
  const [{ range }] = await editor.diagnosticsOf('minus.b', 'undefined-symbol')
  const uri = editor.uriOf('minus.b')
  const request = { textDocument: { uri }, range, context: { diagnostics: [] } }
  const [{ edit }] = await editor.connection.sendRequest('textDocument/codeAction', request)
  expect(edit.changes[uri][0].range.start).toEqual({ line: 4, character: 0 })
})
