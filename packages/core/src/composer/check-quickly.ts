import { checkedGrammar } from '../compile/compile-grammar.js'
import { GrammarCache } from '../compile/grammar-cache.js'
import type { LoadedLanguage } from '../load/language.js'
import type { Diagnostic } from '../text/diagnostic.js'
import { checkGuests } from './check-guests.js'
import { lacksRules } from './report.js'

/** What is wrong before the grammars are composed, and whether they can be. */
export function checkLoaded(language: LoadedLanguage): { diagnostics: Diagnostic[]; canCompose: boolean } {
  const { layers, hasWholeGrammar } = language
  const diagnostics = [...language.diagnostics, ...checkGuests(layers)]
  const empty = hasWholeGrammar ? lacksRules(language) : undefined
  return { diagnostics: empty ? [...diagnostics, empty] : diagnostics, canCompose: hasWholeGrammar && !empty }
}

/** For an editor: those of a composition's diagnostics that need no analysis. */
export function createQuickCheck(): (language: LoadedLanguage) => Diagnostic[] {
  const grammars = new GrammarCache((layers) => checkedGrammar(layers).diagnostics)
  return (language) => {
    const { diagnostics, canCompose } = checkLoaded(language)
    return canCompose ? [...diagnostics, ...grammars.get(language.path, language.layers)] : diagnostics
  }
}
