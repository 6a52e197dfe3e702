import { type Claim, claims } from '../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class Analyze extends base.Analyze {
  /** The name may be that of an index or a schema too. */
  $tables(): Claim[] {
    return claims('other', [this.name])
  }
}

export class Reindex extends base.Reindex {
  /** The name may be that of an index or a collation too. */
  $tables(): Claim[] {
    return claims('other', [this.name])
  }
}
