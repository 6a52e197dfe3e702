import { DIRECTIVES, type LoadedLanguage, type Span, guestsOf, isBaliPath, isEquationPath } from '@aheadjs/core'
import { dirname, relative } from 'pathe'
import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver'
import { type Mention, inGrammars } from '../names/mentions.js'
import { covers } from '../names/target.js'
import type { Snapshot } from '../snapshot.js'
import { TEXT, typingInEquation, typingInGrammar } from '../typing.js'
import { wordsForLayout } from './complete-layout.js'
import { wordsForNames } from './complete-names.js'
import { wordsForParts } from './complete-parts.js'
import { completePath } from './complete-path.js'

type Definition = NonNullable<Mention['defines']>

const KINDS: Record<Definition, CompletionItemKind> = {
  rule: CompletionItemKind.Interface,
  production: CompletionItemKind.Class,
  class: CompletionItemKind.Class,
  token: CompletionItemKind.Constant,
  pattern: CompletionItemKind.Constant,
}

/** What may come after these tokens of a statement. */
function wantedAfter(lead: readonly string[]): readonly Definition[] {
  // A statement without a semicolon, such as `"+" PLUS`, may have come before the directive.
  const [first, last] = [lead.find((token) => token.startsWith('%')) ?? '', lead.at(-1) ?? '']
  const called = last === '(' ? (lead.at(-2) ?? '') : ''
  if (['%extend', '%narrow', '::', '::+'].includes(last) || first === '%remove') return ['production', 'rule']
  if (['%layout', '%scope', '%declares', '%refers'].includes(first)) return ['production', 'rule', 'class']
  if (first === '%abstract') return lead.includes(':') ? ['production', 'rule', 'class'] : ['rule', 'class']
  if (last === '%start' || ['%anyorder', '%single'].includes(called)) return ['rule']
  if (['%when', '%unless', '%then', '%end'].includes(called)) return []
  if (last === '<') return ['token', 'pattern']
  return ['%soft', '%reserved', '%category'].includes(first) ? ['token'] : ['rule', 'token']
}

const WITH_OPERANDS = ['%needs', '%before', '%embed']
const IN_RULES = ['left', 'right', 'nonassoc', 'postfix', 'when', 'unless', 'then', 'anyorder', 'single']

export async function complete(snapshot: Snapshot, cursor: Span): Promise<CompletionItem[]> {
  const { path } = cursor.file
  if (isEquationPath(path)) {
    const operand = typingInEquation(cursor)
    return operand ? completePath(snapshot, operand.typed, operand.isQuoted) : []
  }
  const typing = isBaliPath(path) && typingInGrammar(cursor)
  if (!typing) return []

  const { lead, kind: typedKind, typed } = typing
  if (typedKind === 'text') {
    const opener = lead.findLast((token) => token !== TEXT && token !== ',') ?? ''
    return WITH_OPERANDS.includes(opener) ? completePath(snapshot, typed, true) : []
  }
  const item = (label: string, kind: CompletionItemKind, detail?: string): CompletionItem => ({
    label,
    kind,
    detail,
    textEdit: { range: snapshot.documents.rangeOf(typed), newText: label },
  })
  if (typedKind === 'directive') {
    const isInRule = lead.find((token) => token === '{' || token.startsWith(':'))?.startsWith(':')
    return (isInRule ? IN_RULES : DIRECTIVES).map((name) => item(`%${name}`, CompletionItemKind.Keyword))
  }

  const guest = lead.at(-1) === '.' ? lead.at(-2) : undefined
  const holders = await snapshot.holding(path)
  const forParts = guest
    ? undefined
    : (wordsForParts(lead, holders) ?? wordsForLayout(lead, holders) ?? wordsForNames(lead, holders))
  if (forParts) return forParts.words.map((name) => item(name, forParts.kind))

  const languages = guest ? holders.flatMap(({ layers }) => guestsOf(layers).get(guest)?.language ?? []) : holders
  const wanted = guest ? ['rule'] : wantedAfter(lead)
  const items = new Map<string, CompletionItem>()
  for (const { name, defines, span } of languages.flatMap(inGrammars))
    if (defines && wanted.includes(defines) && !items.has(name) && !covers(span, cursor))
      items.set(name, item(name, KINDS[defines], `${defines} in ${relative(dirname(path), span.file.path)}`))
  for (const name of guest || !wanted.includes('token') ? [] : builtInsOf(holders))
    if (!items.has(name)) items.set(name, item(name, CompletionItemKind.Constant))
  return [...items.values()]
}

function builtInsOf(languages: readonly LoadedLanguage[]): string[] {
  return ['IDENTIFIER', 'EOF', 'EMPTY', ...languages.flatMap(({ layers }) => [...guestsOf(layers).keys()])]
}
