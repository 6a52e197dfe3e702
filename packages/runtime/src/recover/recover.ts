import { spansLines } from '../explain/lost-quote.js'
import { type Reader, openReader } from '../parse/cursor.js'
import { errorAt, explanationOf } from '../parse/error-at.js'
import { asRoot } from '../parse/language.js'
import type { Mistake } from '../parse/mistake.js'
import type { ParseOptions, ReadOptions } from '../parse/options.js'
import type { ParseError } from '../parse/parse-error.js'
import type { AstNode } from '../tree/node.js'
import { cuttingStrings, stringCutter } from './cut-strings.js'
import { mend, mistakesOf, treeOf } from './mend.js'
import { checkLength } from '../parse/too-long.js'
import type { RecoveryParts } from '../stepper/stepper.js'
import { widenFrom } from './widen.js'

export interface Recovered<Tree = AstNode> {
  tree: Tree
  errors: ParseError[]
}

export function recover(parts: RecoveryParts, text: string, given?: ParseOptions): Recovered {
  checkLength(parts, text, given)
  const options: ReadOptions = { ...given }
  const reader = openReader(parts, text, options)
  const whole = reader.read()
  if (whole) return { tree: asRoot(whole, reader), errors: [] }

  // The stepper does not know the nesting limit, so the parser names the first error.
  const mistake = reader.mistake()
  const explanation = explanationOf(reader, mistake)
  const first = errorAt(reader, mistake, explanation)
  const { damageStart } = explanation
  const cut = (options.$trim = stringCutter(text, first.offset))
  options.$widen = widenFrom(first.offset, damageStart)
  const passage = { parts: cuttingStrings(parts, cut), text, options, origin: 0 }
  const isSound = damageStart === undefined && hasSoundTokens(reader, mistake)
  const mending = mend(passage, isSound ? Object.assign(reader, { parts: passage.parts }) : undefined)

  const errors = [first]
  for (const later of mistakesOf(mending)) {
    // Once is enough for the error about depth.
    if (later.token.start <= first.offset || (later.problem && mistake.problem)) continue
    const error = errorAt(mending.cursor, later)
    // Several mistakes may be blamed on one lost quote.
    if (error.offset === later.token.start || error.offset > errors[errors.length - 1].offset) errors.push(error)
  }

  let tree: AstNode | undefined
  return {
    // An editor's markers need only the errors, and building the tree is most of the work.
    get tree() {
      const built = tree ? undefined : treeOf(mending)
      tree ??= built && asRoot(built.tree, built.reader)
      // Only a start rule that matches no text at all has no tree.
      if (!tree) throw errors[0]
      return tree
    },
    set tree(other) {
      tree = other
    },
    errors,
  }
}

/** Whether the tokens that a reader has looked at past its mistake are as recovery would have them. Then it can go on. */
function hasSoundTokens({ tape }: Reader, { index, token }: Mistake): boolean {
  for (let at = index; at < tape.length; at++) if (spansLines(tape, at)) return false
  return !Object.keys(tape.overruns ?? {}).some((start) => Number(start) >= token.start)
}
