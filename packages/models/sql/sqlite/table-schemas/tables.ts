import { type Claim, claimBeside } from '../../shared/table-usage/claims.js'
import { AlterTable, base } from './$layer.js'

export class RenameTable extends base.RenameTable {
  $tables(): Claim[] {
    return this.parent instanceof AlterTable ? claimBeside(this.parent.table, this.to) : []
  }
}

export class CreateIndex extends base.CreateIndex {
  /** The table is in the schema of the index. */
  $tables(): Claim[] {
    return claimBeside(this.name, this.table)
  }
}

export class CreateTrigger extends base.CreateTrigger {
  /** The table is in the schema of the trigger, but a temporary trigger may be on any table. */
  $tables(): Claim[] {
    return /^\W?temp\W?$/i.test(this.name.schema?.text ?? '') ? [] : claimBeside(this.name, this.table)
  }
}
