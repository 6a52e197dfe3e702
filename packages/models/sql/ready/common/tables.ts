import { base, Statement, type StatementKind } from './$layer.js'

/** So that code which goes through a script's `statements` need not tell the two apart. */
export abstract class LineCommand extends base.LineCommand {
  /** The tables that this command reads and writes. */
  tables(): ReturnType<Statement['tables']> {
    return Statement.prototype.tables.call(this)
  }

  /** Each place where this command names a table, in source order. */
  tableMentions(): ReturnType<Statement['tableMentions']> {
    return Statement.prototype.tableMentions.call(this)
  }

  /** It is `other` for a command that only the client knows the meaning of. */
  statementKind(): StatementKind {
    return this.tableMentions().length > 0 ? 'transfer' : 'other'
  }
}

export class TableRules extends base.TableRules {
  /** A placeholder stays as it is written. */
  override nameOf(text: string): string {
    return /^(:|[^"'`[]*(\{\{|\$[{<(]))/.test(text) ? text : super.nameOf(text)
  }
}
