// The parts of a Prettier plugin. The language's formatter does all the work, so the tree is one node that holds its result.
// Only types come from Prettier, which may be an editor's own copy, out of this package's reach.
import type { Doc, Parser, ParserOptions, Plugin } from 'prettier'

/** What `import * as calc from './calc.equation'` gives. */
export type LanguageModule = { readonly format: unknown } | { readonly format_: unknown }

type Format = (text: string, options: object) => string

interface Formatted {
  readonly type: 'Formatted'
  readonly text: string
  /** The length of the original. */
  readonly end: number
}

const AST_FORMAT = 'aheadjs'

/** Where a language has its own use for `format`, its formatter is `format_`, and so on. */
export function formatOf(language: LanguageModule): Format {
  const exports = Object(language) as Record<string, unknown>
  const name = Object.keys(exports)
    .filter((each) => /^format_*$/.test(each))
    .sort()
    .at(-1)
  if (name && typeof exports[name] === 'function') return exports[name] as Format
  throw new TypeError(
    "This is not a language's module, since it has no format. Import all of it: import * as language from '…'",
  )
}

export function parserOf(
  load: (options: ParserOptions) => Promise<Format> | Format,
  start?: string,
): Parser<Formatted> {
  return {
    astFormat: AST_FORMAT,
    locStart: () => 0,
    locEnd: ({ end }) => end,
    async parse(text, options) {
      const { printWidth, tabWidth, useTabs, keywordCase } = options
      const format = await load(options)
      // Prettier allows a width of 0. It also gives every text `\n` for its line ends, and converts those of the result.
      const layout = { width: Math.max(printWidth, 1), indent: useTabs ? '\t' : tabWidth, tabWidth, keywordCase, start }
      try {
        return { type: 'Formatted', text: format(text, layout), end: text.length }
      } catch (thrown) {
        throw located(thrown)
      }
    },
  }
}

/** Prettier adds the file's name and a code frame to an error that has a `loc`. */
function located(thrown: unknown): unknown {
  if (!(thrown instanceof SyntaxError && 'line' in thrown && 'column' in thrown)) return thrown
  const { line, column, message } = thrown
  const problem = message.split('\n')[0].replace(`${line}:${column}: `, '')
  return Object.assign(new SyntaxError(`${problem} (${line}:${column})`, { cause: thrown }), {
    loc: { start: { line, column } },
  })
}

const hardline: Doc = [{ type: 'line', hard: true }, { type: 'break-parent' }]
const literalline: Doc = [{ type: 'line', hard: true, literal: true }, { type: 'break-parent' }]

/** A `hardline` trims its line, which may be part of a string. So it only ends an empty one, which a Markdown list has indented. */
function docOf(text: string): Doc {
  const lines = text.split('\n')
  const last = lines.pop()!
  // In a fence, Prettier drops the last line end only if it is a `hardline`, or in a string.
  const tail = lines.length > 0 && !last ? `${lines.pop()}\n` : last
  return [...lines.flatMap((line) => (line ? [line, literalline] : [hardline])), tail]
}

export const shared = {
  printers: { [AST_FORMAT]: { print: ({ node }) => docOf((node as Formatted).text) } },
  options: {
    keywordCase: {
      type: 'choice',
      category: 'aheadjs',
      default: 'preserve',
      description: 'The case of keywords, in a language that ignores it.',
      choices: [
        { value: 'preserve', description: 'As they were written' },
        { value: 'upper', description: 'SELECT' },
        { value: 'lower', description: 'select' },
      ],
    },
  },
} satisfies Plugin
