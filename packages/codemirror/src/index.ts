import { autocompletion } from '@codemirror/autocomplete'
import { defaultHighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { linter } from '@codemirror/lint'
import { EditorState, type Extension } from '@codemirror/state'
import { completionSource } from './completion.js'
import { highlighter } from './highlight.js'
import type { LanguageModule, Options } from './language-module.js'
import { markersFor } from './markers.js'

/** How long typing must pause before the document is parsed, in milliseconds. */
const LINT_DELAY = 250

/** Highlighting, error markers and completion for a language, given as `import * as language`. */
export function languageSupport<Rule extends string = string>(
  language: LanguageModule<Rule>,
  options?: Options<NoInfer<Rule>>,
): Extension {
  if (typeof language?.default?.tokenize !== 'function')
    throw new TypeError("languageSupport() needs the whole module: import * as language from './name.equation'")

  const extensions = [highlighter(language.default), syntaxHighlighting(defaultHighlightStyle, { fallback: true })]
  if (language.recover) {
    const lint = async ({ state }: { state: EditorState }): Promise<ReturnType<typeof markersFor>> =>
      markersFor(state.doc, (await language.recover!(state.doc.toString(), options)).errors)
    extensions.push(linter(lint, { delay: LINT_DELAY }))
  }
  if (language.complete) {
    const data = [{ autocomplete: completionSource(language, options) }]
    extensions.push(
      autocompletion(),
      EditorState.languageData.of(() => data),
    )
  }
  return extensions
}
