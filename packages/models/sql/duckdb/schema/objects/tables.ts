import { type Claim, claimOfPath, claims, isWord } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class Comment extends base.Comment {
  $tables(): Claim[] {
    if (isWord(this.kind, 'column')) return claimOfPath('write', this.path.slice(0, -1))
    return isWord(this.kind, 'table', 'view') && !this.macro ? claimOfPath('write', this.path) : []
  }
}

export class DropObjects extends base.DropObjects {
  $tables(): Claim[] {
    return isWord(this.kind.word, 'view') ? claims('write', this.names) : []
  }
}
