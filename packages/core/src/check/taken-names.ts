import { productionsOf } from '../compose/compose.js'
import type { Grammar, Production } from '../compose/grammar.js'
import { isMemberName, isModuleName } from '../compose/names.js'
import { superclassesOf } from '../compose/superclasses.js'
import { symbolsOf } from '../read/expansions.js'
import type { Name } from '../read/syntax.js'
import { type Diagnostic, error } from '../text/diagnostic.js'

/** Labels and class names that something else already has. */
export function takenNames(grammar: Grammar): Diagnostic[] {
  const productions = productionsOf(grammar)
  const classNames = [
    ...[...grammar.rules.values()].map(({ name, span }): Name => ({ text: name, span })),
    ...productions.flatMap(({ name }) => name ?? []),
    ...[...grammar.rules.values()].flatMap(({ mark }) => mark?.name ?? []),
    ...superclassesOf(grammar).map(({ name }) => name),
  ]
  return [
    ...classNames
      .filter(({ text }) => isModuleName(text))
      .map(({ text, span }) =>
        error(
          'taken-name',
          `A rule or class cannot be named ${text}: a language module keeps that name for itself`,
          span,
        ),
      ),
    ...productions.flatMap((production) => takenLabels(production, grammar)),
    ...sharedClassNames(productions, grammar),
    ...sharedMarks(productions, grammar),
  ]
}

function takenLabels({ body, rule }: Production, { rules }: Grammar): Diagnostic[] {
  const labels = new Set(symbolsOf(body).flatMap(({ label }) => label ?? []))
  return [...labels]
    .filter(({ text }) => isMemberName(text, rules.get(rule)!.isList))
    .map(({ text, span }) =>
      error('taken-label', `The label ${text} is taken by a member that every node has`, span, {
        hint: 'Choose another label.',
      }),
    )
}

function sharedClassNames(productions: readonly Production[], { rules }: Grammar): Diagnostic[] {
  const owners = new Map<string, Production>()
  return productions.flatMap((production) => {
    if (!production.name) return []
    const { text, span } = production.name
    if (rules.get(text)?.isList)
      return [error('shared-class-name', `${text} is a list, so this production cannot make its class`, span)]
    const other = owners.get(text)
    owners.set(text, production)
    if (!other || other.rule === production.rule) return []
    const related = [{ message: `The other ${text} is here`, span: other.name!.span }]
    const message = `${text} names a production of both ${other.rule} and ${production.rule}`
    return [error('shared-class-name', message, span, { related, hint: 'Rename one of them.' })]
  })
}

/** A mark's nodes have no fields, so their class can be no other production's. */
function sharedMarks(productions: readonly Production[], grammar: Grammar): Diagnostic[] {
  const marks = [...grammar.rules.values()].flatMap(({ name, span, mark }) =>
    mark ? [mark.name ?? [], { text: name, span }].flat() : [],
  )
  const flat = new Map(marks.map(({ text, span }) => [text, span]))
  return productions.flatMap(({ name, rule, isFlat, span }) => {
    const text = name?.text ?? rule
    if (isFlat || !flat.has(text)) return []
    const related = [{ message: 'The mark is here', span: flat.get(text)! }]
    const message = `${text} is made by a "#" mark, so this production cannot make it too`
    return error('shared-class-name', message, name?.span ?? span, {
      related,
      hint: 'Give the production another name.',
    })
  })
}
