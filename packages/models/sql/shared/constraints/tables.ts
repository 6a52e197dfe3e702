import { type Claim, claims } from '../table-usage/claims.js'
import { base } from './$layer.js'

export class References extends base.References {
  $tables(): Claim[] {
    return claims('other', [this.table])
  }
}
