import { productionsOf } from '../compose/compose.js'
import type { Grammar } from '../compose/grammar.js'
import { withOneItem } from '../compose/shapes.js'
import { hasWay } from '../compose/ways.js'
import { symbolsOf } from '../read/expansions.js'
import { type Diagnostic, error } from '../text/diagnostic.js'

/** `%single` of what is no list, or of a list that must have several items. */
export function misusedSingle(grammar: Grammar): Diagnostic[] {
  const uses = productionsOf(grammar).flatMap(({ body }) => symbolsOf(body).filter(({ isSingle }) => isSingle))
  return uses.flatMap(({ text, span }) => {
    const rule = grammar.rules.get(text)
    // A name that is nothing at all has its own error.
    if (!rule && !grammar.namedTokens.has(text)) return []
    if (!rule?.isList) {
      const hint = 'A list is a rule such as Args : Expr ("," Expr)* ;'
      return error('misused-single', `%single takes a list, and ${text} is none`, span, { hint })
    }
    if (rule.productions.every(({ body }) => hasWay(withOneItem(body)))) return []
    const related = rule.narrowings?.map((each) => ({ message: `${text} is narrowed here`, span: each.span }))
    return error('contradictory-narrowing', `${text} is single here, and must have several items`, span, { related })
  })
}
