import { outermost } from '../nodes.js'
import { Alteration, base, ColumnDefinition, TargetTable } from './$layer.js'

export class CreateTable extends base.CreateTable {
  columnDefinitions(): ColumnDefinition[] {
    return outermost(this.definition, (node) => node instanceof ColumnDefinition)
  }
}

export abstract class AlterStatement extends base.AlterStatement {
  /** The changes to a table, a view or the like. Empty for other objects. */
  alterations(): Alteration[] {
    return outermost(this, (node) => node instanceof Alteration)
  }
}

export abstract class DropStatement extends base.DropStatement {
  /** Those of DROP TABLE and DROP VIEW. Empty for other objects. */
  droppedTables(): TargetTable[] {
    const dropsTables = this.type === 'DropTable' || this.type === 'DropView'
    return dropsTables ? outermost(this, (node) => node instanceof TargetTable) : []
  }
}
