import { type Claim, claimOfPath, claims, isWord } from '../../../shared/table-usage/claims.js'
import { base, QualifiedName } from './$layer.js'

export class NamedObject extends base.NamedObject {
  $tables(): Claim[] {
    const isTable = isWord(this.kind, 'table', 'view', 'materialized', 'foreign')
    return isTable && this.name instanceof QualifiedName ? claims('write', [this.name]) : []
  }
}

export class ColumnObject extends base.ColumnObject {
  $tables(): Claim[] {
    return claimOfPath('write', this.path.slice(0, -1))
  }
}

export class AttachedObject extends base.AttachedObject {
  $tables(): Claim[] {
    return this.domain ? [] : claims('write', [this.table])
  }
}
