import { type Claim, claims } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class DescribeTable extends base.DescribeTable {
  $tables(): Claim[] {
    return claims('read', [this.table])
  }
}
