import { base, On, Using, type AnyName, type Expr } from './$layer.js'

export type JoinKind = 'inner' | 'cross' | 'left' | 'right' | 'full' | 'semi' | 'anti' | 'positional'

const NAMED_KINDS = ['left', 'right', 'full', 'semi', 'anti', 'positional'] as const

function hasWord({ operator }: Join, word: string): boolean {
  return operator.children.some(({ text }) => text.toLowerCase() === word)
}

export class Join extends base.Join {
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
    return this.constraint instanceof On ? this.constraint.condition : null
  }

  /** The names after USING. */
  usingColumns(): AnyName[] {
    return this.constraint instanceof Using ? [...this.constraint.columns] : []
  }
}
