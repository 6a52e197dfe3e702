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

const IN_ANCHORS = /%extend\s+([^\s:]+)\s+(?:before|after)\s[^:]*$/
const IN_NARROWINGS = /%narrow\s+([^\s:]+)\s*:([^]*)$/

/** `lead` is the statement up to the word at the cursor, with its texts emptied. Gives nothing in other statements. */
export function wordsForParts(lead: string, languages: readonly LoadedLanguage[]): Offer | undefined {
  const [, target, narrowings] = IN_ANCHORS.exec(lead) ?? IN_NARROWINGS.exec(lead) ?? []
  if (!target) return undefined
  const parts: Offer = {
    words: [...new Set(languages.flatMap((language) => partsOf(target, language)))],
    kind: CompletionItemKind.Field,
  }
  if (narrowings === undefined) return parts

  // A verb, "with" or "|" takes turns with a part.
  const current = narrowings
    .replace(/\([^)]*\)/g, ' ')
    .split(',')
    .at(-1)!
  const words = current.match(/""|\||[^\s|"]+/g) ?? []
  if (words.length % 2 === 1) return parts
  const takesCondition = words.length === 2 && words[0] === 'drop'
  return {
    words: words.length === 0 ? NARROWING_VERBS : takesCondition ? NARROWING_CONDITIONS : [],
    kind: CompletionItemKind.Keyword,
  }
}

function partsOf(target: string, language: LoadedLanguage): string[] {
  const { rules, options } = describe(language).grammar
  return (productionsNamed(target, rules, options.inOrder) ?? []).flatMap(({ body }) => partNamesIn(body))
}
