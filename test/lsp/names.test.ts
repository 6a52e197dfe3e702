import { describe, expect, test } from 'vitest'
import { succeed, typeErrors } from '../cli/support.js'
import { createProject } from '../support/project.js'
import { startEditor } from './client.js'
import { family } from './family.js'

const imported = {
  'list.equation': './ListLexer.g4 ./List.g4 ./nested.b',
  'ListLexer.g4': "lexer grammar ListLexer;\nWORD : [a-z]+ ;\nCOMMA : ',' ;\n",
  'List.g4':
    "parser grammar List;\noptions { tokenVocab=ListLexer; }\nimport Items;\nlist : item (',' item)* COMMA? EOF ; // item\n",
  'Items.g4': 'parser grammar Items;\nitem : WORD # Word ;\n',
  'nested.b': 'item : "(" item COMMA ")" :: Nested ;',
  'Sum.jj':
    'PARSER_BEGIN(Sum) class Sum {} PARSER_END(Sum)\nTOKEN : { <ONE: "1"> }\nvoid Sum() : {} { LOOKAHEAD(2, Term() <ONE>) Term() | "x" /* Term() */ }\nvoid Term() : {} { <ONE> }\n',
  'host.b': '%embed "./small.equation" as Calc ;\nPage : "{" Calc.Expr "}" ;\n',
  'host.equation': 'host.b',
}

async function start(files = {}) {
  const project = createProject({ ...family, ...imported, ...files })
  return { project, editor: await startEditor(project) }
}

test('definitions are found across layers, imported grammars, guests and operands', async () => {
  const { editor } = await start()
  const find = (name, marked) => editor.places('definition', name, marked)
  expect(await find('product/grammar.b', 'left=E‸xpr')).toEqual(['base/grammar.b:3 Expr', 'product/grammar.b:2 Expr'])
  expect(await find('product/grammar.b', '%extend Add‸')).toEqual(['base/grammar.b:4 Add'])
  expect(await find('base/grammar.b', ': ‸NUMBER')).toEqual(['base/grammar.b:2 NUMBER'])
  expect(await find('base/grammar.b', '<FIG‸URE>')).toEqual(['base/grammar.b:2 FIGURE'])
  expect(await find('base/base.examples', '(N‸um')).toEqual(['base/grammar.b:3 Num'])
  expect(await find('nested.b', '"(" i‸tem')).toEqual(['Items.g4:2 item', 'nested.b:1 item'])
  expect(await find('nested.b', 'COM‸MA')).toEqual(['ListLexer.g4:3 COMMA'])
  expect(await find('host.b', 'Calc.E‸xpr')).toEqual(['base/grammar.b:3 Expr'])
  expect(await find('product/grammar.b', '../b‸ase')).toEqual(['base/grammar.b:1'])
  expect(await find('full.equation', 'val‸ue')).toEqual(['value/value.ts:1'])
  expect(await find('base/grammar.b', '// Su‸ms')).toEqual([])
  expect(await editor.ask('definition', 'value/value.ts', 'base.A‸dd')).toBeNull()
})

test('references reach every equation that shares the name, and no other', async () => {
  const { editor } = await start()
  const find = async (name, marked, includeDeclaration) =>
    (await editor.places('references', name, marked, { context: { includeDeclaration } })).sort()
  expect(await find('base/grammar.b', ':: N‸um', true)).toEqual([
    'base/base.examples:4 Num',
    'base/base.examples:4 Num',
    'base/grammar.b:3 Num',
    'value/value.ts:6 Num',
    'value/value.ts:6 Num',
  ])
  expect(await find('ListLexer.g4', 'COM‸MA', false)).toEqual(['List.g4:4 COMMA', 'nested.b:1 COMMA'])
  expect(await find('other.b', 'A‸dd', true)).toEqual(['other.b:1 Add'])
})

describe('rename', () => {
  async function renamed(name, marked, newName) {
    const { project, editor } = await start()
    const changed = editor.applied(await editor.ask('rename', name, marked, { newName }))
    project.write(changed)
    expect(await succeed(project, ['test'])).toContain('all pass')
    await succeed(project, ['types'])
    expect(await typeErrors(project, ['src', 'value'])).toBe('')
    return changed
  }

  test('a class changes in grammars, refinements, examples and the app', async () => {
    const changed = await renamed('product/grammar.b', '%extend A‸dd', 'Sum')
    expect(Object.keys(changed).sort()).toEqual([
      'base/base.examples',
      'base/grammar.b',
      'product/grammar.b',
      'src/app.ts',
      'value/value.ts',
    ])
    expect(changed['base/base.examples']).toMatch(/^=== Add [^]*\(Sum /)
    expect(changed['value/value.ts']).toContain('{ Add: Sum, other: { Add: 1 }.Add }')
    expect(changed['src/app.ts']).toContain('node is Sum => node instanceof Sum\nexport { Sum as Add }')
  })

  test("a rule changes in a host's grammar too", async () => {
    const changed = await renamed('host.b', 'Calc.E‸xpr', 'Formula')
    expect(changed['host.b']).toContain('Calc.Formula')
    expect(changed['value/value.ts']).toContain('type Formula as AnyExpr')
    expect(changed['other.b']).toBeUndefined()
  })

  test('a token takes along the field that is named after it', async () => {
    const changed = await renamed('base/grammar.b', '<NUM‸BER', 'DIGITS')
    expect(changed['value/value.ts']).toContain(
      'const { DIGITS: NUMBER } = this\n    return Number(this.DIGITS.text ?? NUMBER)',
    )
  })

  test('it goes into imported grammars', async () => {
    expect(await renamed('nested.b', '"(" i‸tem', 'entry')).toEqual({
      'List.g4': imported['List.g4'].replace(/item(?!\n)/g, 'entry'),
      'Items.g4': imported['Items.g4'].replace('item :', 'entry :'),
      'nested.b': imported['nested.b'].replaceAll('item', 'entry'),
    })
    const { editor } = await start()
    await editor.type('Sum.jj')
    expect(editor.applied(await editor.ask('rename', 'Sum.jj', 'void Te‸rm', { newName: 'Part' }))).toEqual({
      'Sum.jj': imported['Sum.jj'].replace(/Term(?!\(\) \*)/g, 'Part'),
    })
  })

  test('it edits unsaved text, whatever else is open or is only a part', async () => {
    const { editor } = await start({ 'part.equation': 'super product' })
    for (const uri of ['untitled:1', 'file://elsewhere/a.b'])
      await editor.connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId: '', version: 1, text: '' },
      })
    await editor.type('value/value.ts', `// Moved.\n${family['value/value.ts']}`)
    const changed = editor.applied(await editor.ask('rename', 'base/grammar.b', ':: N‸um', { newName: 'Literal' }))
    expect(changed['value/value.ts']).toBe(editor.textOf('value/value.ts').replace(/\bNum\b/g, 'Literal'))
  })

  test('it refuses what would break the language', async () => {
    const { editor } = await start({
      'small.equation': 'base value pack word.b',
      'word.b': 'Expr : IDENTIFIER :: Word ; %remove Packed ;',
      'node_modules/pack/grammar.b': 'Expr : "p" :: Packed ;',
    })
    const refuses = (name, marked, newName, reason) =>
      expect(editor.ask('rename', name, marked, { newName })).rejects.toThrow(reason)
    await refuses('base/grammar.b', ':: N‸um', 'Mul', 'full.equation already has Mul')
    await refuses('base/grammar.b', ':: N‸um', 'a b', 'is not a name')
    await refuses('base/grammar.b', ':: N‸um', 'Token', 'already has a meaning in every language')
    await refuses('base/grammar.b', ':: N‸um', 'Number', /already has a meaning in .*value.ts/)
    await refuses('word.b', 'IDENT‸IFIER', 'NAME', 'is built in')
    await refuses('word.b', 'Pac‸ked', 'Mine', 'is in an installed package')
    await refuses('nested.b', 'i‸tem', 'Item', 'In an ANTLR grammar')
    await editor.type('product/grammar.b', 'Expr : ( Num')
    await refuses('base/grammar.b', ':: A‸dd', 'Sum', /could be missed.*product\/grammar.b:1/)
  })
})

test("hover shows a rule as each equation composes it, with each alternative's layer", async () => {
  const { editor } = await start()
  const shown = async (name, marked) => (await editor.ask('hover', name, marked))?.contents.value
  expect(await shown('base/grammar.b', 'E‸xpr :')).toBe(`\`\`\`\`bali
// In full.equation
Expr
  : left=Expr "*" right=Expr :: Mul %left 20  // ./product
  | NUMBER :: Num  // base
  | left=Expr "+" [ "\`\`\`" ] right=Expr :: Add %left 10  // base + ./product
  ;
\`\`\`\`

\`\`\`bali
// In small.equation
Expr
  : NUMBER :: Num
  | left=Expr "+" right=Expr :: Add %left 10
  ;
\`\`\``)
  expect(await shown('product/grammar.b', ':: M‸ul')).toContain(
    'Expr\n  : left=Expr "*" right=Expr :: Mul %left 20  // ./product\n  ;',
  )
  expect(await shown('base/grammar.b', ': NUM‸BER')).toContain('TOKEN : { <NUMBER: (<FIGURE>)+> }  // base')
  expect(await shown('full.equation', 'ba‸se')).toContain('base/grammar.b\n// Sums.')
  expect(await shown('full.equation', '# A‸ll')).toBeUndefined()
})

test('completion offers what fits, in text that does not parse yet', async () => {
  const { editor } = await start()
  async function offered(name, typed) {
    await editor.type(name, `${family[name]}${typed}`)
    return (await editor.ask('completion', name, `${family[name]}${typed}‸`))
      .map(({ textEdit }) => textEdit.newText)
      .sort()
  }
  const inGrammar = (typed) => offered('product/grammar.b', typed)
  expect(await inGrammar('Term : "x" Ex')).toEqual(['EMPTY', 'EOF', 'Expr', 'IDENTIFIER', 'NUMBER'])
  expect(await inGrammar('%extend ')).toEqual(['Add', 'Expr', 'Mul', 'Num'])
  expect(await inGrammar('%extend Mul after ')).toEqual(['"*"', 'left', 'right'])
  expect(await inGrammar('%narrow ')).toEqual(['Add', 'Expr', 'Mul', 'Num'])
  expect(await inGrammar('%narrow Mul : drop "*", ')).toEqual(['bind', 'drop', 'require', 'single'])
  expect(await inGrammar('%narrow Mul : require l')).toEqual(['"*"', 'left', 'right'])
  expect(await inGrammar('%narrow Mul : drop "*" ')).toEqual(['with', 'without'])
  expect(await inGrammar('%narrow Num : drop with(1, 2) with a | ')).toEqual(['NUMBER'])
  expect(await inGrammar('%layout Add, ')).toEqual(['Add', 'Expr', 'Mul', 'Num'])
  expect(await inGrammar('%layout Mul : merge, ')).toEqual(expect.arrayContaining(['indent', 'line', 'tight']))
  expect(await inGrammar('%layout Mul : line ')).toEqual(['after', 'around', 'before', 'between'])
  expect(await inGrammar('%layout Mul : line before ')).toEqual(['"*"', 'left', 'right'])
  expect(await inGrammar('%layout Num, Mul : indent left | ')).toEqual(['"*"', 'NUMBER', 'left', 'right'])
  expect(await inGrammar('%declares ')).toEqual(['Add', 'Expr', 'Mul', 'Num'])
  expect(await inGrammar('%declares Num ')).toEqual(['NUMBER'])
  expect(await inGrammar('%declares Num NUMBER : figure ')).toEqual(['after', 'again', 'in', 'inside'])
  expect(await inGrammar('%declares Num NUMBER : figure ; %refers Mul left : ')).toEqual(['figure'])
  expect(await inGrammar('TOKEN : { <HEX: "0x" <')).toEqual(expect.arrayContaining(['FIGURE', 'NUMBER']))
  expect(await inGrammar('%ex')).toContain('%extend')
  expect(await inGrammar('Expr : Expr "^" Expr :: Power %')).toContain('%right')
  expect(await inGrammar('%embed "../other.equation" as Other ; Expr : Other.')).toEqual(['Expr'])
  expect(await inGrammar('%needs "../b')).toEqual(expect.arrayContaining(['../base', '../value', '../other.b']))
  expect([await inGrammar('// Ex'), await inGrammar('Term : "Ex')]).toEqual([[], []])

  expect([await inGrammar('/* a ; Ex'), await inGrammar('/*/ Ex')]).toEqual([[], []])
  expect(await inGrammar('%extend\u200b /* ; " */ ')).toEqual(['Add', 'Expr', 'Mul', 'Num'])
  expect(await inGrammar('Term : "%remove ; //" Ex')).toEqual(['EMPTY', 'EOF', 'Expr', 'IDENTIFIER', 'NUMBER'])

  expect(await offered('full.equation', "'./base/")).toEqual(['./base/grammar.b'])
  expect(await offered('full.equation', "'a#b' ./base/")).toEqual(['./base/grammar.b'])
  expect(await offered('full.equation', 'pro')).toEqual(expect.arrayContaining(['product', 'small.equation']))
  expect(await offered('full.equation', 'aheadjs/models/json/')).toContain('aheadjs/models/json/comments')
  expect(await offered('full.equation', './base/')).toEqual(['./base/grammar.b'])
  expect(await offered('full.equation', '# ./')).toEqual([])
})

test.each([
  ['%narrow', 'require'],
  ['%layout', 'indent'],
])('the names in a %s are found and renamed', async (directive, verb) => {
  const narrowing = `Expr : "-" [ NUMBER ] :: Neg ;\n${directive} Neg : ${verb} NUMBER ;`
  const { editor } = await start()
  await editor.type('product/grammar.b', narrowing)
  const linesOf = async (place) => {
    const { changes } = await editor.ask('rename', 'product/grammar.b', place, { newName: 'Other' })
    const [, edits] = Object.entries(changes).find(([uri]) => uri.endsWith('product/grammar.b'))
    return edits.map(({ range }) => range.start.line).sort()
  }
  expect([await linesOf(`${directive} N‸eg`), await linesOf(`${verb} NUM‸BER`)]).toEqual([
    [0, 1],
    [0, 1],
  ])
})

test('the names in a class with no syntax are completed and renamed', async () => {
  const { editor } = await start()
  const file = 'product/grammar.b'
  const text = '%needs "../base" ;\nExpr : "-" Expr :: Neg ;\n%abstract Sign : Neg ;\n%abstract Op : Sign, Add ;'
  await editor.type(file, text)
  const linesOf = async (place) => {
    const { changes } = await editor.ask('rename', file, place, { newName: 'Other' })
    const [, edits] = Object.entries(changes).find(([uri]) => uri.endsWith(file))
    return edits.map(({ range }) => range.start.line).sort()
  }
  expect([await linesOf('Sign : N‸eg'), await linesOf('Op : S‸ign')]).toEqual([
    [1, 2],
    [2, 3],
  ])
  const offered = await editor.ask('completion', file, 'Sign, ‸Add')
  expect(offered.map(({ label }) => label).sort()).toEqual(['Add', 'Expr', 'Neg', 'Num', 'Op', 'Sign'])
  expect((await editor.ask('hover', file, 'Op : S‸ign')).contents.value).toContain('%abstract Sign : Neg ;')
})

test('there is an outline', async () => {
  const { editor } = await start()
  const names = (symbols) =>
    symbols.flatMap(({ name, children }) => (children?.length ? [name, names(children)] : name))
  const outline = async (name) => names(await editor.ask('documentSymbol', name, '‸'))
  expect(await outline('base/grammar.b')).toEqual(['NUMBER', 'FIGURE', 'Expr', ['Num', 'Add']])
  expect(await outline('product/grammar.b')).toEqual(['Expr', ['Mul'], 'Add'])
  expect(await outline('Items.g4')).toEqual(['item', ['Word']])
  expect(await outline('full.equation')).toEqual(['base', 'value', './product'])
  expect(await outline('base/base.examples')).toEqual(['Add'])
})
