import { type Claim, claims, isWord } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class TableLock extends base.TableLock {
  $tables(): Claim[] {
    return claims(isWord(this.mode, 'write') ? 'write' : 'read', [this.table])
  }
}
