import { type Claim, claimOfPath, isWord } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class SequenceOption extends base.SequenceOption {
  $tables(): Claim[] {
    return isWord(this.name, 'owned') ? claimOfPath('other', this.path.slice(0, -1)) : []
  }
}
