import { type Claim, claims } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class LikeDefinition extends base.LikeDefinition {
  $tables(): Claim[] {
    return claims('read', [this.original])
  }
}

export class TableOption extends base.TableOption {
  /** `UNION = (a, b)` makes a table of the rows of others. */
  $tables(): Claim[] {
    return claims('read', this.targets ?? null)
  }
}
