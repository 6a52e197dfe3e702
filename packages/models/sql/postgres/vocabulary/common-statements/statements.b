// The statements that PostgreSQL and DuckDB both have.
%needs "../../../shared/vocabulary/writes" ;

%abstract NamedCall : CallProcedure ;
%abstract ConflictClause : Upsert ;
%abstract MergeStatement : Merge ;
%abstract TruncateStatement : Truncate ;
%abstract CreateStatement : CreateSchema, CreateSequence, CreateType ;
%abstract AlterStatement : AlterRelation, AlterView, AlterSequence, Comment ;
%abstract DropStatement : DropObjects, DropTypes ;
%abstract TransferStatement : CopyFrom, CopyTo ;
%abstract SessionStatement : Set, Reset, Prepare, Deallocate, Load ;
%abstract RunStatement : CallProcedure, Execute ;
%abstract AdminStatement : Vacuum, Checkpoint ;
