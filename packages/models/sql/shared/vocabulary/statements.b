// A statement that is a query. It may still write, through INTO or a WITH table.
%abstract QueryStatement : SelectStatement ;

// A statement that changes rows.
%abstract WriteStatement : InsertStatement, UpdateStatement, DeleteStatement, MergeStatement, TruncateStatement ;

// INSERT and REPLACE.
%abstract InsertStatement : ;

// UPDATE, of one table or of joined ones.
%abstract UpdateStatement : ;

// DELETE, from one table or from joined ones.
%abstract DeleteStatement : ;

%abstract MergeStatement : ;
%abstract TruncateStatement : ;

// A statement that changes what objects there are, or how they are defined.
%abstract SchemaStatement : CreateStatement, AlterStatement, DropStatement ;

%abstract CreateStatement : ;

// ALTER, RENAME, and COMMENT ON.
%abstract AlterStatement : ;

%abstract DropStatement : ;

// Moves rows to or from a file or another database.
%abstract TransferStatement : ;

// Transactions, savepoints and locks.
%abstract TransactionStatement : ;

// GRANT, REVOKE and their kin.
%abstract AccessStatement : ;

// Settings, attached databases, cursors, prepared statements and the like.
%abstract SessionStatement : ;

// Runs code that is kept elsewhere or in a string: CALL, DO and EXECUTE.
%abstract RunStatement : ;

// SHOW, DESCRIBE and HELP.
%abstract ShowStatement : ;

%abstract ExplainStatement : ;

// Upkeep of tables and of the server.
%abstract AdminStatement : ;

// What an INSERT does about a row that is already there: ON CONFLICT, or ON DUPLICATE KEY.
%abstract ConflictClause : ;
