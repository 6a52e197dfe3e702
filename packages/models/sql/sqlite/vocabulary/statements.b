// The vocabulary of all of SQLite. List it after sqlite.equation.
%needs "./queries", "../../shared/vocabulary/writes" ;

%abstract FunctionCall : Raise ;
%abstract ConflictClause : Upsert, CatchAllUpsert ;
%abstract CreateStatement : CreateTrigger, CreateVirtualTable ;
%abstract DropStatement : DropTrigger ;
%abstract TransactionStatement : Savepoint, Release ;
%abstract SessionStatement : Pragma, Attach, Detach ;
%abstract ExplainStatement : Explain ;
%abstract AdminStatement : Vacuum, Reindex ;
