import { type Diagnostic, hasErrors, renderDiagnostic } from '@aheadjs/core'
import { relative, resolve } from 'pathe'

/** A build changes the working folder, but paths are shown from where the user is. */
export const home: string = resolve('.')

export function shown(path: string): string {
  return relative(home, path) || '.'
}

export function hasColor(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
}

export function bold(text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return hasColor(stream) ? `\x1b[1m${text}\x1b[0m` : text
}

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`
}

/** Also sets the exit status. */
export function showError(message: string, hint?: string): void {
  console.error(`${hasColor(process.stderr) ? '\x1b[1;31merror\x1b[0m' : 'error'}: ${message}`)
  if (hint) console.error(`hint: ${hint}`)
  process.exitCode = 1
}

const alreadyShown = new Set<string>()

/** Shows each error and warning once. Tells whether there were no errors, and if there were sets the exit status. */
export function report(diagnostics: readonly Diagnostic[]): boolean {
  for (const diagnostic of diagnostics) {
    const text = renderDiagnostic(diagnostic, { root: home, color: hasColor(process.stderr) })
    if (diagnostic.severity !== 'advice' && !alreadyShown.has(text)) console.error(`${text}\n`)
    alreadyShown.add(text)
  }
  if (hasErrors(diagnostics)) process.exitCode = 1
  return !hasErrors(diagnostics)
}
