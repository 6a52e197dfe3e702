import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { succeed } from '../cli/support.js'
import { buildLanguage, buildMessages, bundle } from '../support/language.js'
import { createProject, repository } from '../support/project.js'

const page = readFileSync(join(repository, 'docs/names.md'), 'utf8')
const base = /```b\n([^]*?)```/.exec(page)![1]
const more = `
  Statement : "fn" name=IDENTIFIER "(" [ parameters=Words ] ")" body=Statement :: Fn
            | "var" name=IDENTIFIER ";" :: Var
            | "use" Expr ";" :: Do ;
  Words : IDENTIFIER ( "," IDENTIFIER )* ;
  Expr : owner=Expr "." name=IDENTIFIER :: Member ;
  %scope Fn ; %scope Script : shared ;
  %declares Fn name : function ;
  %declares Fn parameters : variable inside ;
  %declares Var name : variable in Fn again ;
  %refers Use name : function ;
  %refers Member name : variable, function of owner ;`
const files = (last = '') => ({ 'a.equation': './a.b ./b.b ./c.b', 'a.b': base, 'b.b': more, 'c.b': last })
const language = await buildLanguage(files())

/** The text, with each use followed by the offset of its declaration, and each problem by the first letter of its code. */
function annotated({ default: parser, names }, text, options?) {
  const { references, problems } = names(parser.parse(text), options)
  const marks = [
    ...references.flatMap(({ token, declaration }) => (declaration ? [[token.end, declaration.token.start]] : [])),
    ...problems.map(({ end, code }) => [end, code[0]]),
  ]
  return marks
    .sort((a, b) => b[0] - a[0])
    .reduce((all, [at, mark]) => `${all.slice(0, at)}@${mark}${all.slice(at)}`, text)
}

test("the page's example says what is shown", async () => {
  const { default: parser, names } = await buildLanguage({ 'a.b': base })
  const [, call, wanted] = /= (names\(.*)\nproblems\[0\].message \/\/ (.*)/.exec(page)!
  expect(new Function('language', 'names', `return ${call}`)(parser, names).problems[0].message).toBe(wanted)
})

test.each([
  'let a = a@u; { let a = a@4; use a@17; } use a@4;',
  'use f@10; fn f(x, y) use y@15; use x@u;',
  'fn f() { use v@22; { var v; } var v@22; } use v@u;',
  'let a = 0; let a@d = 0; fn a() {} use a@4;',
  'fn f(x) fn g(y) {} use f@3.g@11.y@13; use f@3.y@u; use h@u.y;',
])('%s', (wanted) => {
  expect(annotated(language, wanted.replace(/@\w+/g, ''))).toBe(wanted)
})

test('a later %declares replaces an earlier one', async () => {
  const hoisting = await buildLanguage(files('%declares Let name : variable ;'))
  expect(annotated(hoisting, 'use a; let a = 0;')).toBe('use a@11; let a = 0;')
})

test('a declaration lists its references, and a shared one is seen from another file', () => {
  const first = language.names(language.default.parse('let a = 0; { let b = a; } use a;'))
  expect(
    first.declarations.map(({ name, kind, node, references }) => [name, kind, node.type, references.length]),
  ).toEqual([
    ['a', 'variable', 'Let', 2],
    ['b', 'variable', 'Let', 0],
  ])
  expect(annotated(language, 'use a; use b; use c;', { globals: [...first.shared, 'c'] })).toBe(
    'use a@4; use b@u; use c;',
  )
  expect(first.declarations[0].references.length).toBe(2)
})

test('on a recovered tree a missing token is no name, and an unclosed scope reaches the caret', () => {
  const text = 'let a = 0; { let a = 0; } { let b = 0; let = '
  const { declarations, problems, visibleAt } = language.names(language.recover(text).tree)
  const starts = (offset) => visibleAt(offset).map(({ token }) => token.start)
  expect([declarations.map(({ name }) => name), problems]).toEqual([['a', 'a', 'b'], []])
  expect([0, 15, 24, 26, text.length].map(starts)).toEqual([[], [4], [17], [4], [32, 4]])
})

test('deep scopes and long chains need no deep stack', () => {
  const text = `fn f() ${'{ var v; use f; '.repeat(3000)}${'}'.repeat(3000)} use f${'.v'.repeat(20_000)};`
  const { declarations, problems } = language.names(language.default.parse(text))
  expect([declarations.map(({ references }) => references.length), problems.length]).toEqual([[3001, 3000], 1])
})

test('a layer folds case, knows other names and adds a check, and keeps its own `names`', async () => {
  const {
    default: parser,
    names,
    names_,
  } = await buildLanguage({
    'a.equation': './a.b ./one',
    'a.b': base,
    'one/resolver.ts': `import { base } from './$layer.js'
      export const names = 'own'
      export class Resolver extends base.Resolver {
        keyOf(name) { return name.toLowerCase() }
        findElsewhere({ name }) { return name === 'pi' }
        problemsIn(tree, found) {
          const unused = found.declarations.filter(({ references }) => references.length === 0)
          return [...super.problemsIn(tree, found), ...unused.map(({ token }) => ({ code: 'idle', start: token.start, end: token.end }))]
        }
      }`,
  })
  expect(names).toBe('own')
  expect(annotated({ default: parser, names: names_ }, 'let a = pi; let b = A; let c = e;')).toBe(
    'let a = pi; let b@i = A@4; let c@i = e@u;',
  )
})

test('an imported grammar gets names from a layer', async () => {
  const imported = await buildLanguage({
    'a.equation': './G.g4 ./names.b',
    'G.g4':
      "grammar G; file : line* EOF ; line : 'def' id # Def | 'get' id # Get ; id : ID ; ID : [a-z]+ ; WS : ' ' -> skip ;",
    'names.b': '%declares Def id : thing ; %refers Get id : thing ;',
  })
  expect(annotated(imported, 'def a get a get b')).toBe('def a get a@4 get b@u')
})

describe('the statements', () => {
  test.each([
    ['%scope Blok ;', 'Blok'],
    ['%declares Let nam : variable ;', 'Let has no part nam'],
    ['%declares Let : variable ;', 'the field of Let that holds the name'],
    ['%declares Let name : variable afer ;', 'Expected after, inside, again or in'],
    ['%declares Let name : variable in Do ;', 'Do is no scope'],
    ['%declares Let name : variable inside ;', 'Let is no scope'],
    ['%refers Use name : variable of owner ;', 'Use has no part owner'],
    ['%refers Use name : varable ;', 'Nothing is declared as varable'],
  ])('%s is reported', async (statement, words) => {
    const { errors, warnings } = await buildMessages(files(statement))
    expect([...errors, ...warnings].map(({ text, location }) => [text, location.file.slice(-3)])).toEqual([
      [expect.stringContaining(words), 'c.b'],
    ])
  })

  test('are in the composed grammar, with the hints', async () => {
    const project = createProject(files('%layout Fn : space before "(", indent body ;'))
    await succeed(project, ['compose', 'a.equation', '--target', 'whole.b'])
    const whole = await buildLanguage({ 'whole.b': project.read('whole.b') })
    const text = 'fn f(x) { var v; var v; let a = a; } use f.x;'
    expect(annotated(whole, text)).toBe(annotated(language, text))
    expect(whole.format('fn f(x){}')).toBe('fn f (x) {}\n')
  })

  test('are not in an app that does not import names', async () => {
    const hasThem = async (imported) => {
      const project = createProject({
        'main.js': `import { ${imported} as used } from './a.equation'; console.log(used)`,
        ...files(),
      })
      const code = readFileSync((await bundle(project.path('main.js'))).file, 'utf8')
      return ['unknown-name', '"variable"'].map((marker) => code.includes(marker))
    }
    expect([...(await hasThem('default')), ...(await hasThem('names'))]).toEqual([false, false, true, true])
  })
})
