import { DIRECTIVES, type LoadedLanguage, type Span, guestsOf, isBaliPath, isEquationPath } from '@aheadjs/core'
import { dirname, relative } from 'pathe'
import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver'
import { type Mention, inGrammars } from '../names/mentions.js'
import { covers } from '../names/target.js'
import type { Snapshot } from '../snapshot.js'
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

/** The first that matches the statement so far says what may come. */
const WANTED: readonly [RegExp, readonly Definition[]][] = [
  [/(?:%extend|%narrow|::\+?)\s*$|%remove\s[^]*$/, ['production', 'rule']],
  [/(?:%start|%(?:anyorder|single)\s*\()\s*$|%abstract\s/, ['rule']],
  [/%(?:when|unless|then|end)\s*\(\s*$/, []],
  [/<\s*$/, ['token', 'pattern']],
  [/%(?:soft|reserved|category)\s/, ['token']],
  [/(?:)/, ['rule', 'token']],
]
const IN_RULES = ['left', 'right', 'nonassoc', 'postfix', 'when', 'unless', 'then', 'anyorder', 'single']
const COMMENT_OR_TEXT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\r\n]|\\.)*"?/g

export async function complete(snapshot: Snapshot, cursor: Span): Promise<CompletionItem[]> {
  const { path, text } = cursor.file
  const before = text.slice(0, cursor.start)
  const typed = (length: number): Span => ({ ...cursor, start: cursor.start - length })
  if (isEquationPath(path)) {
    const line = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1).replace(/"[^"]*"/g, '')
    const [, quoted, bare] = /"([^"]*)$|([^\s=]*)$/.exec(line)!
    return /^[^"]*#/.test(line) ? [] : completePath(snapshot, typed((quoted ?? bare).length), quoted !== undefined)
  }
  if (!isBaliPath(path)) return []

  const last = [...before.matchAll(COMMENT_OR_TEXT)].at(-1)
  const isInside =
    last && last.index + last[0].length === before.length && !/^"(?:[^"\\]|\\.)*"$|^\/\*[^]*\*\/$/.test(last[0])
  const statement = before
    .replace(COMMENT_OR_TEXT, (piece) => (piece.startsWith('"') ? '""' : ' '))
    .split(/[;}]/)
    .at(-1)!
  if (isInside)
    return last[0].startsWith('"') && /%(?:needs|before|embed)[\s,"]*$/.test(statement)
      ? completePath(snapshot, typed(last[0].length - 1), true)
      : []

  const word = /[\p{ID_Continue}$]*$/u.exec(statement.slice(-200))![0]
  const lead = statement.slice(0, statement.length - word.length)
  const item = (label: string, kind: CompletionItemKind, length: number, detail?: string): CompletionItem => ({
    label,
    kind,
    detail,
    textEdit: { range: snapshot.documents.rangeOf(typed(length)), newText: label },
  })
  if (lead.endsWith('%')) {
    const isInRule = /^[^{]*:/.test(lead)
    return (isInRule ? IN_RULES : DIRECTIVES).map((name) =>
      item(`%${name}`, CompletionItemKind.Keyword, word.length + 1),
    )
  }

  const guest = /([\p{ID_Continue}$]+)\.$/u.exec(lead.slice(-200))?.[1]
  const holders = await snapshot.holding(path)
  const forParts = guest ? undefined : wordsForParts(lead, holders)
  if (forParts) return forParts.words.map((name) => item(name, forParts.kind, word.length))

  const languages = guest ? holders.flatMap(({ layers }) => guestsOf(layers).get(guest)?.language ?? []) : holders
  const wanted = guest ? ['rule'] : WANTED.find(([pattern]) => pattern.test(lead))![1]
  const items = new Map<string, CompletionItem>()
  for (const { name, defines, span } of languages.flatMap(inGrammars))
    if (defines && wanted.includes(defines) && !items.has(name) && !covers(span, cursor))
      items.set(
        name,
        item(name, KINDS[defines], word.length, `${defines} in ${relative(dirname(path), span.file.path)}`),
      )
  for (const name of guest || !wanted.includes('token') ? [] : builtInsOf(holders))
    if (!items.has(name)) items.set(name, item(name, CompletionItemKind.Constant, word.length))
  return [...items.values()]
}

function builtInsOf(languages: readonly LoadedLanguage[]): string[] {
  return ['IDENTIFIER', 'EOF', 'EMPTY', ...languages.flatMap(({ layers }) => [...guestsOf(layers).keys()])]
}
