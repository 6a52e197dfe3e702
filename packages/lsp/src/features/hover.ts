import {
  type LoadedLanguage,
  type Span,
  classOf,
  printDeclarations,
  printRule,
  printSuperclass,
  statementsOf,
} from '@aheadjs/core'
import { basename, dirname, relative } from 'pathe'
import { type Hover, MarkupKind } from 'vscode-languageserver'
import { type Mention, describe } from '../names/mentions.js'
import { operandAt } from '../names/operands.js'
import { targetAt } from '../names/target.js'
import { openingCommentOf } from '../opening-comment.js'
import type { Snapshot } from '../snapshot.js'

const MOST_VARIANTS = 4

/** A rule as it is composed, once for each form that it has in the equations which hold the file. */
export async function hover(snapshot: Snapshot, cursor: Span): Promise<Hover | null> {
  const target = await targetAt(snapshot, cursor)
  if (!target) return hoverOnOperand(snapshot, cursor)
  const variants = new Map<string, string[]>()
  for (const language of target.languages) {
    const text = definitionIn(language, target.mention).join('\n')
    if (text) variants.set(text, [...(variants.get(text) ?? []), basename(language.path)])
  }
  const blocks = [...variants]
    .slice(0, MOST_VARIANTS)
    .map(([text, names]) => fenced(`// In ${names.join(', ')}\n${text}`, 'bali'))
  const others = [...variants.values()].slice(MOST_VARIANTS).flat()
  if (others.length > 0) blocks.push(fenced(`// It differs again in ${others.join(', ')}`, 'bali'))
  return shown(snapshot, blocks, target.mention.span)
}

function definitionIn(language: LoadedLanguage, { name, space }: Mention): string[] {
  const { grammar } = describe(language)
  if (space === 'token') {
    const declaration = grammar.declarations.find((each) => each.name?.text === name)
    const layer = language.layers.find(({ grammars }) => grammars.some(({ file }) => file === declaration?.span.file))
    if (!declaration) return grammar.patterns.has(name) ? [`// ${name} is built in.`] : []
    return printDeclarations([declaration]).map((line) => (layer ? `${line}  // ${layer.name}` : line))
  }
  const rule = grammar.rules.get(name)
  if (rule) return printRule(rule, grammar)
  const declarations = statementsOf(grammar.layers, 'superclass').filter((each) => each.name.text === name)
  if (declarations.length > 0) return declarations.map((each) => printSuperclass(each, grammar))
  return [...grammar.rules.values()].flatMap((owner) => {
    const productions = owner.productions.filter((production) => classOf(production, grammar) === name)
    return productions.length > 0 || owner.mark?.name?.text === name
      ? printRule(productions.length > 0 ? { ...owner, productions } : owner, grammar)
      : []
  })
}

/** Each file of the layer, with the comment that it starts with. */
async function hoverOnOperand(snapshot: Snapshot, cursor: Span): Promise<Hover | null> {
  const found = await operandAt(snapshot, cursor)
  const blocks = (found?.targets ?? []).map(({ file }) => {
    const comment = openingCommentOf(file)
    return fenced(`${relative(dirname(cursor.file.path), file.path)}\n${comment}`.trim(), 'text')
  })
  return found ? shown(snapshot, blocks, found.operand.span) : null
}

function shown({ documents }: Snapshot, blocks: readonly string[], span: Span): Hover | null {
  const contents = { kind: MarkupKind.Markdown, value: blocks.join('\n\n') }
  return blocks.length > 0 ? { contents, range: documents.rangeOf(span) } : null
}

/** The fence is longer than any run of backticks in the text, which so stays text. */
function fenced(text: string, language: string): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  return `${fence}${language}\n${text}\n${fence}`
}
