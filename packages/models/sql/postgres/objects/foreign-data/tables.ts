import { type Claim, claims, isWord } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class CreateForeignTable extends base.CreateForeignTable {
  $tables(): Claim[] {
    return claims('read', [...(this.parents ?? []), this.parentTable])
  }
}

export class ImportForeignSchema extends base.ImportForeignSchema {
  /** The tables that it lists are created in the local schema. */
  $tables(): Claim[] {
    const targets = isWord(this.filter, 'limit') ? (this.targets?.items ?? []) : []
    return targets.map(({ table }) => ({ node: table, role: 'write', parts: [this.local, table.name] }))
  }
}
