// `--update`: writes what the parser and the formatter give into the `---` parts, and changes nothing else.
import { accessSync, constants, readFileSync } from 'node:fs'
import { Failure, replaceFiles } from '@aheadjs/configure'
import { type SourceFile, type Span, escapeExampleLine, layoutLines } from '@aheadjs/core'
import { encodeLike } from '../encoding.js'
import { shown } from '../terminal.js'
import { type Family, layersOf } from './family.js'
import { type Outcome, isExpected, isFormattedAsExpected, isParsedAsExpected, outcomeOf } from './judge.js'
import type { Case } from './suite.js'
import { layOut } from './trees.js'

interface Change {
  readonly span: Span
  readonly text: string
}

/** Gives the number of examples changed, by file. */
export async function updateExamples(family: Family): Promise<Map<string, number>> {
  const failing = new Set<Case>()
  for (const { path, layers } of family.languages) {
    const { language } = await family.products.ofEquation(path, layers)
    for (const example of family.suite.casesOf(layers))
      if (language && !isExpected(outcomeOf(language, example), example)) failing.add(example)
  }
  // One that every equation replaces is still run by `--combinations`.
  const running = new Set(family.languages.flatMap(({ layers }) => family.suite.casesOf(layers)))
  const all = layersOf(family).flatMap((layer) => family.suite.casesOf([layer]))

  const changes = new Map<SourceFile, Change[][]>()
  for (const example of all.filter((each) => failing.has(each) || !running.has(each))) {
    const { file } = example.title.span
    const own = family.isOwn(example.layer) ? await changesOf(family, example) : []
    if (own.length > 0) changes.set(file, [...(changes.get(file) ?? []), own])
  }
  replaceFiles(
    [...changes].map(([file, own]) => ({ path: file.path, content: encoded(file, changed(file, own.flat())) })),
  )
  return new Map([...changes].map(([{ path }, own]) => [path, own.length]))
}

/** The outcome is taken as near to the example's layer as can be, so that what a later layer breaks stays a failure. */
async function changesOf({ languages, products }: Family, example: Case): Promise<Change[]> {
  const { expected, layout, layer } = example
  if (expected?.kind === 'error' ? !expected.place : !expected && !layout) return []
  const { layers } = languages.find(({ layers }) => layers.some(({ path }) => path === layer.path))!
  const own = layers.findIndex(({ path }) => path === layer.path)
  for (const list of [[layer], ...layers.slice(own).map((_, more) => layers.slice(0, own + more + 1))]) {
    const { language } = await products.of(list)
    const outcome = language && outcomeOf(language, example)
    if (outcome?.kind === (expected?.kind ?? 'tree')) return corrections(example, outcome)
  }
  return []
}

function corrections(example: Case, outcome: Outcome): Change[] {
  const { expected, layout, title } = example
  if (outcome.kind === 'error' && expected?.kind === 'error' && expected.place!.text !== outcome.place)
    return [{ span: expected.place!.span, text: outcome.place }]
  if (outcome.kind !== 'tree') return []
  const lineEnd = /\r\n|\r|\n/.exec(title.span.file.text)?.[0] ?? '\n'
  const changes: Change[] = []
  if (expected && !isParsedAsExpected(outcome, example))
    changes.push({ span: expected.span, text: ['---', ...layOut(outcome.pieces)].join(lineEnd) })
  const { formatting } = outcome
  if (layout && !formatting.fault && !isFormattedAsExpected(formatting, example))
    changes.push({
      span: layout.span,
      text: ['', ...layoutLines(formatting.text).map(escapeExampleLine)].join(lineEnd),
    })
  return changes
}

function changed({ text }: SourceFile, changes: readonly Change[]): string {
  const last = changes.toSorted((a, b) => b.span.start - a.span.start)
  return last.reduce((all, { span, text }) => all.slice(0, span.start) + text + all.slice(span.end), text)
}

function encoded({ path, text }: SourceFile, updated: string): Buffer {
  accessSync(path, constants.W_OK)
  const bytes = encodeLike(readFileSync(path), text, updated)
  if (bytes) return bytes
  throw new Failure(
    `${shown(path)} is not valid UTF-8, UTF-16 or Latin-1, or it changed while the examples ran. No file was updated.`,
    'Save it as UTF-8, and run this again.',
  )
}
