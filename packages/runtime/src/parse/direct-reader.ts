import type { AstNode } from '../tree/node.js'
import { fromOf, startOf } from '../tree/tape.js'
import { EOF } from '../tree/token.js'
import { Cursor, type Reader } from './cursor.js'
import { type Mistake, tooDeep } from './mistake.js'
import { membersOf } from './token-sets.js'

/** Every stack holds this many levels of a direct parser, so an overflow above them is a refinement's own. */
const SURE_DEPTH = 250

/** Reads a grammar whose every choice one token settles. A rule function that does not fit throws the reader. */
export class DirectReader extends Cursor implements Reader {
  /** By token set, the last token that was not in it. An error expects those that the failing token was not in. */
  readonly passed: number[] = []
  /** The same by rule, for those that have a label. */
  readonly passedRules: number[] = []
  wanted = -1
  /** How many recursive calls are open. */
  depth = 0
  isTooDeep = false

  read(isEmbedded?: boolean): AstNode | undefined {
    try {
      this.kind = this.parts.scan(this)
      const tree = this.parts.rules[this.rule](this, 0)
      if (this.kind === EOF || isEmbedded) return tree
      this.wanted = EOF
    } catch (thrown) {
      this.isTooDeep = this.depth > SURE_DEPTH && isStackOverflow(thrown)
      if (thrown !== this && !this.isTooDeep) throw thrown
    }
    return undefined
  }

  mistake(): Mistake {
    const { parts, index, wanted, tape } = this
    const token = this.tokenAt(index)
    if (this.isTooDeep) return tooDeep(token)
    const here = (marks: number[]): number[] => marks.flatMap((at, each) => (at === index ? each : []))
    const rules = here(this.passedRules)
    const sets = [...rules.map((rule) => parts.wording.rules[rule][1]), ...here(this.passed)]
    const expected = sets.flatMap((set) => membersOf(parts, set)).concat(wanted < 0 ? [] : wanted)
    const expectedAt = (earlier: number): readonly number[] => {
      // A choice that was taken leaves no trace, so the text up to it is read again.
      const reader = new DirectReader(parts, tape.text.slice(0, startOf(tape, earlier)), { start: this.rule })
      reader.offset = fromOf(tape, 0)
      reader.read()
      return reader.mistake().expected
    }
    return { token, index, expected, rules, expectedAt }
  }
}

/** Engines differ in the class of this error. */
export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof Error && /^Maximum call stack|^too much recursion/.test(thrown.message)
}
