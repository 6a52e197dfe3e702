import { explain } from '../explain/explain.js'
import { openReader } from '../parse/cursor.js'
import { errorAt } from '../parse/error-at.js'
import { asRoot } from '../parse/language.js'
import type { ParseOptions, ReadOptions } from '../parse/options.js'
import type { ParseError } from '../parse/parse-error.js'
import type { AstNode } from '../tree/node.js'
import { mend, mistakesOf, treeOf } from './mend.js'
import type { RecoveryParts } from '../stepper/stepper.js'
import { widenFrom } from './widen.js'

export interface Recovered<Tree = AstNode> {
  tree: Tree
  errors: ParseError[]
}

export function recover(parts: RecoveryParts, text: string, given?: ParseOptions): Recovered {
  const options: ReadOptions = { ...given }
  const reader = openReader(parts, text, options)
  const whole = reader.read()
  if (whole) return { tree: asRoot(whole, reader), errors: [] }

  // The stepper does not know the nesting limit, so the parser names the first error.
  const mistake = reader.mistake()
  const first = errorAt(reader, mistake)
  const { damageStart } = mistake.explanation ?? explain(reader, mistake)
  options.$widen = widenFrom(first.offset, damageStart)
  // A reader that has split a damaged token is of no further use.
  const mending = mend({ parts, text, options, origin: 0 }, damageStart === undefined ? reader : undefined)
  // The error that expects nothing is the one about depth, and once is enough for it.
  const later = mistakesOf(mending).filter(
    ({ token, expected }) => token.start > first.offset && expected.length + first.expected.length > 0,
  )
  const errors = [first, ...later.map((each) => errorAt(mending.cursor, each))]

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
