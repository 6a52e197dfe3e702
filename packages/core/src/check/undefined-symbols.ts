import { productionsOf } from '../compose/compose.js'
import type { Grammar } from '../compose/grammar.js'
import { statementsOf } from '../compose/statements.js'
import { symbolsOf } from '../read/expansions.js'
import type { Name } from '../read/syntax.js'
import { type Diagnostic, error } from '../text/diagnostic.js'
import { respelt } from '../text/suggest.js'

export function undefinedSymbols(grammar: Grammar): Diagnostic[] {
  const { layers, rules, namedTokens } = grammar
  const required = new Set(statementsOf(layers, 'require').map(({ name }) => name.text))
  const java = new Map(statementsOf(layers, 'java').map((statement) => [statement.defines, statement.span]))

  function checkUse({ text, span }: Name): Diagnostic[] {
    const token = namedTokens.get(text)
    if (rules.has(text) || (token && !token.isTrivia)) return []
    if (text.includes('.')) {
      const [guest] = text.split('.')
      const guests = statementsOf(layers, 'embed').map(({ name }) => name.text)
      const near = respelt({ text: guest, span: { ...span, end: span.start + guest.length } }, guests)
      const hint = `Write %embed "./its.equation" as ${guest} ;`
      return [error('unknown-guest', `${guest} is not an embedded language`, span, near ?? { hint })]
    }
    if (java.has(text)) {
      const related = [{ message: `${text} is here`, span: java.get(text)! }]
      const hint = 'Write it as a rule, or as a token with lexical states.'
      return [error('needs-java', `${text} is a JAVACODE production, and Java is never run`, span, { related, hint })]
    }
    if (token || grammar.patterns.has(text)) {
      const declaration = grammar.declarations.find(({ name }) => name?.text === text)
      const what =
        !declaration || declaration.isPrivate
          ? 'a private pattern'
          : `declared as ${declaration.as?.text ?? declaration.role}`
      const hint = 'Rules can use only what a TOKEN block declares without "#".'
      return [error('not-a-token', `${text} is ${what}, so it never reaches a rule`, span, { hint })]
    }
    if (statementsOf(layers, 'superclass').some(({ name }) => name.text === text)) {
      const hint = 'Use the rules that make its classes, or write a rule that has them as alternatives.'
      return [error('undefined-symbol', `${text} is a class with no syntax, so no rule can use it`, span, { hint })]
    }
    // The require has its own error.
    return required.has(text)
      ? []
      : [notDefined({ text, span }, 'a rule or a token', [...rules.keys(), ...namedTokens.keys()])]
  }

  const uses = productionsOf(grammar).flatMap(({ body }) => symbolsOf(body))
  const listed = [
    ...statementsOf(layers, 'soft').flatMap(({ words, as }) => [...words, as]),
    ...statementsOf(layers, 'reserved').flatMap(({ words }) => words),
    ...statementsOf(layers, 'category').flatMap(({ tokens }) => tokens),
  ]
  const described = [
    ...statementsOf(layers, 'ambiguous').map(({ name }) => name),
    ...statementsOf(layers, 'label').flatMap(({ symbols }) => symbols.filter(({ kind }) => kind === 'name')),
  ]
  const starts = statementsOf(layers, 'start').map(({ name }) => name)
  return [
    ...uses.filter(({ kind }) => kind === 'name').flatMap(checkUse),
    ...uses
      .flatMap(({ except }) => except ?? [])
      .filter(({ kind, text }) => kind === 'name' && rules.has(text))
      .map(({ text, span }) => error('not-a-token', `${text} is a rule, and "~" takes only tokens`, span)),
    // A literal that no rule uses is not reserved, so it is no mistake to list one: another layer may use it.
    ...listed
      .filter(({ kind, text }) => kind === 'name' && !namedTokens.has(text))
      .map((name) => notDefined(name, 'a token', namedTokens.keys())),
    ...described
      .filter(({ text }) => !rules.has(text) && !namedTokens.has(text))
      .map((name) => notDefined(name, 'a rule or a token', [...rules.keys(), ...namedTokens.keys()])),
    ...starts.filter(({ text }) => !rules.has(text)).map((name) => notDefined(name, 'a rule', rules.keys())),
  ]
}

export function notDefined({ text, span }: Name, what: string, known: Iterable<string>): Diagnostic {
  return error('undefined-symbol', `${text} is not defined as ${what}`, span, respelt({ text, span }, known))
}
