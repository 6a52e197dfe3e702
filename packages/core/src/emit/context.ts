// What a `ContextReader` needs to know of a grammar.
import type { Analysis } from '../analyse/analyse.js'
import { type Company, contestsOf } from '../analyse/lexer/contests.js'
import { isGuestRule } from '../compose/compose-tokens.js'
import { methodsOf } from '../compose/context.js'
import type { Grammar, GuestRule } from '../compose/grammar.js'
import { type Code, quote } from './code.js'
import { changeState } from './lexer.js'
import type { TokenSets } from './token-sets.js'

/** The embedded languages that the rules use. The module imports each as `guest` and its index. */
export function guestsIn({ tokenTypes }: Grammar): string[] {
  return [...new Set(tokenTypes.flatMap(({ demand }) => (isGuestRule(demand) ? demand.guest : [])))]
}

export function emitContext({ grammar, demands, network }: Analysis, sets: TokenSets): Code {
  const company = ({ tokens, endOf }: Company): string => `[${sets.indexOf(tokens)}, [${endOf.join()}]]`
  const contests = contestsOf(network, demands, grammar.tokenTypes.length).map(
    ({ kind, after, rivals, followers }) =>
      `{ kind: ${sets.id(kind)}, match: demand${kind}, after: ${sets.indexOf(after)}, rivals: ${company(rivals)}, followers: ${company(followers)} },`,
  )
  const rows = [...demands].map(([id, { matcher, shadow, entersTrivia }]): Code => {
    const head = `kind: ${sets.id(id)}, shadow: ${sets.indexOf(shadow)}`
    if (!matcher) {
      const { guest, rule } = grammar.tokenTypes[id].demand as GuestRule
      return `{ ${head}, guest: guest${guestsIn(grammar).indexOf(guest)}.$$parts, rule: ${quote(rule)} },`
    }
    const row = `${head}, match: demand${id}, entersTrivia: ${entersTrivia}`
    return matcher.lexeme.change
      ? [`{ ${row}, change(p) {`, changeState(matcher.lexeme, grammar), '} },']
      : `{ ${row} },`
  })
  return [
    'context: {',
    `scanText, hasStates: ${grammar.states.length > 1}, Parser: $Parser,`,
    `methods: [${methodsOf(grammar).map(quote).join(', ')}],`,
    ['demands: [', rows, '],'],
    ['contests: [', contests, '],'],
    '},',
  ]
}
