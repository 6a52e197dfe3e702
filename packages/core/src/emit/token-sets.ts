import { type TokenSet, idsOf } from '../analyse/token-set.js'
import type { TokenType } from '../compose/grammar.js'
import { type Code, PURE, quote, remark } from './code.js'

const MOST_COMPARED = 3

/** Writes tests on token types, and collects the sets that they look up. */
export class TokenSets {
  readonly #types: readonly TokenType[]
  /** By the set's digits, since a Map tells large integers apart slowly. */
  readonly #indexes = new Map<string, number>()
  readonly #sets: TokenSet[] = []

  constructor(types: readonly TokenType[]) {
    this.#types = types
  }

  indexOf(set: TokenSet): number {
    const digits = set.toString(32)
    if (!this.#indexes.has(digits)) this.#indexes.set(digits, this.#sets.push(set) - 1)
    return this.#indexes.get(digits)!
  }

  id(id: number): string {
    return `${id} ${remark(this.#types[id].name)}`
  }

  test(subject: string, set: TokenSet): string {
    const ids = idsOf(set)
    if (ids.length > MOST_COMPARED) return `sets[${this.indexOf(set) * this.#types.length} + ${subject}] === 1`
    const tests = ids.map((id) => `${subject} === ${this.id(id)}`)
    return tests.length > 1 ? `(${tests.join(' || ')})` : (tests[0] ?? 'false')
  }

  declare(): Code {
    const encode = (set: TokenSet): string => {
      let text = ''
      for (; set; set >>= 6n) text += String.fromCharCode(48 + Number(set & 63n))
      return quote(text)
    }
    return `const sets = ${PURE} decodeSets(${this.#types.length}, [${this.#sets.map(encode).join(', ')}]);`
  }
}
