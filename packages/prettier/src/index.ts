import type { Plugin } from 'prettier'
import { type LanguageModule, formatOf, parserOf, shared } from './parts.js'

export { sqlPlugin as default } from './sql.js'

export interface PluginOptions {
  /** Of Prettier's parser, and of the Markdown fences to format. */
  readonly name: string
  /** Such as `.calc`. */
  readonly extensions: readonly string[]
  /** The rule that a whole file must match. */
  readonly start?: string
}

/** A Prettier 3 plugin that formats a language's files, and its fenced code in Markdown. */
export function createPlugin(language: LanguageModule, options: PluginOptions): Plugin {
  const format = formatOf(language)
  const { name, extensions, start } = options ?? {}
  if (!name || !Array.isArray(extensions))
    throw new TypeError("createPlugin needs a name and extensions, as in { name: 'calc', extensions: ['.calc'] }")
  // Prettier compares the ends of names, so `calc` would also take `notcalc`.
  const dotted = extensions.map((extension: string) => (extension.startsWith('.') ? extension : `.${extension}`))
  return {
    ...shared,
    languages: [{ name, parsers: [name], aliases: [name], extensions: dotted }],
    parsers: { [name]: parserOf(() => format, start) },
  }
}
