// Completion in the statements that name the parts of a production.
import {
  type LoadedLanguage,
  NARROWING_CONDITIONS,
  NARROWING_VERBS,
  partNamesIn,
  productionsNamed,
} from '@aheadjs/core'
import { CompletionItemKind } from 'vscode-languageserver'
import { describe } from '../names/mentions.js'

export interface Offer {
  readonly words: readonly string[]
  readonly kind: CompletionItemKind
}

/** `lead` has the statement's tokens before the word at the cursor. Gives nothing in other statements. */
export function wordsForParts(lead: readonly string[], languages: readonly LoadedLanguage[]): Offer | undefined {
  const at = lead.findLastIndex((token) => token === '%extend' || token === '%narrow')
  const [directive, target, opener, ...rest] = at < 0 ? [] : lead.slice(at)
  const isAnchor = directive === '%extend' && (opener === 'before' || opener === 'after') && !rest.includes(':')
  if (!isAnchor && !(directive === '%narrow' && opener === ':')) return undefined
  const parts: Offer = {
    words: [...new Set(languages.flatMap((language) => partsOf(target, language)))],
    kind: CompletionItemKind.Field,
  }
  if (isAnchor) return parts

  // A verb, "with" or "|" takes turns with a part.
  const words = lastNarrowing(rest)
  if (words.length % 2 === 1) return parts
  const takesCondition = words.length === 2 && words[0] === 'drop'
  return {
    words: words.length === 0 ? NARROWING_VERBS : takesCondition ? NARROWING_CONDITIONS : [],
    kind: CompletionItemKind.Keyword,
  }
}

/** The tokens after the last comma, without what is in brackets. `Guest.Rule` counts as one. */
function lastNarrowing(tokens: readonly string[]): string[] {
  let words: string[] = []
  let isInBrackets = false
  for (const token of tokens)
    if (token === '(' || token === ')') isInBrackets = token === '('
    else if (isInBrackets) continue
    else if (token === ',') words = []
    else if (token === '.' || words.at(-1)?.endsWith('.')) words.push(words.pop() + token)
    else words.push(token)
  return words
}

function partsOf(target: string, language: LoadedLanguage): string[] {
  const { rules, options } = describe(language).grammar
  return (productionsNamed(target, rules, options.inOrder) ?? []).flatMap(({ body }) => partNamesIn(body))
}
