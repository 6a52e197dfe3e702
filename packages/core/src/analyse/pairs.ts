// The tokens that open and close brackets, for an error to say what a missing closer would close.
import { productionsOf } from '../compose/compose.js'
import type { Grammar, TokenType } from '../compose/grammar.js'
import { childrenOf } from '../read/expansions.js'

export type Pair = [openers: number[], closers: number[]]

const BRACKETS = ['()', '[]', '{}']
const CLOSING_WORD = /^(?:end_?[a-z]*|fi|esac|done|od)$/i
const OPENING_WORD = /^(?:begin|do)$/i

export function pairsOf(grammar: Grammar): Pair[] {
  const literals = grammar.tokenTypes.filter(({ text, isTrivia }) => text && !isTrivia)
  const brackets = BRACKETS.map((pair): Pair => {
    const idsWith = (balance: number): number[] =>
      literals.flatMap((type) => (balanceOf(type.text!, pair) === balance ? type.id : []))
    return [idsWith(1), idsWith(-1)]
  })
  return [...brackets, ...wordPairs(grammar, literals)].filter(([openers, closers]) => openers.length && closers.length)
}

/** How many more of a pair of brackets a text opens than it closes. */
export function balanceOf(text: string, [open, close]: string): number {
  return text.split(open).length - text.split(close).length
}

/** A word such as `end` counts only where all of its openers are known, and none of them is part of a closer, as in `end if`. */
function wordPairs(grammar: Grammar, literals: readonly TokenType[]): Pair[] {
  const rows = productionsOf(grammar).map(({ body }) =>
    childrenOf(body).map(({ kind, text }) => (kind === 'name' ? grammar.namedTokens : grammar.literalTokens).get(text)),
  )
  return literals
    .filter(({ text }) => CLOSING_WORD.test(text!))
    .flatMap((closer): Pair[] => {
      const uses = rows.filter((row) => row.indexOf(closer) > 0)
      const openers = uses.map((row) => row.find((type) => OPENING_WORD.test(type?.text ?? '')) ?? row[0])
      const isSure =
        openers.every((opener) => /^\p{L}/u.test(opener?.text ?? '')) &&
        uses.every((row) => !row.slice(row.indexOf(closer) + 1).some((type) => type && openers.includes(type)))
      return isSure ? [[[...new Set(openers.map((opener) => opener!.id))], [closer.id]]] : []
    })
}
