import { AnyName, base, Expr, OrderBy, Query, TypeName, Where, Window, type AstNode } from './$layer.js'
import { outermost, wordsOf } from './nodes.js'

const isValue = (node: unknown): node is Expr | Query => node instanceof Expr || node instanceof Query
const isValueOrClause = (node: unknown): node is AstNode =>
  isValue(node) ||
  node instanceof OrderBy ||
  node instanceof Where ||
  node instanceof Window ||
  node instanceof TypeName

export abstract class FunctionCall extends base.FunctionCall {
  /** Its name without a schema, in lower case unless the engine minds the case. */
  functionName(): string {
    return wordsOf(this).find((word) => word !== 'lateral' && word !== '*') ?? ''
  }

  /** The names before its own, such as a schema. */
  qualifiers(): string[] {
    return []
  }

  /** In the order in which they are written, without what is in ORDER BY, FILTER and OVER. */
  arguments(): (Expr | Query)[] {
    return outermost(this, isValueOrClause).filter(isValue)
  }

  /** Whether its arguments come after DISTINCT. */
  isDistinct(): boolean {
    return wordsOf(this).some((word) => word.startsWith('distinct'))
  }
}

function pathOf({ children }: AstNode): AnyName[] {
  const opening = children.findIndex((child) => !('children' in child) && child.type === '"("')
  const head = { text: '', children: opening < 0 ? children : children.slice(0, opening) }
  return outermost(head, (node) => node instanceof AnyName)
}

export abstract class NamedCall extends base.NamedCall {
  declare readonly args: AstNode | null

  override functionName(): string {
    return pathOf(this).at(-1)?.toKey() ?? ''
  }

  override qualifiers(): string[] {
    return pathOf(this)
      .slice(0, -1)
      .map((name) => name.toValue())
  }

  override arguments(): (Expr | Query)[] {
    return outermost(this.args, isValue)
  }
}

export abstract class TypeCast extends base.TypeCast {
  declare readonly operand: Expr

  override functionName(): string {
    return 'cast'
  }

  override arguments(): (Expr | Query)[] {
    return [this.operand]
  }

  /** The type as it is written, if there is one. */
  targetType(): string | null {
    return (this as { typeName?: AstNode | null }).typeName?.text ?? null
  }
}
