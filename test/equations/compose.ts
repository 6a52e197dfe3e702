import { type ComposerOptions, type Diagnostic, createComposer, locate, memoryHost } from 'aheadjs/core'

export type Files = Record<string, string | Uint8Array>

/** Composes the first of `files`, in memory. */
export function compose(files: Files, options?: ComposerOptions) {
  return createComposer(memoryHost(files), options).compose(Object.keys(files)[0])
}

/** `severity code file:line:column` */
export function summary({ severity, code, span }: Diagnostic) {
  const { line, column } = locate(span)
  return `${severity} ${code} ${span.file.path.slice(1)}:${line}:${column}`
}

/** What a build of the first of `files` would show. */
export async function problems(files: Files, options?: ComposerOptions) {
  const { diagnostics } = await compose(files, options)
  return diagnostics.filter(({ severity }) => severity !== 'advice').map((entry) => ({ ...entry, at: summary(entry) }))
}

/** The paths of the layers of a language that must build cleanly. */
export async function layersOf(files: Files, options?: ComposerOptions) {
  const { code, layers, diagnostics } = await compose(files, options)
  if (!code) throw new Error(diagnostics.map(({ message }) => message).join('\n'))
  return layers.map(({ path }) => path.slice(1))
}

export const family = {
  'dsl/base/grammar.b': 'Action : "push" :: Push ;',
  'dsl/minus/grammar.b': 'Action : "-" :: Minus ;',
  'dsl/times/grammar.b': 'Action : "*" :: Times ;',
}
