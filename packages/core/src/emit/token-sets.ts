import { SetTable, type TokenSet, idsOf } from '../analyse/token-set.js'
import type { TokenType } from '../compose/grammar.js'
import { type Code, PURE, quote, remark } from './code.js'

const MOST_COMPARED = 3

/** Writes tests on token types, and collects the sets that they look up. */
export class TokenSets extends SetTable {
  readonly #types: readonly TokenType[]

  constructor(types: readonly TokenType[]) {
    super()
    this.#types = types
  }

  id(id: number): string {
    return `${id} ${remark(this.#types[id].name)}`
  }

  test(subject: string, set: TokenSet): string {
    const ids = idsOf(set)
    if (ids.length > MOST_COMPARED) return `sets[${this.indexOf(set) * this.#types.length} + ${subject}]`
    const tests = ids.map((id) => `${subject} === ${this.id(id)}`)
    return tests.length > 1 ? `(${tests.join(' || ')})` : (tests[0] ?? 'false')
  }

  /** The opposite of `test`. */
  miss(subject: string, set: TokenSet): string {
    const [only, ...others] = idsOf(set)
    return only === undefined || others.length ? `!(${this.test(subject, set)})` : `${subject} !== ${this.id(only)}`
  }

  declare(): Code {
    return `const sets = ${PURE} kernel.decodeSets(${this.#types.length}, [${this.sets.map(encodeSet).join(', ')}]);`
  }
}

/** A string literal with six token types to a character. */
export function encodeSet(set: TokenSet): string {
  let text = ''
  for (; set; set >>= 6n) text += String.fromCharCode(48 + Number(set & 63n))
  return quote(text)
}
