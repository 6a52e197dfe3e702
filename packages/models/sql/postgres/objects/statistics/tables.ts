import { type Claim, claims, isWord } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class Cluster extends base.Cluster {
  $tables(): Claim[] {
    return claims('write', [this.table])
  }
}

export class Reindex extends base.Reindex {
  $tables(): Claim[] {
    return isWord(this.kind, 'table') ? claims('write', [this.name]) : []
  }
}
