// Completion in the hints of a `%layout`.
import { LAYOUT_SIDES, LAYOUT_VERBS, type LoadedLanguage, classPartsOf, isGap, nameOfPart } from '@aheadjs/core'
import { CompletionItemKind } from 'vscode-languageserver'
import { describe } from '../names/mentions.js'
import type { Offer } from './complete-parts.js'

/** `lead` has the statement's tokens before the word at the cursor. Gives nothing before the colon, and in other statements. */
export function wordsForLayout(lead: readonly string[], languages: readonly LoadedLanguage[]): Offer | undefined {
  const start = lead.lastIndexOf('%layout')
  const colon = lead.indexOf(':', start)
  if (start < 0 || colon < 0) return undefined
  const [verb, ...rest] = lead.slice(Math.max(colon, lead.lastIndexOf(',')) + 1)
  if (!verb) return { words: LAYOUT_VERBS, kind: CompletionItemKind.Keyword }
  if (isGap(verb) && rest.length === 0) return { words: LAYOUT_SIDES, kind: CompletionItemKind.Keyword }

  const wantsPart = rest.length === Number(isGap(verb)) || rest.at(-1) === '|'
  return partsOfClasses(wantsPart ? lead.slice(start + 1, colon) : [], languages)
}

export function partsOfClasses(classes: readonly string[], languages: readonly LoadedLanguage[]): Offer {
  const symbols = languages.flatMap((language) =>
    classes.flatMap((name) => classPartsOf(describe(language).grammar).symbolsOf(name, true)),
  )
  return { words: [...new Set(symbols.map(nameOfPart))], kind: CompletionItemKind.Field }
}
