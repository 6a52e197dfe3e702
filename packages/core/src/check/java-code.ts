import type { Grammar } from '../compose/grammar.js'
import { statementsOf } from '../compose/statements.js'
import { type Diagnostic, warning } from '../text/diagnostic.js'

/** Once for each layer. */
export function javaCode({ layers }: Grammar): Diagnostic[] {
  return layers.flatMap((layer) => {
    const [first, ...others] = statementsOf([layer], 'java')
    if (!first) return []
    const more = others.length ? `, here and in ${others.length} more ${others.length > 1 ? 'places' : 'place'}` : ''
    const hint = 'Behaviour goes in refinements; Lexer.next() can do what lexical actions did.'
    return [warning('java-code', `This layer has Java code that will not run${more}`, first.span, { hint })]
  })
}
