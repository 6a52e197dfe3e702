// The classes that `%abstract Name : A, B ;` declares. They are no rules, so only the class lattice knows of them.
import type { Name, Superclass } from '../read/syntax.js'
import type { Grammar } from './grammar.js'
import { statementsOf } from './statements.js'

/** One for each name, at its first declaration, with the members that all layers give it. */
export function superclassesOf({ layers }: Pick<Grammar, 'layers'>): Superclass[] {
  const merged = new Map<string, Superclass>()
  for (const statement of statementsOf(layers, 'superclass')) {
    const first = merged.get(statement.name.text) ?? { ...statement, members: [] }
    const members = new Map([...first.members, ...statement.members].map((each) => [each.text, each]))
    merged.set(first.name.text, { ...first, members: [...members.values()] })
  }
  return [...merged.values()]
}

/** The classes that have syntax, or had it before a `%remove`. */
export function syntaxClassesOf({ rules }: Pick<Grammar, 'rules'>): Map<string, Name> {
  const names = [...rules.values()].flatMap(({ name, span, mark, productions, removed = [] }) => [
    { text: name, span },
    ...[mark, ...productions, ...removed].flatMap((each) => each?.name ?? []),
  ])
  return new Map(names.toReversed().map((name) => [name.text, name]))
}
