import { type Claim, claimBeside } from '../../shared/table-usage/claims.js'
import { base, AlterTable } from './$layer.js'

export class RenameTable extends base.RenameTable {
  $tables(): Claim[] {
    return this.parent instanceof AlterTable ? claimBeside(this.parent.table, this.to) : []
  }
}
