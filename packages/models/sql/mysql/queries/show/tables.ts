import { type Claim, claims, isWord } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class ShowInTable extends base.ShowInTable {
  $tables(): Claim[] {
    return this.schema
      ? [{ node: this.table, role: 'read', parts: [this.schema, this.table.name] }]
      : claims('read', [this.table])
  }
}

export class ShowCreate extends base.ShowCreate {
  $tables(): Claim[] {
    return isWord(this.what, 'table', 'view') ? claims('read', [this.name]) : []
  }
}
