import {
  type Diagnostic,
  type Repair,
  type Span,
  isBaliPath,
  isInstalled,
  namesInGrammar,
  quote,
  specifierFrom,
} from '@aheadjs/core'
import { dirname } from 'pathe'
import { type CodeAction, CodeActionKind } from 'vscode-languageserver'
import type { Published } from '../diagnostics/publisher.js'
import { openingCommentOf } from '../opening-comment.js'
import type { Snapshot } from '../snapshot.js'

const OF_MISSING_NAMES = ['undefined-symbol', 'unknown-production', 'super-without-base', 'unmet-require']
const MOST_LAYERS_OFFERED = 5

export async function quickFixes(
  snapshot: Snapshot,
  selection: Span,
  published: readonly Published[],
): Promise<CodeAction[]> {
  const actions: CodeAction[] = []
  for (const { own, sent } of published) {
    const { file, start, end } = own.span
    // One that was found in an earlier text would edit the wrong place.
    if (file.text !== selection.file.text || start > selection.end || end < selection.start) continue
    for (const { title, span, text } of [...(await neededLayers(snapshot, own)), ...(own.repair ? [own.repair] : [])]) {
      const { uri, range } = snapshot.documents.locationOf(span)
      actions.push({
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [sent],
        edit: { changes: { [uri]: [{ range, newText: text }] } },
      })
    }
  }
  return actions
}

/** A `%needs` for each layer of the workspace that first defines the missing name in some equation. */
async function neededLayers(snapshot: Snapshot, { code, span }: Diagnostic): Promise<Repair[]> {
  const { file } = span
  if (!OF_MISSING_NAMES.includes(code) || !isBaliPath(file.path)) return []
  const languages = await snapshot.languages()
  const syntax = languages
    .flatMap(({ layers }) => layers.flatMap(({ grammars }) => grammars))
    .find((each) => each.file.path === file.path)
  const missing = (syntax ? namesInGrammar(syntax) : []).find(({ span: { start }, defines }) =>
    code === 'super-without-base' ? defines === 'production' && start > span.start : start === span.start,
  )
  const operands = languages.flatMap(({ layers }) => {
    const definer = layers.find(
      ({ grammars }) =>
        !grammars.includes(syntax!) &&
        grammars.flatMap(namesInGrammar).some(({ name, defines }) => defines && name === missing?.name),
    )
    if (!definer) return []
    const installed = definer.path.replace(/^.*\/node_modules\//, '').replace(/^aheadjs\/packages\//, 'aheadjs/')
    return isInstalled(definer.path) ? installed : specifierFrom(dirname(file.path), definer.path)
  })
  const afterComment = openingCommentOf(file).length
  const lineEnd = /\r\n|\r|\n/.exec(file.text)?.[0] ?? '\n'
  return [...new Set(operands)].slice(0, MOST_LAYERS_OFFERED).map((operand) => ({
    title: `Add %needs ${quote(operand)}`,
    span: { file, start: afterComment, end: afterComment },
    text: `%needs ${quote(operand)} ;${lineEnd}`,
  }))
}
