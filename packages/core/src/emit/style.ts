// What the formatter needs to know of a grammar.
import { style } from '@aheadjs/runtime/format'
import { factRows } from '../analyse/style/facts.js'
import { hintRows } from '../analyse/style/hints.js'
import { rolesOf } from '../analyse/style/roles.js'
import type { Grammar } from '../compose/grammar.js'
import { type Code, quote } from './code.js'
import { guestsIn } from './context.js'

/** The members of a `StyleSource`'s result that follow from the grammar. */
export function emitStyle(grammar: Grammar): Code {
  const roles = rolesOf(grammar).map((role) => String.fromCharCode(style.FIRST_LETTER + role))
  const rows = [...factRows(grammar), ...hintRows(grammar)]
  return [
    `roles: ${quote(roles.join(''))},`,
    ['rows: [', rows.map((row) => `${JSON.stringify(row)},`), '],'],
    `guests: [${guestsIn(grammar)
      .map((_, index) => `guest${index}.$$style`)
      .join(', ')}],`,
  ]
}
