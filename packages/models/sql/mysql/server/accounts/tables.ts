import { type Claim, claimOfPath, isWord, partsOf } from '../../../shared/table-usage/claims.js'
import { base, Name } from './$layer.js'

export class GrantedObjects extends base.GrantedObjects {
  $tables(): Claim[] {
    return this.name instanceof Name && (!this.kind || isWord(this.kind, 'table'))
      ? claimOfPath('write', partsOf(this))
      : []
  }
}
