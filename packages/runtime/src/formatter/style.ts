// A language's hints, sorted by class as each class is first met.
import type { AstNode } from '../tree/node.js'
import type { Selector } from '../tree/select.js'
import type { Token } from '../tree/token.js'
import { GAPS, LEVEL, NAME, type Row, TOP, UNARY } from './constants.js'
import type { Formatter, Gap } from './hooks.js'

/** What the generator writes. It is behind a function, so that a bundler can leave it out. */
export type StyleSource = () => {
  readonly Token: typeof Token
  readonly roles: string
  readonly rows: readonly Row[]
  /** Only where a layer refines it. */
  readonly Formatter?: typeof Formatter
  /** Those of the languages that it embeds. */
  readonly guests?: readonly StyleSource[]
}

export interface Hint {
  readonly says: number
  readonly value: number
  readonly gap: Gap
  readonly part: readonly Selector[]
  /** Of two hints for one gap, the higher wins. */
  readonly rank: number
}

export interface ClassStyle {
  /** The hints for the node as a whole, and those for its parts. */
  readonly own: readonly Hint[]
  readonly parts: readonly Hint[]
  readonly levels: readonly Hint[]
  readonly isTop: boolean
  readonly isUnary: boolean
}

export interface Style extends ReturnType<StyleSource> {
  readonly classes: Map<string, ClassStyle>
}

const known = /* @__PURE__ */ new WeakMap<StyleSource, readonly Style[]>()

/** A language's style, and those of all that it embeds. */
export function stylesOf(source: StyleSource): readonly Style[] {
  if (!known.has(source)) {
    const style = { ...source(), classes: new Map() }
    known.set(source, [style, ...(style.guests ?? []).flatMap(stylesOf)])
  }
  return known.get(source)!
}

export function classStyleOf({ classes, rows }: Style, { type, $kinds }: AstNode): ClassStyle {
  let found = classes.get(type)
  if (found) return found
  const hints = rows.flatMap((row, rank): Hint[] => {
    if (row[1] < TOP ? !$kinds.includes(row[0]) : row[0] !== type) return []
    const [, says, value, ...part] = row
    return [{ says, value, gap: GAPS[value], part, rank }]
  })
  found = {
    own: hints.filter(({ says, part }) => says < TOP && !part.length),
    parts: hints.filter(({ says, part }) => says === NAME || (says !== LEVEL && part.length)),
    levels: hints.filter(({ says }) => says === LEVEL),
    isTop: hints.some(({ says }) => says === TOP),
    isUnary: hints.some(({ says }) => says === UNARY),
  }
  classes.set(type, found)
  return found
}

export function stronger(a: Hint | undefined, b: Hint | undefined): Hint | undefined {
  return a && !(b && b.rank > a.rank) ? a : b
}
