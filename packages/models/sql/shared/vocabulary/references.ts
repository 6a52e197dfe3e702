import { aliasOf } from '../table-usage/claims.js'
import { AnyName, base, type AstNode, type TableName } from './$layer.js'

function namesIn({ children }: AstNode): AnyName[] {
  return children.filter((child) => child instanceof AnyName)
}

export abstract class ColumnReference extends base.ColumnReference {
  /** Its last name. Where a column has fields, only the schema tells a field from a column. */
  columnName(): AnyName {
    return namesIn(this).at(-1)!
  }

  /** The names before that, such as a schema and a table. */
  qualifiers(): string[] {
    return namesIn(this)
      .slice(0, -1)
      .map((name) => name.toValue())
  }
}

export abstract class Wildcard extends base.Wildcard {
  /** The names before the star. */
  qualifiers(): string[] {
    return namesIn(this).map((name) => name.toValue())
  }
}

export abstract class TableReference extends base.TableReference {
  /** As `tables()` gives it. */
  tableName(): TableName {
    const [name = '', schema, catalog] = namesIn(this)
      .map((each) => each.toValue())
      .reverse()
    return { ...(catalog && { catalog }), ...(schema && { schema }), name }
  }

  /** What the statement calls the table: its alias, or else its own name. */
  exposedName(): AnyName {
    return (aliasOf(this) as AnyName | null) ?? namesIn(this).at(-1)!
  }
}
