import { type Claim, claims } from '../../../shared/table-usage/claims.js'
import { base, QualifiedNames } from './$layer.js'

export class Analyze extends base.Analyze {
  $tables(): Claim[] {
    return claims('other', this.targets.names)
  }
}

export class CheckTables extends base.CheckTables {
  $tables(): Claim[] {
    return claims('read', this.targets.names)
  }
}

export class ChecksumTables extends base.ChecksumTables {
  $tables(): Claim[] {
    return claims('read', this.targets.names)
  }
}

export class OptimizeTables extends base.OptimizeTables {
  $tables(): Claim[] {
    return claims('write', this.targets.names)
  }
}

export class RepairTables extends base.RepairTables {
  $tables(): Claim[] {
    return claims('write', this.targets.names)
  }
}

export class Flush extends base.Flush {
  $tables(): Claim[] {
    return this.targets.flatMap((target) => (target instanceof QualifiedNames ? claims('read', target) : []))
  }
}

export class CachedTable extends base.CachedTable {
  $tables(): Claim[] {
    return claims('read', [this.table])
  }
}
