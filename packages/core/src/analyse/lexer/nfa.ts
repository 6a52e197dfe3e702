import type { Grammar, Lexeme } from '../../compose/grammar.js'
import type { Pattern } from '../../read/syntax.js'
import { type CharSet, complement, fromMembers, withBothCases } from './char-set.js'

/** Goes on to `next` by reading one of `chars`, or for free if it has none. One with no `next` accepts. */
export interface NfaState {
  readonly id: number
  /** The index of its lexeme. */
  readonly lexeme: number
  readonly chars?: CharSet
  readonly next: NfaState[]
}

/** The automaton for this lexeme would be too large. */
export class TooLarge extends Error {
  readonly lexeme: number

  constructor(lexeme: number) {
    super('A token automaton is too large')
    this.lexeme = lexeme
  }
}

const MOST_STEPS = 30_000

/** The start state of each lexeme. */
export function buildNfa({ lexemes, patterns }: Grammar): NfaState[] {
  let count = 0
  const known = new Map<string, CharSet>()

  function build({ pattern: whole, ignoreCase }: Lexeme, lexeme: number): NfaState {
    let steps = 0
    const state = (next: NfaState[], chars?: CharSet): NfaState => ({ id: count++, lexeme, chars, next })

    // Equal sets are one object, which makes the alphabet quick to find.
    function charsOf({ members, negated }: Pattern & { kind: 'set' }): CharSet {
      const key = JSON.stringify([members, negated, ignoreCase])
      if (!known.has(key)) {
        const listed = fromMembers(members)
        const folded = ignoreCase && listed.length ? withBothCases(listed) : listed
        known.set(key, negated ? complement(folded) : folded)
      }
      return known.get(key)!
    }

    function before(after: NfaState, pattern: Pattern): NfaState {
      if (++steps > MOST_STEPS) throw new TooLarge(lexeme)
      switch (pattern.kind) {
        case 'text':
          return Array.from(pattern.text, (char) => char.codePointAt(0)!).reduceRight(
            (next, code) => before(next, { kind: 'set', members: [[code, code]], negated: false }),
            after,
          )
        case 'set':
          return state([after], charsOf(pattern))
        case 'reference':
          return before(after, patterns.get(pattern.name.text)!)
        case 'sequence':
          return pattern.items.reduceRight(before, after)
        case 'choice':
          return state(pattern.items.map((item) => before(after, item)))
        case 'repeat':
          return beforeRepeat(after, pattern)
      }
    }

    function beforeRepeat(after: NfaState, { item, min, max }: Pattern & { kind: 'repeat' }): NfaState {
      let start = after
      if (max === Infinity) {
        const again = state([after])
        const body = before(again, item)
        again.next.push(body)
        start = min ? body : again
        min--
      } else for (let extra = min; extra < max; extra++) start = state([before(start, item), after])
      for (let needed = 0; needed < min; needed++) start = before(start, item)
      return start
    }

    return before(state([]), whole)
  }

  return lexemes.map(build)
}
