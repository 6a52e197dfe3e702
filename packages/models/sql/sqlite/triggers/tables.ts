import { type Claim, claimBeside } from '../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class CreateTrigger extends base.CreateTrigger {
  /** The table is in the schema of the trigger, but a temporary trigger may be on any table. */
  $tables(): Claim[] {
    return /^\W?temp\W?$/i.test(this.name.schema?.text ?? '') ? [] : claimBeside(this.name, this.table)
  }
}
