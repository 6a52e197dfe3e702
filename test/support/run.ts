import { spawn } from 'node:child_process'

export interface RunOptions {
  readonly cwd: string
  readonly input?: string
  readonly env?: NodeJS.ProcessEnv
}

export interface Outcome {
  readonly status: number | null
  readonly stdout: string
  readonly stderr: string
}

/** The environment of a user's shell: without what vitest, turbo and the package manager have added. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const added =
    /^(VITEST|TURBO_|NODE_ENV$|NODE_PATH$|TEST$|FORCE_COLOR$|INIT_CWD$|npm_(package|lifecycle|command|config_package$))/
  return { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name))), NO_COLOR: '1' }
}

/** Runs a program to its end, whatever its exit status. */
export function run(command: string, args: readonly string[], { cwd, input, env }: RunOptions): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...userEnvironment(), ...env } })
    let stdout = ''
    let stderr = ''
    child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text))
    child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text))
    child.on('error', reject).on('close', (status) => resolve({ status, stdout, stderr }))
    // A program may end without reading its input.
    child.stdin.on('error', () => {}).end(input)
  })
}

/** The standard output of a program that must succeed. */
export async function output(command: string, args: readonly string[], options: RunOptions): Promise<string> {
  const { status, stdout, stderr } = await run(command, args, options)
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}\n${stdout}\n${stderr}`)
  return stdout
}
