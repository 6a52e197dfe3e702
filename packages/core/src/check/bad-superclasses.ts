import type { Grammar } from '../compose/grammar.js'
import { statementsOf } from '../compose/statements.js'
import { syntaxClassesOf } from '../compose/superclasses.js'
import { reachable } from '../support/graph.js'
import { type Diagnostic, error } from '../text/diagnostic.js'
import { notDefined } from './undefined-symbols.js'

/** Mistakes in `%abstract Name : A, B ;`. */
export function badSuperclasses(grammar: Grammar): Diagnostic[] {
  const statements = statementsOf(grammar.layers, 'superclass')
  if (statements.length === 0) return []
  const withSyntax = syntaxClassesOf(grammar)
  const beneath = new Map(statements.map(({ name }): [string, string[]] => [name.text, []]))
  const diagnostics: Diagnostic[] = []
  for (const { name, members } of statements) {
    const other = withSyntax.get(name.text)
    if (other) {
      const related = [{ message: `${name.text} is defined here`, span: other.span }]
      const hint = 'Choose another name. To add to a rule, give it an alternative.'
      const message = `${name.text} has syntax, so %abstract cannot put classes beneath it`
      diagnostics.push(error('shared-class-name', message, name.span, { related, hint }))
    }
    for (const member of members) {
      if (!withSyntax.has(member.text) && !beneath.has(member.text))
        diagnostics.push(notDefined(member, 'a class', [...withSyntax.keys(), ...beneath.keys()]))
      else if (reachable([member.text], (each) => beneath.get(each) ?? []).has(name.text))
        diagnostics.push(error('class-cycle', `This would put ${member.text} beneath itself`, member.span))
      else beneath.get(name.text)!.push(member.text)
    }
  }
  return diagnostics
}
