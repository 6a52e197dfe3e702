import { type LanguageModule, runTool } from './tool.js'

/** Starts the prompt loop if the built module, whose first line is `banner`, is the script that Node was given. */
export function launch(language: LanguageModule, name: string, banner: string): void {
  if (isMainScript(banner)) void main(language, name).then((status) => status && (process.exitCode = status))
}

/** Comparing `import.meta.url` would also start the loop in an app that has bundled this module. */
function isMainScript(banner: string): boolean {
  try {
    const { openSync, readSync, closeSync } = process.getBuiltinModule('node:fs')
    const expected = new TextEncoder().encode(banner)
    const head = new Uint8Array(expected.length)
    const file = openSync(process.argv[1], 'r')
    try {
      readSync(file, head, 0, head.length, 0)
    } finally {
      closeSync(file)
    }
    return expected.every((byte, index) => byte === head[index])
  } catch {
    return false
  }
}

async function main(language: LanguageModule, name: string): Promise<number> {
  const usage = `Usage: ${name} [-f FILE] [FILE...]

With no arguments, reads inputs from standard input. A line with a lone dot
ends an input, and a lone dot with no input exits.

  -f, --file FILE  read such inputs from FILE
  FILE...          read each file whole, as one input
  -h, --help       show this help`
  const options = { file: { type: 'string', short: 'f' }, help: { type: 'boolean', short: 'h' } } as const
  let parsed
  try {
    parsed = process.getBuiltinModule('node:util').parseArgs({ options, allowPositionals: true })
  } catch (error) {
    console.error(`error: ${(error as Error).message.split('. ')[0]}\n${usage}`)
    return 2
  }
  if (parsed.values.help) {
    console.log(usage)
    return 0
  }
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? undefined : 1))
  return runTool(language, { name, script: parsed.values.file, files: parsed.positionals })
}
