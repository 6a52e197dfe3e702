import { AnyName, base, Expr, type AstNode, type Source } from './$layer.js'
import { outermost } from './nodes.js'

export type JoinKind = 'inner' | 'cross' | 'left' | 'right' | 'full' | 'semi' | 'anti' | 'positional'

const NAMED_KINDS = ['left', 'right', 'full', 'semi', 'anti', 'positional'] as const

function hasWord({ operator }: AnyJoin, word: string): boolean {
  return operator.children.some(({ text }) => text.toLowerCase() === word)
}

export abstract class AnyJoin extends base.AnyJoin {
  declare readonly left: Source
  declare readonly operator: AstNode
  declare readonly right: Source
  declare readonly constraint: AstNode | null

  /** By what it does: one with no condition is `cross`, as a comma is, and a CROSS JOIN with one is `inner`. */
  joinKind(): JoinKind {
    const [kind, other] = NAMED_KINDS.filter((word) => hasWord(this, word))
    // SQLite takes LEFT RIGHT JOIN.
    return other ? 'full' : (kind ?? (this.constraint || this.isNatural() ? 'inner' : 'cross'))
  }

  isNatural(): boolean {
    return hasWord(this, 'natural')
  }

  /** What comes after ON. */
  joinCondition(): Expr | null {
    return this.constraint?.children.find((child) => child instanceof Expr) ?? null
  }

  /** The names after USING. */
  usingColumns(): AnyName[] {
    const { columns = null } = (this.constraint ?? {}) as { columns?: AstNode }
    return outermost(columns, (node) => node instanceof AnyName)
  }
}
