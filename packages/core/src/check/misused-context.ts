import { productionsOf } from '../compose/compose.js'
import { BUILT_IN_TESTS } from '../compose/context.js'
import type { Grammar } from '../compose/grammar.js'
import { statementsOf } from '../compose/statements.js'
import { partsOf } from '../read/expansions.js'
import type { Expansion } from '../read/syntax.js'
import { type Diagnostic, error } from '../text/diagnostic.js'

/** On-demand tokens, `%end`, `%then` and `%anyorder`, where they can have no meaning. */
export function misusedContext(grammar: Grammar): Diagnostic[] {
  const { declarations, namedTokens, layers } = grammar
  const unusable = declarations.filter(
    ({ name, isOnDemand, isPrivate }) => isOnDemand && !isPrivate && !(name && namedTokens.get(name.text)?.demand),
  )
  const softened = statementsOf(layers, 'soft')
    .flatMap(({ words, as }) => [...words, as].filter(({ kind }) => kind === 'name'))
    .filter(({ text }) => namedTokens.get(text)?.demand)
  return [
    ...unusable.map(({ name, span }) => {
      const message = name
        ? `The built-in ${name.text} cannot be on demand`
        : 'No rule can ask for an on-demand token that has no name'
      return error('misused-demand', message, span, { hint: 'Give it a name of its own, as in <CLOSE: ">">.' })
    }),
    ...declarations.flatMap(({ end, isOnDemand, isPrivate }) =>
      end && (isOnDemand || isPrivate)
        ? error('misused-end', '%end is for a token that the lexer matches by itself', end.span)
        : [],
    ),
    ...softened.map(({ text, span }) =>
      error('misused-demand', `${text} is on demand, so it takes no part in %soft`, span, {
        hint: 'It reserves no word. Leave it out here.',
      }),
    ),
    ...productionsOf(grammar).flatMap(({ body }) => partsOf(body).flatMap((part) => checkPart(part, grammar))),
  ]
}

function checkPart(part: Expansion, { rules, namedTokens }: Grammar): Diagnostic[] {
  if (part.kind === 'then' && BUILT_IN_TESTS.includes(part.name.text)) {
    const { text } = part.name
    return [
      error('misused-test', `${text} is a test, and %then takes a method that gives a state`, part.span, {
        hint: `Write %when(${text}) or %unless(${text}).`,
      }),
    ]
  }
  if (part.kind !== 'repeat' || !part.isAnyOrder) return []
  const { item } = part
  // A name that is nothing at all has its own error.
  if (item.kind === 'name' && (rules.has(item.text) || !namedTokens.has(item.text))) return []
  return [
    error('misused-anyorder', '%anyorder takes a rule', item.span, {
      hint: 'Make each of the things that may come once a production of one rule.',
    }),
  ]
}
