import { spawn } from 'node:child_process'
import { readFileSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { type Project, repository } from '../support/project.js'
import { run, userEnvironment } from '../support/run.js'

export { hasTerminal } from '../support/terminal.js'

export const bin = join(repository, 'bin/ahead.js')

export function ahead(project: Project, args: string[], { input = '', cwd = '.', env = {} } = {}) {
  return run(process.execPath, [bin, ...args], { cwd: project.path(cwd), input, env })
}

/** The standard output of a command that must succeed without a warning. */
export async function succeed(project: Project, args: string[], options?: { input?: string; cwd?: string }) {
  const { status, stdout, stderr } = await ahead(project, args, options)
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  return stdout
}

/** The standard error of a command that must fail, with no stack trace of ours. */
export async function fail(project: Project, args: string[], options?: { input?: string; cwd?: string }) {
  const { status, stderr } = await ahead(project, args, options)
  expect(stderr).not.toContain(join(repository, 'dist'))
  expect(status).toBe(1)
  return stderr
}

export function shell(project: Project, script: string) {
  const prelude = 'ahead() { node "$AHEAD" "$@"; }\n'
  return run('sh', ['-ec', prelude + script], { cwd: project.root, env: { AHEAD: bin } })
}

/** Each file's text, by its path. */
export function snapshot(project: Project, folder = '.'): Record<string, string> {
  const names = readdirSync(project.path(folder)).filter((name) => name !== 'node_modules')
  const entries = names.flatMap((name) => {
    const path = join(folder, name)
    const isFolder = statSync(project.path(path)).isDirectory()
    return isFolder ? Object.entries(snapshot(project, path)) : [[path, readFileSync(project.path(path), 'latin1')]]
  })
  return Object.fromEntries(entries)
}

export const outline = (node) =>
  node.children ? `(${[node.type, ...node.children.map(outline)].join(' ')})` : JSON.stringify(node.text)

const strictest = {
  target: 'es2022',
  module: 'nodenext',
  types: [],
  strict: true,
  noEmit: true,
  noImplicitOverride: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  skipLibCheck: true,
}

/** What `tsc` has to say about these files or folders. */
export async function typeErrors(project: Project, include: string[]) {
  project.write({ 'tsconfig.strict.json': JSON.stringify({ compilerOptions: strictest, include }) })
  const tsc = join(repository, 'node_modules/typescript/bin/tsc')
  const { stdout, stderr } = await run(process.execPath, [tsc, '-p', 'tsconfig.strict.json'], { cwd: project.root })
  return stdout + stderr
}

/** Runs `ahead` in a terminal. Each step waits for a prompt, and then types a line. */
export function inTerminal(project: Project, command: string, steps: [string, string][], cwd = '.') {
  const env = { ...userEnvironment(), NO_COLOR: '', TERM: 'xterm', SHELL: 'sh', AHEAD: bin }
  const child = spawn('script', ['-qec', `node "$AHEAD" ${command}`, '/dev/null'], { cwd: project.path(cwd), env })
  const pending = [...steps]
  let raw = ''
  let seen = 0
  child.stdout.setEncoding('utf8').on('data', (text) => {
    raw += text
    if (pending.length === 0 || !raw.includes(pending[0][0], seen)) return
    seen = raw.length
    child.stdin.write(`${pending.shift()![1]}\r`)
  })
  return new Promise<{ status: number | null; screen: string; raw: string }>((resolve) => {
    // oxlint-disable-next-line no-control-regex
    child.on('close', (status) => resolve({ status, raw, screen: raw.replace(/\x1b\[[\d;]*\w|\r/g, '') }))
  })
}

export const calcGrammar = `"+" PLUS
TOKEN : { <INTEGER: (["0"-"9"])+> }
Actions : (Action)+ ;
Action : INTEGER :: Push | PLUS :: Plus ;
`

export const calculator = {
  'equations/calc.equation': 'dsl/kernel\ndsl/gram\ndsl/actions\n',
  'dsl/gram/grammar.b': calcGrammar,
  'dsl/actions/stack.ts': 'export const newStack = (): number[] => []\n',
  'dsl/actions/execute.ts': `import { base } from './$layer.js'
import { newStack } from './stack.js'

export abstract class Action extends base.Action {
  abstract execute(stack: number[]): void
}
export class Push extends base.Push {
  override execute(stack: number[]): void {
    stack.push(Number(this.INTEGER.text))
  }
}
export class Plus extends base.Plus {
  override execute(stack: number[]): void {
    if (stack.length < 2) throw new RangeError('too few numbers')
    stack.push(stack.pop()! + stack.pop()!)
  }
}
export class Actions extends base.Actions {
  value(): number {
    const stack = newStack()
    for (const action of this) action.execute(stack)
    return stack.pop()!
  }
}
export class Main extends base.Main {
  override run(tree: Actions): void {
    console.log(tree.value())
  }
}
`,
}
