// `%end`: a method of `Parser` says where a token ends that no pattern can match, such as a string with a tag.
import { appendToken } from '../tree/tape.js'
import { INVALID } from '../tree/token.js'
import type { Cursor } from './cursor.js'
import type { Parser } from './hooks.js'
import { Site } from './site.js'

/** What such a method is given. It gives the real end, or says why the token has none. */
export interface TokenMatch {
  /** The whole text. */
  readonly input: string
  /** Where the pattern has matched. */
  readonly start: number
  readonly end: number
}

type EndFinder = (cursor: Cursor, method: string, start: number, end: number) => number | string

export function endFinder(RefinedParser: typeof Parser): EndFinder {
  return (cursor, method, start, end) => {
    const { text: input } = cursor.tape
    const methods = (cursor.parser ??= new RefinedParser()) as unknown as Record<
      string,
      (match: TokenMatch) => number | string
    >
    const found = methods[method](new Site(cursor, cursor.tape.length - 1, start, end))
    if (typeof found === 'string' || found === input.length) cursor.ranOut()
    if (typeof found === 'string') return found
    if (!Number.isInteger(found) || found <= start || found > input.length)
      throw new RangeError(
        `Parser.${method}() must give a message, or an offset after the token's start and within the input`,
      )
    // The text is matched again, so what the lexer has noted of it does not hold.
    if (found < end && start < cursor.vainTo) cursor.vainTo = cursor.trodden.length = 0
    return found
  }
}

/** A token that never ends takes the rest of the text. */
export function appendUnfinished(cursor: Cursor, from: number, start: number, problem: string): number {
  const { tape, parts } = cursor
  const token = new parts.Token(tape.source, INVALID, from, start, (cursor.offset = tape.text.length))
  token.$problem = problem
  return appendToken(tape, token)
}
