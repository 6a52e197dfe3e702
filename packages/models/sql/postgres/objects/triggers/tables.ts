import { type Claim, claims } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class DropFromTable extends base.DropFromTable {
  $tables(): Claim[] {
    return claims('write', [this.table])
  }
}

export class CreateTrigger extends base.CreateTrigger {
  $tables(): Claim[] {
    return claims('other', [this.referenced])
  }
}
