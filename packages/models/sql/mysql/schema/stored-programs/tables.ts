import { type Claim, claimBeside } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class CreateTrigger extends base.CreateTrigger {
  /** The table is in the schema of the trigger. */
  $tables(): Claim[] {
    return claimBeside(this.name, this.table)
  }
}
