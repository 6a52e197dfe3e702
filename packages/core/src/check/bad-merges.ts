import type { Grammar } from '../compose/grammar.js'
import { subProductionOf } from '../compose/shapes.js'
import { statementsOf } from '../compose/statements.js'
import { type Diagnostic, error } from '../text/diagnostic.js'

/** `%merge` of a rule that is no sub-production of the other, or of one that is in another merge. */
export function badMerges({ rules, layers }: Grammar): Diagnostic[] {
  const merges = statementsOf(layers, 'merge')
  return merges.flatMap(({ lower, upper }, at) => {
    const isOwn = rules
      .get(upper.text)
      ?.productions.some((each) => each.body.kind === 'name' && subProductionOf(each, rules) === lower.text)
    if (!isOwn) {
      const hint = `Only a rule that stands alone as an alternative can be merged, as in ${upper.text} : ${lower.text} ;`
      return error('cannot-merge', `${lower.text} is no sub-production of ${upper.text}`, lower.span, { hint })
    }
    const earlier = merges.slice(0, at).flatMap((each) => [each.lower, each.upper])
    const again = [lower, upper].find(({ text }) => earlier.some((each) => each.text === text))
    return again ? error('cannot-merge', `${again.text} is in another %merge already`, again.span) : []
  })
}
