import { outermost } from '../nodes.js'
import { Alteration, base, ColumnDefinition, Statement, TargetTable, type AstNode } from './$layer.js'

/** Those of a statement inside it, such as a procedure's, are not its own. */
function ownParts(statement: AstNode): AstNode[] {
  const kinds = [Statement, Alteration, ColumnDefinition]
  return outermost(statement, (node): node is AstNode => kinds.some((kind) => node instanceof kind))
}

export abstract class CreateStatement extends base.CreateStatement {
  /** Those of a table. Empty for other objects. */
  columnDefinitions(): ColumnDefinition[] {
    return ownParts(this).filter((part) => part instanceof ColumnDefinition)
  }
}

export abstract class AlterStatement extends base.AlterStatement {
  /** The changes to a table, a view or the like. Empty for other objects. */
  alterations(): Alteration[] {
    return ownParts(this).filter((part) => part instanceof Alteration)
  }
}

export abstract class DropStatement extends base.DropStatement {
  /** Those of DROP TABLE and DROP VIEW. Empty for other objects. */
  droppedTables(): TargetTable[] {
    const dropsTables = this.type === 'DropTable' || this.type === 'DropView'
    return dropsTables ? outermost(this, (node) => node instanceof TargetTable) : []
  }
}
