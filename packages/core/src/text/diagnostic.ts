import type { Span } from './source.js'

/** `advice` is about a grammar that works: `ahead check` shows it, and a build does not. */
export type Severity = 'error' | 'warning' | 'advice'

export interface Diagnostic {
  readonly severity: Severity
  /** Names the kind of problem, such as `undefined-symbol`. */
  readonly code: string
  readonly message: string
  readonly span: Span
  /** The layer that holds `span`, as the equation names it. */
  readonly layer?: string
  readonly related?: readonly Related[]
  readonly hint?: string
}

export interface Related {
  readonly message: string
  readonly span: Span
}

type Details = Pick<Diagnostic, 'related' | 'hint'>
type Report = (code: string, message: string, span: Span, details?: Details) => Diagnostic

function reporter(severity: Severity): Report {
  return (code, message, span, details) => ({ severity, code, message, span, ...details })
}

export const error: Report = reporter('error')
export const warning: Report = reporter('warning')
export const advice: Report = reporter('advice')

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error')
}
