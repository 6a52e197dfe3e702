// Completion in `%scope`, `%declares` and `%refers`.
import { DECLARING_WORDS, type LoadedLanguage } from '@aheadjs/core'
import { CompletionItemKind } from 'vscode-languageserver'
import { partsOfClasses } from './complete-layout.js'
import type { Offer } from './complete-parts.js'

/** `lead` has the statement's tokens before the word at the cursor. Gives nothing where a class is wanted. */
export function wordsForNames(lead: readonly string[], languages: readonly LoadedLanguage[]): Offer | undefined {
  const [directive, target, part] = lead.slice(lead.findLastIndex((token) => token.startsWith('%')))
  const keywords = (words: readonly string[]): Offer => ({ words, kind: CompletionItemKind.Keyword })
  const last = lead.at(-1)
  if (directive === '%scope') return last === ':' ? keywords(['shared']) : undefined
  if ((directive !== '%declares' && directive !== '%refers') || !target) return undefined
  if (!part || (directive === '%refers' && last === 'of')) return partsOfClasses([target], languages)
  if (last === ':' || (directive === '%refers' && last === ',')) {
    const statements = languages.flatMap(({ layers }) =>
      layers.flatMap(({ grammars }) => grammars.flatMap((each) => each.statements)),
    )
    const kinds = statements.flatMap((each) => (each.kind === 'declares' ? each.declared.text : []))
    return { words: [...new Set(kinds)], kind: CompletionItemKind.EnumMember }
  }
  if (last === 'in' || last === ',') return undefined
  return keywords(!lead.includes(':') ? [] : directive === '%refers' ? ['of'] : DECLARING_WORDS)
}
