import { type Call, ruleOf } from '../grammar/calls.js'
import { isStackOverflow } from '../parse/direct-reader.js'
import type { Match } from '../search/memo.js'
import { SearchingReader, rulesOf } from '../search/searching-reader.js'

/** Lets a direct parser's functions read the items. It has what they use of a `DirectReader`. */
export class DirectItems extends SearchingReader {
  readonly passed: number[] = []
  readonly passedRules: number[] = []
  wanted = -1
  depth = 0

  override matchesOf(pc: number, call: Call, position: number): Match[] {
    // The functions lex as they go, so they can start only at the last token that was lexed.
    if (position === this.tape.length - 1) {
      this.moveTo(position)
      try {
        const node = rulesOf(this.parts).functions[ruleOf(call)](this, 0)
        this.look(this.index)
        return [{ end: this.index, drop: 0, node, trail: undefined, next: undefined }]
      } catch (thrown) {
        if (thrown !== this && !isStackOverflow(thrown)) throw thrown
        this.look(this.index)
        if (thrown === this) return []
      }
    }
    return super.matchesOf(pc, call, position)
  }
}
