import { base } from './$layer.js'

export type StatementKind =
  | 'query'
  | 'insert'
  | 'update'
  | 'delete'
  | 'merge'
  | 'truncate'
  | 'create'
  | 'alter'
  | 'drop'
  | 'transfer'
  | 'transaction'
  | 'access'
  | 'session'
  | 'run'
  | 'show'
  | 'explain'
  | 'admin'
  | 'other'

export abstract class Statement extends base.Statement {
  /** It is `other` only for a statement that a layer has added, and has put beneath no kind. */
  statementKind(): StatementKind {
    return this.accept(KINDS) ?? 'other'
  }
}

export class WithStatement extends base.WithStatement {
  /** That of the statement after the WITH clause. */
  override statementKind(): StatementKind {
    return this.statement.statementKind()
  }
}

const KINDS: Record<string, () => StatementKind> = {
  QueryStatement: () => 'query',
  InsertStatement: () => 'insert',
  UpdateStatement: () => 'update',
  DeleteStatement: () => 'delete',
  MergeStatement: () => 'merge',
  TruncateStatement: () => 'truncate',
  CreateStatement: () => 'create',
  AlterStatement: () => 'alter',
  DropStatement: () => 'drop',
  TransferStatement: () => 'transfer',
  TransactionStatement: () => 'transaction',
  AccessStatement: () => 'access',
  SessionStatement: () => 'session',
  RunStatement: () => 'run',
  ShowStatement: () => 'show',
  ExplainStatement: () => 'explain',
  AdminStatement: () => 'admin',
}
