import { type Claim, claims, isWord } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class Lock extends base.Lock {
  /** A lock counts as a read if it is one that a query takes. */
  $tables(): Claim[] {
    const [first = null, second = null] = this.mode?.words ?? []
    const isForReading = isWord(first, 'access', 'row') && isWord(second, 'share')
    return claims(
      isForReading ? 'read' : 'write',
      this.targets.items.map(({ table }) => table),
    )
  }
}
