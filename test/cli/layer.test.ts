import { mkdirSync, readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { calcGrammar, calculator, fail, hasTerminal, inTerminal, snapshot, succeed, typeErrors } from './support.js'

const cwd = 'dsl/actions'

function create(files = {}) {
  const project = createProject({
    'calc.equation': 'dsl/gram dsl/actions',
    'dsl/gram/grammar.b': calcGrammar,
    ...files,
  })
  mkdirSync(project.path(cwd), { recursive: true })
  return project
}

const classesIn = (project, folder = cwd) => readdirSync(project.path(folder)).filter((name) => !name.endsWith('.d.ts'))

const signatures = [
  'visit',
  'int count(int[] totals, Map<String, Integer> names)',
  'label(child: string, depth = 0, ...rest: number[]): string | null',
  'evaluate(env: Env, report: (text: string) => void): { ok: boolean; values: Set<Token> }',
  'load(signal?: AbortSignal): Promise<void>',
  'simplify(): AstNode',
  'fold<T>(seed: T): T',
  'first(): Token',
].flatMap((signature) => ['-m', signature])

test.each([[['--kernel']], [[]]])('what it writes type-checks and runs unedited, with %j', async (kernel) => {
  const grammar = `${calcGrammar} Action : Group | "!" IDENTIFIER :: Error | "?" :: PUSH | "%" :: string | "&" :: class ; Group : "(" [Actions] ")" :: Map2 ;`
  const project = create({ 'dsl/gram/grammar.b': grammar })
  await succeed(project, ['layer', '--main', ...kernel, ...signatures], { cwd })
  expect(await typeErrors(project, ['dsl'])).toBe('')
  expect(await succeed(project, ['run', 'calc'], { input: '1 (2 ?) + !a' })).toMatch(/^1 \(2 \?\) \+ !a\n0Actions\n/)
})

test('the kernel classes carry a method to every node', async () => {
  const project = create({ 'dsl/gram/grammar.b': `${calcGrammar} Action : "(" Actions ")" :: Group ;` })
  await succeed(project, ['layer', '--kernel', '--main', '-m', 'show()'], { cwd })
  project.edit(`${cwd}/Push.ts`, 'super.show()', 'console.log("saw", this.text)')
  expect(await succeed(project, ['run', 'calc'], { input: '1 ((2) +)' })).toMatch(/\nsaw 1\nsaw 2\n$/)
})

test('run again, it adds the missing classes with the same methods and touches nothing else', async () => {
  const project = create()
  await succeed(project, ['layer', '--main', '-m', 'execute(env: Env): number'], { cwd })
  project.write({ [`${cwd}/Times.ts`]: 'export const mine = 1\n', [`${cwd}/both.ts`]: project.read(`${cwd}/Plus.ts`) })
  project.remove(`${cwd}/Plus.ts`)
  project.edit('dsl/gram/grammar.b', ':: Plus', ':: Plus | "*" :: Times')
  const before = Object.entries(snapshot(project, cwd)).filter(([path]) => !path.endsWith('.d.ts'))
  expect(await succeed(project, ['layer', '--main'], { cwd })).toBe('wrote Times.2.ts\n')
  expect(snapshot(project, cwd)).toMatchObject(Object.fromEntries(before))
  expect(project.read(`${cwd}/Times.2.ts`)).toContain('override execute(env: Env): number')
  expect(await typeErrors(project, ['dsl'])).toBe('')
  expect(await succeed(project, ['layer'], { cwd })).toBe('The layer has every class already.\n')
})

test('an extension gets only its own classes, with the abstract methods that they owe', async () => {
  const project = createProject({
    ...calculator,
    'equations/more.equation': './calc.equation dsl/minusGram dsl/minusActions',
    'dsl/minusGram/grammar.b': 'require Action ; Action : "-" :: Minus ;',
  })
  expect(await succeed(project, ['layer', '--out', 'dsl/minusActions'])).toBe('wrote dsl/minusActions/Minus.ts\n')
  expect(await typeErrors(project, ['dsl'])).toBe('')
  expect(await succeed(project, ['run', 'more'], { input: '3 -' })).toBe('3\n')
})

test('classes may be named, or listed in a file', async () => {
  const project = create({ 'classes.txt': Buffer.from('\uFEFF# two\r\nAction\r\nPlus\r\n', 'utf16le') })
  await succeed(project, ['layer', '../../classes.txt', 'Push,Token,Lexer', '-m', 'go'], { cwd })
  expect(classesIn(project)).toEqual(['Action.ts', 'Lexer.ts', 'Plus.ts', 'Push.ts', 'Token.ts'])
  expect(await typeErrors(project, ['dsl'])).toBe('')
})

test('a Main for files reads each whole, as the start rule that was asked for', async () => {
  const project = create({
    'dsl/gram/grammar.b': `${calcGrammar} Path : INTEGER "." INTEGER :: Dotted ;`,
    'a.txt': '1\n.\n2',
  })
  await succeed(project, ['layer', '--main', 'files', '--start', 'Path', '-m', 'go'], { cwd })
  expect(await typeErrors(project, ['dsl'])).toBe('')
  expect(await succeed(project, ['run', 'calc', 'a.txt'])).toBe('1\n.\n2\n0Dotted\n')
  expect(await succeed(project, ['run', 'calc'], { input: '3\n.\n4' })).toBe('3\n.\n4\n0Dotted\n')
})

test('the project need not be a package', async () => {
  const project = create()
  project.remove('package.json')
  expect(await succeed(project, ['layer', '-m', 'go'], { cwd })).toContain('wrote Push.ts')
  expect(project.exists('calc.equation.d.ts')).toBe(true)
})

test('a layer that no equation lists yet has types, and works once it is listed', async () => {
  const project = create()
  project.remove('calc.equation')
  expect(await fail(project, ['layer'], { cwd })).toContain('No equation lists')
  const output = await succeed(project, ['layer', '../gram', '--kernel', '--main', '-m', 'go'], { cwd })
  expect(output).toContain('Add it after')
  expect(await typeErrors(project, ['dsl'])).toBe('')
  project.write({ 'calc.equation': 'dsl/gram dsl/actions' })
  expect(await succeed(project, ['run', 'calc'], { input: '1' })).toMatch(/^1\n0Actions/)
})

test.each([
  [['Psuh'], {}, /Did you mean Push/],
  [['none.b'], {}, /no file none.b/],
  [['-m', 'go() {} evil()'], {}, /not a method's signature/],
  [['-m', 'text'], {}, /member text/],
  [['-m', 'INTEGER'], {}, /Push has a field INTEGER/],
  [['--main', '--start', 'Acton'], {}, /Did you mean Action/],
  [['../late.b'], { 'dsl/late.b': 'A : "a" :: B ;' }, /does not come before this layer in/],
  [[], { 'dsl/gram/more.b': 'A : : ;' }, /more.b:1:/],
])('a mistake writes nothing: %j', async (args, files, message) => {
  const project = create(files)
  expect(await fail(project, ['layer', ...args], { cwd })).toMatch(message)
  expect(classesIn(project)).toEqual([])
})

test.skipIf(!hasTerminal)('with no arguments in a terminal it asks', async () => {
  const project = create()
  const steps = [
    ['[../gram/grammar.b]: ', ''],
    ['no more: ', 'not a signature!'],
    ['no more: ', 'void execute(Stack<Integer> S)'],
    ['no more: ', ''],
    ['[yes]: ', 'n'],
    ['[stdin]: ', ''],
    ['[Actions]: ', ''],
  ]
  const { status, screen } = await inTerminal(project, 'layer', steps, cwd)
  expect(screen).toContain("is not a method's signature")
  expect(status).toBe(0)
  expect(classesIn(project)).toEqual(['Action.ts', 'Actions.ts', 'Main.ts', 'Plus.ts', 'Push.ts'])
  expect(project.read(`${cwd}/Main.ts`)).toContain('const S: number[] = []')
})
