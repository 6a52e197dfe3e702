import { type Claim, claims } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class LikeTable extends base.LikeTable {
  $tables(): Claim[] {
    return claims('read', [this.table])
  }
}

export class ColumnsDefinition extends base.ColumnsDefinition {
  $tables(): Claim[] {
    return claims('read', this.parents)
  }
}
