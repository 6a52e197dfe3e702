// An .equations file is a Java properties file whose values are lists of operands.
import type { Diagnostic } from '../text/diagnostic.js'
import type { SourceFile, Span } from '../text/source.js'
import { type Operand, blank, readOperands } from './read-equation.js'

export interface Definition {
  readonly name: string
  readonly span: Span
  readonly operands: readonly Operand[]
}

export interface DefinitionList {
  /** A name that is defined twice has its last value, as in Java. */
  readonly definitions: Map<string, Definition>
  readonly diagnostics: Diagnostic[]
}

/** A comment, or a line with those that a final `\` joins to it. */
const entries = new RegExp(String.raw`[#!][^\r\n]*|(?=[^${blank}])(?:[^\\\r\n]+|\\\r\n|\\[^]?)+`, 'g')
const keyAndSeparator = new RegExp(String.raw`^((?:\\[^\r\n]|[^\\=:${blank}])*)[${blank}]*[=:]?`)

export function readEquations(file: SourceFile): DefinitionList {
  const list: DefinitionList = { definitions: new Map(), diagnostics: [] }
  for (const { 0: entry, index: start } of file.text.matchAll(entries)) {
    if (/^[#!]/.test(entry)) continue
    const masked = maskEscapes(entry)
    const [head, key] = keyAndSeparator.exec(masked)!
    const value = { file, start: start + head.length, end: start + entry.length }
    const { operands, diagnostics } = readOperands(value, masked.slice(head.length), unescape)
    const name = unescape(entry.slice(0, key.length))
    list.definitions.set(name, { name, operands, span: { file, start, end: start + key.length } })
    for (const diagnostic of diagnostics) list.diagnostics.push(diagnostic)
  }
  return list
}

/** Blanks out the `\` that joins two lines, and hides escaped separators. Offsets stay as they are. */
function maskEscapes(entry: string): string {
  return entry.replace(/\\([\\ #=:]|(?=[\r\n]|$))/g, (_, escaped) => (escaped ? '__' : ' '))
}

/** Java would drop the `\` of `dsl\calc`, where the user means a path. */
function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|([ #!=:])|\\)?/g, (_, hex, escaped) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (escaped ?? '/'),
  )
}

/** The name whose earlier value an operand stands for, if it is `super` or `super.name`. */
export function inheritedName({ text }: Operand): string | undefined {
  if (text === 'super') return 'this'
  return text.startsWith('super.') ? text.slice('super.'.length) : undefined
}
