// An .examples file: inputs, each with what its language should make of it.
import { type Details, type Diagnostic, error } from '../text/diagnostic.js'
import { type SourceFile, type Span, textOf } from '../text/source.js'
import { didYouMean, respelt } from '../text/suggest.js'
import type { Name } from './syntax.js'

/** The `span` runs from the `---` to the end of what follows it. */
export type Expectation =
  /** `pieces` are brackets, class names and JSON strings. There are none if the tree is still to be filled in. */
  | { readonly kind: 'tree'; readonly pieces: readonly Name[]; readonly span: Span }
  /** `place` is `line:column` in the input, and `words` are part of the message. */
  | { readonly kind: 'error'; readonly place?: Name; readonly words: string; readonly span: Span }

/** A `--- formatted` part. Its `span` runs from the end of that line to the end of the text after it. */
export interface StatedLayout {
  readonly width?: number
  /** As `layoutLines` gives them. There are none if the layout is still to be filled in. */
  readonly lines: readonly string[]
  readonly span: Span
}

export interface Example {
  readonly title: Name
  readonly start?: Name
  /** The title of another layer's example, perhaps after its layer's name and a colon. */
  readonly replaces?: Name
  /** With `\n` for every line end. */
  readonly input: string
  /** Absent if the input need only parse. */
  readonly expected?: Expectation
  readonly layout?: StatedLayout
}

const OPTIONS = ['%start', '%newline', '%replaces']
const JSON_STRING = String.raw`"(?:[^"\\\r\n]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"`
const TREE_PIECE = new RegExp(String.raw`[()]|${JSON_STRING}|[\p{ID_Continue}$.]+|(?<stray>\S)`, 'gu')
const OPTION = new RegExp(
  String.raw`%start\s+(?<start>[^\s%]+)|%replaces\s+(?<replaces>${JSON_STRING})|%newline\b|(?<stray>\S+)`,
  'dg',
)

export function readExamples(file: SourceFile): { examples: Example[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = []
  const fail: Fail = (message, span, hint, more) =>
    void diagnostics.push(error('syntax', message, span, { hint, ...more }))
  const blocks: Name[][] = [[]]
  for (const line of matchesIn({ file, start: 0, end: file.text.length }, /(?<=^|\n|\r(?!\n))[^\r\n]*/g))
    if (line.text.startsWith('===')) blocks.push([line])
    else blocks.at(-1)!.push(line)

  const stray = blocks[0].find(({ text }) => !/^\s*(#|$)/.test(text))
  if (stray) fail('This text is in no example', stray.span, 'An example starts with a line such as: === two numbers')
  return { examples: blocks.slice(1).map((lines) => readExample(lines, fail)), diagnostics }
}

type Fail = (message: string, span: Span, hint?: string, more?: Details) => void

function matchesIn(within: Span, pattern: RegExp): (Name & { match: RegExpExecArray })[] {
  return [...textOf(within).matchAll(pattern)].map((match) => ({ ...nameAt(within, match.index, match[0]), match }))
}

function nameAt({ file, start }: Span, offset: number, text: string): Name {
  return { text, span: { file, start: start + offset, end: start + offset + text.length } }
}

function withoutBlankEnd(lines: readonly Name[]): Name[] {
  return lines.slice(0, lines.findLastIndex(({ text }) => text.trim()) + 1)
}

function readExample([header, ...body]: readonly Name[], fail: Fail): Example {
  const sections: Name[][] = [[]]
  for (const line of body)
    if (line.text.startsWith('---')) sections.push([line])
    else sections.at(-1)!.push(line)
  const [input, ...parts] = sections.map(withoutBlankEnd)
  const isLayout = ([marker]: readonly Name[]): boolean => /^-+\s*formatted\b/.test(marker.text)
  const [result, second] = parts.filter((part) => !isLayout(part))
  const [formatted, again] = parts.filter(isLayout)
  if (second) fail('This example already has a --- line', second[0].span, 'If the first is input, write it as \\---.')
  if (again) fail('This example already has a --- formatted line', again[0].span, 'Give each layout an example.')
  const { hasNewline, ...head } = readHeader(header, fail)
  const expected = result && !second ? readExpectation(result, fail) : undefined
  if (formatted && expected?.kind === 'error')
    fail('An input with an error cannot be formatted', formatted[0].span, 'Remove this part, or the --- error.')
  const layout = formatted && readLayout(formatted, fail)
  return { ...head, input: input.map(unescaped).join('\n') + (hasNewline ? '\n' : ''), expected, layout }
}

function unescaped({ text }: Name): string {
  return text.replace(/^\\(?=\\*(?:===|---))/, '')
}

/** A line of text as an .examples file holds it. */
export function escapeExampleLine(line: string): string {
  return line.replace(/^(?=\\*(?:===|---))/, '\\')
}

/** What a `--- formatted` part can state of a text: its lines, without the blank ones at the end. */
export function layoutLines(text: string): string[] {
  const lines = text.split(/\r\n?|\n/)
  return lines.slice(0, lines.findLastIndex((line) => line.trim()) + 1)
}

function readLayout([marker, ...rest]: readonly Name[], fail: Fail): StatedLayout {
  const match = /^-+\s*formatted(?:\s+([1-9]\d{0,8}))?\s*$/.exec(marker.text)
  if (!match) fail('Expected "--- formatted" or "--- formatted WIDTH"', marker.span, 'A width is a number of columns.')
  const span = { ...marker.span, start: marker.span.end, end: (rest.at(-1) ?? marker).span.end }
  return { width: match?.[1] ? Number(match[1]) : undefined, lines: rest.map(unescaped), span }
}

function readHeader({ text, span }: Name, fail: Fail): Omit<Example, 'input'> & { hasNewline: boolean } {
  const from = /^=+\s*/.exec(text)![0].length
  const first = [...text.matchAll(/(?<=\s)%\w+/g)].find(([word]) => OPTIONS.includes(word) || didYouMean(word, OPTIONS))
  const to = first?.index ?? text.length
  const title = nameAt(span, from, text.slice(from, to).trimEnd())
  if (!title.text) fail('An example needs a title', span, 'If this line is input, write it as \\===.')

  const within = { ...span, start: span.start + to }
  const options = matchesIn(within, OPTION)
  const valueOf = (group: string): Name | undefined => {
    const match = options.find(({ match }) => match.groups![group])?.match
    return match && nameAt(within, match.indices!.groups![group][0], match.groups![group])
  }
  const [start, replaces, stray] = ['start', 'replaces', 'stray'].map(valueOf)
  if (stray) {
    const usage = 'After the title may come %start Rule, %newline and %replaces "a title".'
    const isKnown = OPTIONS.includes(stray.text)
    const message = isKnown ? `${stray.text} lacks its value` : `${stray.text} is not an option of an example`
    fail(message, stray.span, usage, isKnown ? undefined : respelt(stray, OPTIONS))
  }
  const hasNewline = options.some(({ text }) => text === '%newline')
  return { title, start, hasNewline, replaces: replaces && { ...replaces, text: stringIn(replaces.text) } }
}

function readExpectation([marker, ...rest]: readonly Name[], fail: Fail): Expectation | undefined {
  const span = { ...marker.span, end: (rest.at(-1) ?? marker).span.end }
  const after = { ...span, start: marker.span.end }
  const match = /^-+\s*(?:(error)(?:\s+([1-9]\d*:[1-9]\d*))?\s*)?$/d.exec(marker.text)
  if (!match) {
    fail(
      'Expected "---", "--- error", "--- error LINE:COLUMN" or "--- formatted"',
      marker.span,
      'If this line is input, write it as \\---.',
    )
    return undefined
  }
  const place = match[2] ? nameAt(span, match.indices![2]![0], match[2]) : undefined
  if (match[1]) return { kind: 'error', place, words: textOf(after).trim().replace(/\s+/g, ' '), span }
  return { kind: 'tree', pieces: readTree(after, fail), span }
}

function readTree(within: Span, fail: Fail): Name[] {
  const pieces = matchesIn(within, TREE_PIECE)
  const open: Name[] = []
  const misplaced = pieces.find((piece, at) => {
    const isName = !/^[()"]/.test(piece.text)
    if (piece.match.groups!.stray || isName !== (pieces[at - 1]?.text === '(')) return true
    if (open.length === 0 && (at > 0 || piece.text !== '(')) return true
    if (piece.text === '(') open.push(piece)
    if (piece.text === ')') open.pop()
    return false
  })
  const hint = 'A tree is written as (Class "token" (Class …)). Leave it out, and --update writes it.'
  if (misplaced) fail(`Unexpected ${JSON.stringify(misplaced.text)} in this tree`, misplaced.span, hint)
  else if (open.length > 0) fail('This "(" is not closed', open.at(-1)!.span, hint)
  return pieces.map(({ text, span }) => ({
    span,
    text: text.length > 1 && text[0] === '"' ? JSON.stringify(stringIn(text)) : text,
  }))
}

/** Unlike JSON, a string here may hold a raw tab. */
function stringIn(written: string): string {
  return JSON.parse(written.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1)))
}
