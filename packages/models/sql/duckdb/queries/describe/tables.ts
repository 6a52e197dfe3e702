import { type Claim, claims } from '../../../shared/table-usage/claims.js'
import { base, type SourceTable } from './$layer.js'

/** These four names list the catalog, in quotes too, and even where a table has one of them. */
function listingIn(table: SourceTable | null): Claim[] {
  return table && /^(["']?)(databases|schemas|tables|variables)\1$/i.test(table.text) ? claims(null, [table]) : []
}

export class Describe extends base.Describe {
  $tables(): Claim[] {
    return listingIn(this.table)
  }
}

export class DescribeStatement extends base.DescribeStatement {
  $tables(): Claim[] {
    return listingIn(this.table)
  }
}
