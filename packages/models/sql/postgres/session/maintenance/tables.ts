import { type Claim, claims } from '../../../shared/table-usage/claims.js'
import { base, Vacuum } from './$layer.js'

export class MaintainedTable extends base.MaintainedTable {
  $tables(): Claim[] {
    return claims(this.parent?.parent instanceof Vacuum ? 'write' : 'other', [this.name])
  }
}
