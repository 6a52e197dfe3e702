import {
  base,
  ColumnAssignment,
  JoinedDelete,
  JoinedUpdate,
  Source,
  TableSource,
  type AstNode,
  type Name,
  type SourceTable,
} from './$layer.js'

/** A table as a target or an assignment names it. A column with no table could be in any of them. */
interface Target {
  readonly schema: Name | null
  readonly name: Name | null
}

function targetsOf(statement: AstNode | null): readonly Target[] {
  if (statement instanceof JoinedDelete) return statement.targets.items
  if (!(statement instanceof JoinedUpdate)) return []
  return statement.assignments.items.map((each) =>
    each instanceof ColumnAssignment
      ? { schema: each.column.schema, name: each.column.table }
      : { schema: null, name: null },
  )
}

export class TableRules extends base.TableRules {
  /** An UPDATE or DELETE of joined tables writes those that it names. Where the server's settings decide, it may be any. */
  override isWritten(table: SourceTable): boolean {
    const source = table.parent
    if (!(source instanceof TableSource)) return false
    let statement = source.parent
    while (statement instanceof Source) statement = statement.parent
    const mayBeSame = (a: AstNode | null, b: AstNode | null): boolean =>
      !a || !b || this.nameOf(a.text).toLowerCase() === this.nameOf(b.text).toLowerCase()
    return targetsOf(statement).some(
      ({ schema, name }) => mayBeSame(name, (source.alias ?? table).name) && mayBeSame(schema, table.schema),
    )
  }
}

export class Insert extends base.Insert {
  /** Its `alias` is that of the new row. */
  $tableAlias(): null {
    return null
  }
}
