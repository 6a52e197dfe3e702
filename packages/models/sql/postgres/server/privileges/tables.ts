import { type Claim, claims, isWord } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class GrantedNames extends base.GrantedNames {
  $tables(): Claim[] {
    return !this.kind || isWord(this.kind, 'table') ? claims('write', this.names) : []
  }
}
