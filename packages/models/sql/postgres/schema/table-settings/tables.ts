import { type Claim, claims } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class ChangeParent extends base.ChangeParent {
  $tables(): Claim[] {
    return claims('read', [this.parentTable])
  }
}
