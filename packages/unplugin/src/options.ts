import type MagicString from 'magic-string'

type Pattern = string | RegExp

/** Relative paths and globs start from the bundler's root folder. */
export interface Options {
  /** Handle only the equations, grammars and programs that match. */
  include?: Pattern | readonly Pattern[]
  /** Leave the equations, grammars and programs that match to other plugins. */
  exclude?: Pattern | readonly Pattern[]
  /** Folders in which an equation's operands are looked for first. */
  modelPath?: string | readonly string[]
  /** Write type declarations. On by default. */
  dts?: boolean
  /** Build parsers that report each rule and token to `parse(text, { trace })`. */
  trace?: boolean
  /** The language that translates each kind of program, as in `{ '.kalc': './kalc.equation' }`. */
  translators?: Readonly<Record<string, string>>
}

/** The program's text, as a language's `translate(tree, code)` is given it. */
export type Code = MagicString
