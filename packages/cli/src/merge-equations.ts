// Turns the operands and the --equation of `ahead compose` into one equation, by AHEAD's rules for `super`.
import { readFileSync, realpathSync } from 'node:fs'
import { Failure, statOf } from '@aheadjs/configure'
import {
  type Diagnostic,
  type Operand,
  type SourceFile,
  composeEquationFiles,
  decode,
  findOperand,
  isEquationPath,
  quoteOperand,
  readEquation,
  readEquations,
  specifierFrom,
  warning,
} from '@aheadjs/core'
import { basename, isAbsolute, join, resolve } from 'pathe'
import { findLanguage } from './options.js'
import { openFiles } from './project.js'
import { readyLanguage } from './ready.js'
import { home } from './terminal.js'

export interface Request {
  readonly operands: readonly string[]
  readonly equation?: string
  /** Where the result's operands are looked for from. */
  readonly folder: string
  readonly modelPath: readonly string[]
  readonly wantsEquation: boolean
}

export interface Merged {
  readonly file: SourceFile
  /** The equation files that were read. */
  readonly inputs: readonly string[]
  readonly diagnostics: readonly Diagnostic[]
}

export async function mergeEquations(request: Request): Promise<Merged> {
  const { folder, modelPath, wantsEquation } = request
  const operands = await Promise.all(request.operands.map((operand) => withReadyName(operand, modelPath)))
  const files = filesToMerge({ ...request, operands })
  const inputs = files.map(({ path }) => path)
  if (files.length === 1 && !wantsEquation) return { file: files[0], inputs, diagnostics: [] }

  const moved = await Promise.all(files.map((file) => anchorOperands(file, folder, modelPath)))
  const { text = '', diagnostics } = composeEquationFiles(moved, folder)
  const extension = inputs.some((path) => path.endsWith('.equations')) ? 'equations' : 'equation'
  const replacing = files.slice(1).filter((file) => file.path.endsWith('.equation') && !hasSuper(file))
  const warnings = replacing.map((file) =>
    warning('no-super', `${basename(file.path)} has no super, so it replaces the operands before it.`, {
      file,
      start: 0,
      end: 0,
    }),
  )
  return {
    file: { path: join(folder, `<composed>.${extension}`), text },
    inputs,
    diagnostics: [...diagnostics, ...warnings],
  }
}

const commandLine = join(home, '<command line>.equation')

/** A ready language's name stands for its equation, unless the project has a layer of that name. */
async function withReadyName(operand: string, modelPath: readonly string[]): Promise<string> {
  const ready = readyLanguage(operand)
  const isFound = async (text: string): Promise<boolean> =>
    Boolean((await findOperand(openFiles(), text, commandLine, modelPath)).found)
  if (!ready || (await isFound(operand))) return operand
  const equation = findLanguage(operand, modelPath)
  // An equation that is written with the specifier is good on another machine too.
  return equation === ready.equation && (await isFound(ready.specifier)) ? ready.specifier : equation
}

function filesToMerge({ operands, equation, modelPath, wantsEquation }: Request): SourceFile[] {
  const read = (path: string): SourceFile => ({ path: resolve(realpathSync(path)), text: decode(readFileSync(path)) })
  const isBare = (operand: string): boolean =>
    !statOf(operand) && Boolean(statOf(`${operand}.equation`) ?? statOf(`equations/${operand}.equation`))
  const line = { path: commandLine, text: operands.map(quoteOperand).join(' ') }

  if (equation !== undefined) {
    const file = read(equation)
    if (operands.length === 0) return [file]
    if (operands.includes('super') === hasSuper(file))
      throw new Failure('With --equation and operands, one of the two must have `super`, which stands for the other.')
    return hasSuper(file) ? [line, file] : [file, line]
  }
  if (!operands.every(isEquationPath) && !(operands.length === 1 && isBare(operands[0]))) return [line]
  const files = operands.map((operand) => read(findLanguage(operand, modelPath)))
  // For a grammar, equations that have no `super` stand side by side, as they do in an equation.
  const areMerged =
    wantsEquation || files.length === 1 || files.some((file) => hasSuper(file) || file.path.endsWith('s'))
  return areMerged ? files : [line]
}

function operandsOf(file: SourceFile): { operands: readonly Operand[]; names: readonly string[] } {
  if (!file.path.endsWith('.equations')) return { operands: readEquation(file).operands, names: [] }
  const { definitions } = readEquations(file)
  return { operands: [...definitions.values()].flatMap(({ operands }) => operands), names: [...definitions.keys()] }
}

function hasSuper(file: SourceFile): boolean {
  return operandsOf(file).operands.some(({ text }) => /^super(\.|$)/.test(text))
}

/** An operand that would mean something else from `folder` is given as a relative path, and its `build/` twin dropped. */
async function anchorOperands(file: SourceFile, folder: string, modelPath: readonly string[]): Promise<SourceFile> {
  const files = openFiles()
  const { operands, names } = operandsOf(file)
  const anchors = new Map<string, string>()
  for (const { text } of operands) {
    if (/^(\.\.?\/|super(\.|$)|dsl\/kernel$|build\/)/.test(text) || isAbsolute(text) || names.includes(text)) continue
    const { found } = await findOperand(files, text, file.path, modelPath)
    if (found && found !== (await findOperand(files, text, join(folder, 'moved.equation'), modelPath)).found)
      anchors.set(text, quoteOperand(specifierFrom(resolve(file.path, '..'), found))).set(`build/${text}`, '')
  }
  let { text } = file
  for (const operand of operands.toSorted((a, b) => b.span.start - a.span.start))
    if (anchors.has(operand.text))
      text = text.slice(0, operand.span.start) + anchors.get(operand.text) + text.slice(operand.span.end)
  return { path: file.path, text }
}
