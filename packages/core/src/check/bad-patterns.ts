import type { Grammar } from '../compose/grammar.js'
import type { Name, Pattern, TokenDeclaration } from '../read/syntax.js'
import { type Diagnostic, error } from '../text/diagnostic.js'
import { textOf } from '../text/source.js'
import { notDefined } from './undefined-symbols.js'

const LONGEST_CHAIN = 30

/** Patterns that name nothing, contain themselves or match no text, and changes to unknown states. */
export function badPatterns(grammar: Grammar): Diagnostic[] {
  const { patterns, declarations } = grammar
  const diagnostics: Diagnostic[] = []
  const emptiness = new Map<string, boolean>()

  function canBeEmpty(pattern: Pattern, path: readonly string[], owner: TokenDeclaration): boolean {
    if (pattern.kind === 'text') return !pattern.text
    if (pattern.kind === 'set') return false
    if (pattern.kind === 'reference') return follow(pattern.name, path, owner)
    if (pattern.kind === 'repeat') return canBeEmpty(pattern.item, path, owner) || pattern.min === 0
    const each = pattern.items.map((item) => canBeEmpty(item, path, owner))
    return pattern.kind === 'choice' ? each.some(Boolean) : each.every(Boolean)
  }

  function follow(name: Name, path: readonly string[], owner: TokenDeclaration): boolean {
    const { text } = name
    const pattern = patterns.get(text)
    // A reference inside a built-in has no place in a user's file.
    const span = name.span.file.text ? name.span : owner.span
    if (!pattern) diagnostics.push(notDefined(name, 'a token', patterns.keys()))
    else if (path.includes(text)) {
      const message = `The token ${text} contains itself: ${[...path.slice(path.indexOf(text)), text].join(' → ')}`
      diagnostics.push(error('recursive-pattern', message, span, { hint: 'Nest with a rule, or with push and pop.' }))
    } else if (path.length > LONGEST_CHAIN)
      diagnostics.push(error('too-large', `The token ${path[0]} goes through more than ${LONGEST_CHAIN} others`, span))
    else if (!emptiness.has(text)) emptiness.set(text, canBeEmpty(pattern, [...path, text], owner))
    return emptiness.get(text) ?? false
  }

  const unnamed = grammar.lexemes.flatMap(({ declaration }) => (declaration && !declaration.name ? declaration : []))
  for (const declaration of new Set([...declarations, ...unnamed])) {
    const { name, pattern, change, span } = declaration
    if (!pattern) continue
    const isEmpty = name ? follow(name, [], declaration) : canBeEmpty(pattern, [], declaration)
    if (isEmpty && !declaration.isPrivate) {
      const hint = 'A token must match at least one character; make it optional in the rule instead.'
      diagnostics.push(
        error('empty-token', `The token ${name?.text ?? textOf(span)} can match empty text`, span, { hint }),
      )
    }
    if (change && 'state' in change && !grammar.states.includes(change.state.text))
      diagnostics.push({ ...notDefined(change.state, 'a lexical state', grammar.states), code: 'unknown-state' })
  }
  return diagnostics
}
