import { outermost } from '../nodes.js'
import {
  AnyName,
  base,
  Expr,
  type InsertedRows,
  Select,
  type TargetTable,
  Values,
  type AstList,
  type AstNode,
  type Token,
  type Where,
} from './$layer.js'

/** The column that a name or a target stands for. A target may have a table before it, or a field after it. */
function columnOf(node: unknown): AnyName {
  return node instanceof AnyName ? node : (node as { name: AnyName }).name
}

function assignmentsIn(node: AstNode): Assignment[] {
  return outermost(node, (each) => each instanceof Assignment || each instanceof Expr).filter(
    (each) => each instanceof Assignment,
  )
}

export abstract class WriteStatement extends base.WriteStatement {
  /** Whether a conflict with another row changes or deletes that row, as in REPLACE or ON CONFLICT DO UPDATE. */
  overwritesOnConflict(): boolean {
    return (this as { onConflict?: Token | null }).onConflict?.text.toLowerCase() === 'replace'
  }
}

export abstract class InsertStatement extends base.InsertStatement {
  declare readonly table: TargetTable
  declare readonly columns: AstList | null
  declare readonly rows: InsertedRows

  /** Empty if it names none. */
  insertedColumns(): AnyName[] {
    return this.columns?.items.map(columnOf) ?? []
  }

  /** The values of each row, or null if they come from anything but a plain list. */
  insertedRows(): Expr[][] | null {
    const { query } = this.rows as { query?: AstNode }
    if (!(query instanceof Select && query.body instanceof Values)) return null
    return query.body.rows.items.map(({ elements }) => [...(elements ?? [])])
  }

  conflictClauses(): ConflictClause[] {
    const parts: unknown[] = [...this.rows.children, ...this.children]
    return parts.filter((part) => part instanceof ConflictClause)
  }

  override overwritesOnConflict(): boolean {
    return super.overwritesOnConflict() || this.conflictClauses().some((clause) => clause.updates().length > 0)
  }
}

export abstract class ConflictClause extends base.ConflictClause {
  /** What it sets in the row that is there. Empty for DO NOTHING. */
  updates(): Assignment[] {
    return assignmentsIn(this)
  }
}

export abstract class UpdateStatement extends base.UpdateStatement {
  declare readonly where: Where | null

  /** What comes after SET. */
  updates(): Assignment[] {
    return (this as unknown as { assignments: { items: Assignment[] } }).assignments.items
  }
}

export abstract class DeleteStatement extends base.DeleteStatement {
  declare readonly where: Where | null
}

export abstract class Assignment extends base.Assignment {
  declare readonly value: Expr

  /** One, or several for `(a, b) = …`. A placeholder for whole assignments has none. */
  assignedColumns(): AnyName[] {
    const { column, columns } = this as { column?: AstNode; columns?: AstList }
    return (columns?.items ?? (column ? [column] : [])).map(columnOf)
  }
}
