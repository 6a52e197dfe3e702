import { type Claim, claimBeside } from '../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class CreateIndex extends base.CreateIndex {
  /** The table is in the schema of the index. */
  $tables(): Claim[] {
    return claimBeside(this.name, this.table)
  }
}
