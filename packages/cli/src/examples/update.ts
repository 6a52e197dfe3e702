// `--update`: writes what the parser gives into the `---` parts, and changes nothing else.
import { accessSync, constants, readFileSync } from 'node:fs'
import { Failure, replaceFiles } from '@aheadjs/configure'
import type { SourceFile, Span } from '@aheadjs/core'
import { encodeLike } from '../encoding.js'
import { shown } from '../terminal.js'
import { type Family, layersOf } from './family.js'
import { isExpected, outcomeOf } from './judge.js'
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

  const changes = new Map<SourceFile, Change[]>()
  for (const example of all.filter((each) => failing.has(each) || !running.has(each))) {
    const change = family.isOwn(example.layer) && (await changeOf(family, example))
    if (change) changes.set(change.span.file, [...(changes.get(change.span.file) ?? []), change])
  }
  replaceFiles([...changes].map(([file, own]) => ({ path: file.path, content: encoded(file, changed(file, own)) })))
  return new Map([...changes].map(([{ path }, own]) => [path, own.length]))
}

/** The outcome is taken as near to the example's layer as can be, so that what a later layer breaks stays a failure. */
async function changeOf({ languages, products }: Family, example: Case): Promise<Change | undefined> {
  const { expected, layer } = example
  if (!expected || (expected.kind === 'error' && !expected.place)) return undefined
  const { layers } = languages.find(({ layers }) => layers.some(({ path }) => path === layer.path))!
  const own = layers.findIndex(({ path }) => path === layer.path)
  for (const list of [[layer], ...layers.slice(own).map((_, more) => layers.slice(0, own + more + 1))]) {
    const { language } = await products.of(list)
    const outcome = language && outcomeOf(language, example)
    if (outcome?.kind !== expected.kind) continue
    if (isExpected(outcome, example)) return undefined
    if (outcome.kind === 'error')
      return expected.kind === 'error' && expected.place!.text !== outcome.place
        ? { span: expected.place!.span, text: outcome.place }
        : undefined
    const lineEnd = /\r\n|\r|\n/.exec(expected.span.file.text)?.[0] ?? '\n'
    return { span: expected.span, text: ['---', ...layOut(outcome.pieces)].join(lineEnd) }
  }
  return undefined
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
