import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as json5 from 'aheadjs/json5'
import * as sqlite from 'aheadjs/sql/sqlite'
import { describe, expect, test } from 'vitest'
import { buildLanguage, buildMessages, bundle, loadLanguage } from '../support/language.js'
import { createProject, repository } from '../support/project.js'

const lines = (...all) => all.map((line) => `${line}\n`).join('')
const formatOf = async (grammar) => (await buildLanguage({ 'a.b': grammar })).format

describe('options', () => {
  test('the indentation is spaces or a tab, and a tab has a width', () => {
    expect(json5.format('[1000,2000]', { width: 8, indent: 3 })).toBe(lines('[', '   1000,', '   2000', ']'))
    const tabbed = (tabWidth) => json5.format('[[10,20],3]', { width: 12, indent: '\t', tabWidth })
    expect(tabbed(2)).toBe(lines('[', '\t[10, 20],', '\t3', ']'))
    expect(tabbed(8)).toBe(lines('[', '\t[', '\t\t10,', '\t\t20', '\t],', '\t3', ']'))
  })

  test('a CJK character is two columns wide, and a combining one none', () => {
    expect(json5.format('["漢字漢字",1]', { width: 14 })).toBe(lines('[', '  "漢字漢字",', '  1', ']'))
    expect(json5.format('["e\u0301e\u0301e\u0301",1]', { width: 10 })).toBe('["e\u0301e\u0301e\u0301", 1]\n')
  })

  test('the case of keywords changes, and that of names and of a language that minds case does not', () => {
    const text = 'Select key, t.Action from Replace order by key Desc'
    expect(sqlite.format(text, { keywordCase: 'upper' })).toBe('SELECT key, t.Action FROM Replace ORDER BY key DESC\n')
    expect(sqlite.format(text, { keywordCase: 'lower' })).toBe('select key, t.Action from Replace order by key desc\n')
    expect(json5.format('true', { keywordCase: 'upper' })).toBe('true\n')
  })

  test('in an imported grammar, a keyword in a rule for names keeps its case', async () => {
    const { format } = await buildLanguage({
      'Q.g4': `grammar Q; options { caseInsensitive = true; }
        query : GET name FIRST? EOF ; name : ID | soft ; soft : FIRST ;
        GET : 'get' ; FIRST : 'first' ; ID : [a-z]+ ; WS : ' ' -> skip ;`,
    })
    expect(format('get first first', { keywordCase: 'upper' })).toBe('GET first FIRST')
  })

  test('a range formats the items that it touches, and nothing else', () => {
    const text = 'select  1;\n\n\n  select  2,3;select  4;  select  5  ;'
    const within = (from, to) =>
      sqlite.format(text, { range: { start: text.indexOf(from), end: text.indexOf(to) + 1 }, keywordCase: 'upper' })
    expect(within('2', '2')).toBe('select  1;\n\n\n  SELECT 2, 3;select  4;  select  5  ;')
    expect(within('3', '4')).toBe('select  1;\n\n\n  SELECT 2, 3;\nSELECT 4;  select  5  ;')
    expect(sqlite.format(text, { range: { start: 11, end: 12 } })).toBe(text)
  })

  test('start reads another rule, a mistake throws its error, and a wrong option is named', () => {
    expect(sqlite.format('a+b', { start: 'Expr' })).toBe('a + b\n')
    expect(() => sqlite.format('select from', { fileName: 'q.sql' })).toThrow(sqlite.ParseError)
    expect(() => sqlite.format('select from', { fileName: 'q.sql' })).toThrow('q.sql:1:8')
    for (const [name, value] of Object.entries({ width: 0, indent: '  ', keywordCase: 'UPPER', range: [0, 1] }))
      expect(() => sqlite.format('select 1', { [name]: value })).toThrow(`The option ${name} must be`)
  })
})

describe('what is kept', () => {
  test('the kind of line end, the byte-order mark, and one blank line between items', () => {
    expect(json5.format('\ufeff\r\n[1,\r\n\r\n\r\n2]')).toBe('\ufeff[\r\n  1,\r\n\r\n  2\r\n]\r\n')
    expect(sqlite.format("select 'a\r';select 2")).toBe("select\n  'a\r';\nselect 2\n")
    expect([sqlite.format(''), sqlite.format(' \n'), sqlite.format('  -- a')]).toEqual(['', '', '-- a\n'])
  })

  test('the lines of comments', () => {
    expect(json5.format('// a\n\n\n{x:/* b */1/* c */,// d\n   /* e */\ny:[\n// f\n]}// g')).toBe(
      lines('// a', '', '{', '  x: /* b */ 1 /* c */, // d', '  /* e */', '  y: [', '    // f', '  ]', '} // g'),
    )
    expect(json5.format('[1,2] // a comment past the width', { width: 10 })).toBe(
      '[1, 2] // a comment past the width\n',
    )
  })

  test('the item after ahead-ignore', () => {
    expect(sqlite.format('select  1;\n-- ahead-ignore\nselect  2,\n   3;select  4;', { keywordCase: 'upper' })).toBe(
      lines('SELECT 1;', '-- ahead-ignore', 'select  2,', '   3;', 'SELECT 4;'),
    )
    expect(json5.format('{\n// ahead-ignore\na:[1,0,\n   0,1],b:[1,0]}')).toBe(
      lines('{', '  // ahead-ignore', '  a:[1,0,', '   0,1],', '  b: [1, 0]', '}'),
    )
  })
})

describe('the grammar wins over a hint', () => {
  test('where tokens would run together', async () => {
    const format = await formatOf('A : ( IDENTIFIER | "-" | "--" | "/" | "*" )+ ; %layout A : tight between ;')
    expect(format('a b - - c -- - / * d')).toBe('a b- -c---/ *d\n')
  })

  test('where a skipped token has white space of its own', async () => {
    const format = await formatOf(
      'SKIP : { <GOES_ON: " _\\n" (" ")*> } Pair : IDENTIFIER NEXT ; TOKEN : { <NEXT: "1"> }',
    )
    expect(format('a   _\n      1')).toBe('a _\n  1\n')
  })

  test('where white space is tested', async () => {
    const format = await formatOf(`All : ( One )+ ; One : IDENTIFIER ( %when(adjacent) Dot )* :: Whole | Dot ;
      Dot : "." IDENTIFIER :: Dot ; %layout All : tight between ; %layout Whole : space between ;`)
    expect(format('a.b   .c')).toBe('a.b .c\n')
  })

  test('in a lexical state with no trivia', async () => {
    const format = await formatOf(`TOKEN : { <OPEN: "'"> : QUOTE }
      <QUOTE> TOKEN : { <SHUT: "'"> : DEFAULT | <LETTERS: (["a"-"z"])+> | <ESCAPE: "%"> }
      Pair : Text "=" Text :: Pair ; Text : OPEN ( LETTERS | ESCAPE )* SHUT :: Text ;`)
    expect(format("'a%b'='c'")).toBe("'a%b' = 'c'\n")
  })

  test('where a test of a layer minds columns', async () => {
    const { format } = await buildLanguage({
      'a.equation': './one',
      'one/grammar.b': 'All : ( Item )+ ; Item : "(" IDENTIFIER %when(isFar) "!" ")" :: Item ;',
      'one/parser.ts': `import { base } from './$layer.js'
        export class Parser extends base.Parser { isFar({ next }) { return next.leading.length > 2 } }`,
    })
    expect(format('(a   !)(b    !)')).toBe('(a   !)\n(b    !)\n')
  })

  test('where indentation is syntax', async () => {
    const { format } = await loadLanguage(join(repository, 'playground/indent/steps.equation'))
    expect(format('say  "a"# b\n\n\n  # c\nrepeat 1+2+3 :\n\trepeat 2:\n\t say "d"\nsay "e"\n', { width: 9 })).toBe(
      lines('say "a" # b', '', '# c', 'repeat 1 + 2 + 3:', '  repeat 2:', '    say "d"', 'say "e"'),
    )
  })
})

describe('hints', () => {
  const base =
    'Call : name=IDENTIFIER "(" Args ")" [ Tail ] :: Call ; Args : IDENTIFIER ( "," IDENTIFIER )* ; Tail : "!" IDENTIFIER :: Bang ;'
  const layered = (...layers) =>
    Object.fromEntries([
      ['a.equation', ['base', ...layers.keys()].map((name) => `./${name}.b`).join(' ')],
      ['base.b', base],
      ...layers.map((text, at) => [`${at}.b`, text]),
    ])

  test.each([
    [['%layout Call : space before "(" ;'], 'f (aa, bb) !c\n'],
    [['%layout AstNode : space before "(" ;', '%layout Call : tight after name ;'], 'f(aa, bb) !c\n'],
    [['%layout Tail : blank before, indent ;'], 'f(aa, bb)\n\n  !c\n'],
    [['%layout Call : keep before Bang, verbatim Args ;'], 'f(aa ,bb)!c\n'],
    [['%layout Call : tight between Args ;'], 'f(aa,bb) !c\n'],
  ])('%j', async (layers, wanted) => {
    expect((await buildLanguage(layered(...layers, '%layout Bang : tight between ;'))).format('f(aa ,bb)!c')).toBe(
      wanted,
    )
  })

  test('a later layer may replace the production that a hint is about', async () => {
    const replaced = layered('%layout Call : break before Tail ;', 'Call : IDENTIFIER "(" Args ")" :: Call ;')
    expect((await buildLanguage(replaced)).format('f( a )')).toBe('f(a)\n')
  })

  test.each([
    ['%layout Cal : merge ;', 'Cal', 'Call'],
    ['%layout Call : indent nam ;', 'Call has no part nam', 'name'],
    ['%layout Call : line after "begin" ;', 'Call has no part "begin"', 'The parts are name, "(", Args, ")", Tail'],
    ['%layout Call : lime before ;', 'found "lime"', 'line'],
    ['%layout Call : line "(" ;', 'before, after, around or between', ''],
  ])('%s is an error at its place', async (hint, message, help) => {
    const [error, ...others] = (await buildMessages(layered(hint))).errors
    expect([error.location.file.slice(-3), others]).toEqual(['0.b', []])
    expect(error.text).toContain(message)
    expect(error.notes.map(({ text }) => text).join()).toContain(help)
  })

  test('an embedded language is laid out by its own', async () => {
    const { format } = await buildLanguage({
      'host.b': '%embed "./a.equation" as G ; Let : "let" IDENTIFIER "=" G.Call ";" :: Let ;',
      ...layered('%layout Call : space before "(" ;'),
    })
    expect(format('let x=f(a,b);')).toBe('let x = f (a, b);\n')
  })
})

describe('names and bundles', () => {
  test("a layer keeps its own format and Formatter, and can still refine the language's", async () => {
    const language = await buildLanguage({
      'a.equation': './one ./two',
      'one/grammar.b': 'Pair : IDENTIFIER IDENTIFIER :: Pair ;',
      'one/own.ts': `import './$layer.js'; export const format = () => 'own'; export class Formatter { mine = true }`,
      'two/layout.ts': `import { base } from './$layer.js'
        export class Formatter_ extends base.Formatter_ { isVerbatim() { return this.options.width === 7 } }`,
    })
    expect([language.format(), new language.Formatter().mine]).toEqual(['own', true])
    expect([language.format_('a   b'), language.format_('a   b', { width: 7 })]).toEqual(['a b\n', 'a   b\n'])
  })

  test('an app that does not import it has no formatter, no hint and no refinement of Formatter', async () => {
    const codeOf = async (imported) => {
      const project = createProject({
        'main.js': `import { ${imported} as used } from './a.equation'; console.log(used)`,
        'a.equation': './one',
        'one/grammar.b': 'Pair : IDENTIFIER IDENTIFIER :: Pair ; %layout Pair : blank between ;',
        'one/layout.ts': `import { base } from './$layer.js'
          export class Formatter extends base.Formatter { isVerbatim() { return this.markerOfTheLayer } }`,
      })
      const code = readFileSync((await bundle(project.path('main.js'), { esbuild: { minify: true } })).file, 'utf8')
      return ['ahead-ignore', 'rows:[["Pair"', 'markerOfTheLayer'].filter((marker) => code.includes(marker))
    }
    expect([await codeOf('default'), (await codeOf('format')).length]).toEqual([[], 3])
  })
})

test('a long chain and a deep nest need no deep stack', () => {
  const chain = `select 1 where ${Array.from({ length: 30_000 }, (_, at) => `a = ${at}`).join(' or ')}`
  expect(sqlite.format(chain).split('\n').length).toBe(30_003)
  const nest = `${'['.repeat(9000)}${']'.repeat(9000)}`
  expect(json5.format(nest, { width: Infinity })).toBe(`${nest}\n`)
})
