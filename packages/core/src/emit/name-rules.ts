// What `names` needs to know of a grammar.
import type { NameRules } from '@aheadjs/runtime/format'
import { partSelector } from '../analyse/selectors.js'
import type { Grammar } from '../compose/grammar.js'
import { statementsOf } from '../compose/statements.js'
import type { Declaring, Name, Referring } from '../read/syntax.js'
import type { Code } from './code.js'
import { guestsIn } from './context.js'

/** The members of a `RulesSource`'s result that follow from the grammar. */
export function emitNameRules(grammar: Grammar): Code {
  const { layers } = grammar
  const select = partSelector(grammar)
  const texts = (names: readonly Name[]): string[] => names.map(({ text }) => text)
  const about = ({
    target,
    part,
  }: Declaring | Referring): Pick<NameRules['refers'][number], 'of' | 'name' | 'part'> => ({
    of: target.text,
    name: part.text,
    part: select(target.text, [part]),
  })
  const rules: NameRules = {
    scopes: statementsOf(layers, 'scope').flatMap(({ classes, isShared }) =>
      texts(classes).map((of) => ({ of, isShared })),
    ),
    declares: statementsOf(layers, 'declares').map((each) => {
      const { declared, isAfter, isInside, isAgain, within } = each
      return {
        ...about(each),
        kind: declared.text,
        isAfter,
        isInside,
        isAgain,
        within: within.length > 0 ? texts(within) : undefined,
      }
    }),
    refers: statementsOf(layers, 'refers').map((each) => ({
      ...about(each),
      kinds: texts(each.kinds),
      owner: each.owner && select(each.target.text, [each.owner]),
    })),
  }
  // A part that is a lost literal has no selector, and none would mean every child.
  const rowsOf = (rows: readonly object[]): string[] =>
    rows
      .filter((row) => !('part' in row) || (row.part as unknown[]).length > 0)
      .map((row) => `${JSON.stringify(row, (_, value) => (value === false ? undefined : value))},`)
  return [
    Object.entries(rules).map(([name, rows]) => [`${name}: [`, rowsOf(rows), '],']),
    `guests: [${guestsIn(grammar)
      .map((_, index) => `guest${index}.$$nameRules`)
      .join(', ')}],`,
  ]
}
