import { type Cursor, type ParseOptions, openCursor } from '../parse/cursor.js'
import { asRoot, scanAll } from '../parse/language.js'
import { type ParseError, TOO_DEEP, errorAt } from '../parse/parse-error.js'
import { readDirect } from '../parse/read-direct.js'
import { build } from '../search/build.js'
import type { Program } from '../search/program.js'
import { readGuessing, startRuleOf } from '../search/read-searching.js'
import { Search } from '../search/search.js'
import type { AstNode } from '../tree/node.js'
import { type Mended, applyEdits, placeSkipped } from './apply-edits.js'
import { withoutEchoes } from './echoes.js'
import { findMistakes } from './repair.js'
import { type Tables, withStepper } from './stepper.js'

export interface Recovered {
  tree: AstNode
  errors: ParseError[]
}

/** No parser finds a text too deep that is no deeper than this. */
const SAFE_DEPTH = 500
/** On a first try, a failure is more likely a mistake than a wrong guess, so long searches wait. */
const PATIENCE = 200

export function recover(tables: Tables, text: string, options?: ParseOptions): Recovered {
  const { parts, program } = tables
  const open = (): Cursor => openCursor(parts, text, options)
  const cursor = open()
  const original = scanAll(cursor)
  const isDirect = parts.read === readDirect

  const first = Object.assign(open(), { tokens: original, patience: PATIENCE })
  const quick = isDirect ? attempt(first) : readGuessing(first)
  if (quick && !(quick instanceof Error)) return { tree: asRoot(quick, first), errors: [] }

  const rule = startRuleOf(cursor)
  const { mistakes, deepest } = withStepper(tables, (stepper) => findMistakes(stepper, rule, original))
  let errors = withoutEchoes(mistakes, original).map(({ at, expected, isTooDeep }) =>
    errorAt(cursor, original[at], expected, isTooDeep && TOO_DEEP),
  )
  // The stepper knows neither guards nor the nesting limit, so where they matter the parser names the first error.
  if (!errors.length || program.hasGuards || deepest > SAFE_DEPTH) {
    const exact = open()
    const result = attempt(exact)
    if (!(result instanceof Error)) return { tree: asRoot(result, exact), errors: [] }
    // The error that expects nothing is the one about depth, and once is enough for it.
    const isNew = ({ offset, expected }: ParseError): boolean =>
      offset > result.offset && expected.length + result.expected.length > 0
    errors = [result, ...errors.filter(isNew)]
  }

  const edits = mistakes.map(({ edit }) => edit)
  let tree: AstNode | undefined
  return {
    // An editor's markers need only the errors, and building the tree is most of the work.
    get tree() {
      tree ??= readMended(cursor, program, applyEdits(cursor, original, edits))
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

function readMended(cursor: Cursor, program: Program, mended: Mended): AstNode | undefined {
  cursor.tokens = mended.tokens
  const isDirect = cursor.parts.read === readDirect
  const tree = (!isDirect && readGuessing(cursor)) || readLeniently(cursor, program, startRuleOf(cursor))
  if (tree) placeSkipped(tree, mended)
  return tree && asRoot(tree, cursor)
}

function attempt(cursor: Cursor): AstNode | ParseError {
  try {
    return cursor.parts.read(cursor)
  } catch (thrown) {
    if (thrown instanceof cursor.parts.ParseError) return thrown
    throw thrown
  }
}

function readLeniently(cursor: Cursor, program: Program, rule: number): AstNode | undefined {
  for (const ignoresGuards of program.hasGuards ? [false, true] : [false]) {
    const search = Object.assign(new Search(cursor.parts, program, cursor.tokens), { ignoresGuards, limit: Infinity })
    const match = search.whole(rule)
    if (match) return build(cursor, program, rule, 0, match)
  }
  return undefined
}
