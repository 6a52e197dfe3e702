import { type Claim, claimOfPath } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class ColumnType extends base.ColumnType {
  $tables(): Claim[] {
    return claimOfPath('other', this.path.slice(0, -1))
  }
}
