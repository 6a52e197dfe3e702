import { type Claim, claimOfPath } from '../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class References extends base.References {
  $tables(): Claim[] {
    return claimOfPath('other', [this.table])
  }
}
