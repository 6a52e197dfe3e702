import { type Claim, claims } from '../../../shared/table-usage/claims.js'
import { base } from './$layer.js'

export class PartitionDefinition extends base.PartitionDefinition {
  $tables(): Claim[] {
    return claims('read', [this.parentTable])
  }
}

export class AttachPartition extends base.AttachPartition {
  /** The partitions of an index are indexes. */
  $tables(): Claim[] {
    return this.parent?.parent?.type === 'AlterRelation' ? [] : claims('write', [this.partition])
  }
}

export class DetachPartition extends base.DetachPartition {
  $tables(): Claim[] {
    return claims('write', [this.partition])
  }
}
