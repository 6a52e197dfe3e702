import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { beforeAll, describe, expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { run } from '../support/run.js'
import { bin, calculator, hasTerminal, inTerminal, succeed } from './support.js'

let project
beforeAll(async () => {
  project = createProject(calculator)
  await succeed(project, ['configure', 'calc'])
  await succeed(project, ['build', 'bin'])
})

describe.each([
  ['ahead run', () => [process.execPath, bin, 'run', 'equations/calc.equation']],
  ['the launcher', () => [project.path('build/bin/calc')]],
])('%s', (_, commandOf) => {
  function calc(args, input) {
    const [command, ...first] = commandOf()
    return run(command, [...first, ...args], { cwd: project.root, input })
  }

  test('a pipe gives only results, and the last input needs no dot', async () => {
    expect(await calc([], '1\n3 +\n.\n2 2 +\r\n . \r\n5')).toEqual({ status: 0, stdout: '4\n4\n5\n', stderr: '' })
  })

  test('a dot with no input exits, and a last comment is no input', async () => {
    expect(await calc([], '1\n.\n.\n2\n.\n')).toEqual({ status: 0, stdout: '1\n', stderr: '' })
    expect(await calc([], '1\n.\n// the end\n')).toEqual({ status: 0, stdout: '1\n', stderr: '' })
  })

  test("it carries on after errors, which have the file's own line numbers", async () => {
    project.write({ 'bad.txt': `${'1\n.\n'.repeat(5)}2\n3 ?\n.\n+\n.\n9\n` })
    const { status, stdout, stderr } = await calc(['-f', 'bad.txt'])
    expect([status, stdout]).toEqual([1, '1\n1\n1\n1\n1\n9\n'])
    expect(stderr).toMatch(/^bad.txt:12:3: Unexpected "\?".*\n12 \| 3 \?\n {7}\^\n/)
    expect(stderr).toMatch(/bad.txt:14: RangeError: too few numbers\n( +at .*execute.ts:\d+:\d+\)\n)+$/)
    expect(stderr).toContain('execute.ts:14:')
  })

  test('files and pipes are decoded like grammars', async () => {
    const text = '1 2 + // é\r\n.\r\n4\r\n'
    const wide = Buffer.from(`\uFEFF${text}`, 'utf16le')
    project.write({ 'wide.txt': wide, 'whole.txt': Buffer.from('1 /* é */\r8 +', 'latin1') })
    expect((await calc(['-f', 'wide.txt', 'whole.txt'])).stdout).toBe('3\n4\n9\n')
    expect((await calc([], wide)).stdout).toBe('3\n4\n')
  })

  test('each result comes before the pipe closes', async () => {
    const [command, ...args] = commandOf()
    const child = spawn(command, args, { cwd: project.root })
    child.stdin.write('1 1 +\n.\n')
    expect(String(await once(child.stdout, 'data'))).toBe('2\n')
    child.stdin.write('.\n')
    expect(await once(child, 'exit')).toEqual([0, null])
  })

  test('a missing file and a wrong option are told apart', async () => {
    expect(await calc(['-f', 'none'])).toMatchObject({
      status: 1,
      stderr: 'error: Cannot read none: there is no such file.\n',
    })
    expect(await calc(['--nope'])).toMatchObject({ status: 2, stdout: '' })
    expect(await calc(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('-f, --file') })
  })
})

test.skipIf(!hasTerminal)('a terminal gets the banner and the prompts, also after an error', async () => {
  const lines = ['calc> ?', '> .', 'calc> 1', '> 2 +', '> .', 'calc> .']
  const { status, screen } = await inTerminal(
    project,
    'run calc',
    lines.map((line) => line.split(/(?<=> )/)),
  )
  expect(screen).toMatch(
    /^calc Started...\ncalc> \?\n> .\n1:1: Unexpected.*\n.*\n.*\ncalc> 1\n> 2 \+\n> .\n3\ncalc> .\n$/,
  )
  expect(status).toBe(0)
})

test('one Main serves the session, may be async, and gets the line end if its grammar needs it', async () => {
  const lines = createProject({
    'lines.equation': './layer',
    'layer/grammar.b': 'options { DEFAULT_TRIVIA = false; } options\nLine : IDENTIFIER "\\n" :: Word ;',
    'layer/main.js': `import { base } from './$layer.js'
      export class Main extends base.Main {
        count = 0
        async run(tree) { await new Promise((resolve) => setTimeout(resolve, this.count ? 0 : 20)); console.log(++this.count, tree.IDENTIFIER.text) }
      }`,
  })
  expect(await succeed(lines, ['run', 'lines'], { input: 'a\n.\nb\n' })).toBe('1 a\n2 b\n')
})
