import { type Claim, claimBeside, claims, partsOf } from '../../../shared/table-usage/claims.js'
import { base, AlterTable, AlterView, type AstNode, type TargetTable } from './$layer.js'

/** Nothing for an index or a sequence. */
function tableOf(change: AstNode): TargetTable | undefined {
  const statement = change.parent?.parent
  if (statement instanceof AlterView) return statement.view
  return statement instanceof AlterTable ? statement.table : undefined
}

export class RenameTable extends base.RenameTable {
  $tables(): Claim[] {
    const table = tableOf(this)
    return table ? claimBeside(table, this.to) : claims(null, [this.to])
  }
}

export class SetSchema extends base.SetSchema {
  $tables(): Claim[] {
    const table = tableOf(this)
    return table ? [{ node: this.schema, role: 'write', parts: [this.schema, ...partsOf(table).slice(-1)] }] : []
  }
}
