import { AssignedRow, base, ListedRows, type AnyName, type Expr } from './$layer.js'

/** `INSERT … SET a = 1` and `INSERT … VALUE (1)`. */
export abstract class InsertStatement extends base.InsertStatement {
  override insertedColumns(): AnyName[] {
    if (!(this.rows instanceof AssignedRow)) return super.insertedColumns()
    return this.rows.assignments.items.flatMap((assignment) => assignment.assignedColumns())
  }

  override insertedRows(): Expr[][] | null {
    const { rows } = this
    if (rows instanceof ListedRows) return rows.rows.items.map(({ elements }) => [...(elements ?? [])])
    if (!(rows instanceof AssignedRow)) return super.insertedRows()
    return [rows.assignments.items.map(({ value }) => value)]
  }
}
