// Takes away the forms of other statements that MySQL 8.4 refuses: MariaDB's own, and those that older versions had.
%needs "../queries", "../../mariadb/statements", "../../server/maintenance", "../../server/replication",
  "../../schema/stored-programs", "../../session/transactions", "../../data/writes", "../../lexical/executable-comments" ;

%remove CreateSequence ;
%remove AlterSequence ;
%remove DropSequence ;
%remove NamedBound ;
%narrow ShowCreate : drop "sequence", require account ;

%narrow Insert : drop returning ;
%narrow Delete : drop returning ;
%narrow RowLock : drop seconds ;
%narrow ShareLock : drop wait, drop seconds ;
%narrow TableLock : drop "low_priority" ;

%narrow AlterTable : drop ifExists ;
%narrow AddColumn : drop ifNotExists ;
%narrow AddElements : drop ifNotExists ;
%narrow AddPartition : drop ifNotExists ;
%narrow ChangeColumn : drop ifExists ;
%narrow ModifyColumn : drop ifExists ;
%narrow DropColumn : drop ifExists ;
%narrow DropConstraint : drop ifExists ;
%narrow DropKey : drop ifExists ;
%narrow DropPartition : drop ifExists ;
%narrow CreateIndex : drop ifNotExists ;
%narrow DropIndex : drop ifExists ;
%narrow TableIndex : drop ifNotExists ;
%narrow TableForeignKey : drop ifNotExists ;
%narrow ColumnForeignKey : drop name ;
%narrow CharsetOption : drop "default"(2, 3) ;
%extend CreateView before query : !LOOKAHEAD("values" "(") ;
%extend AlterView before query : !LOOKAHEAD("values" "(") ;
%extend EngineOption before name : !LOOKAHEAD(Name) ;
%extend Partitioning before scheme : !LOOKAHEAD("system_time") ;
%extend SetDefault before value : LOOKAHEAD(( [ "+" | "-" ] Literal | "(" Expr ")" ) ( "," | ";" | EOF | "partition" | "remove" )) ;
%extend CreateFunction after "function" : !LOOKAHEAD([ "if" "not" "exists" ] QualifiedName "(" ( FunctionParameter "," )* ( "in" | "out" | "inout" )) ;

%narrow Grant : drop require, drop ResourceLimit, single options ;
%extend Grant before grantees : !LOOKAHEAD(( Account "," )* Account "identified") ;
%narrow SetPassword : drop hashed ;
%extend Identification after "identified" : !LOOKAHEAD("by" "password") ;

// Since 8.4 there are only sources and replicas, and no masters or slaves.
%narrow ChangeSource : drop "master" ;
%extend SourceOption before name : !LOOKAHEAD(MASTER_OPTION) ;
%narrow StartReplica : drop "slave" ;
%narrow StopReplica : drop "slave" ;
%narrow ResetTarget : drop "master", drop "slave" ;
%narrow PurgeLogs : drop "master" ;
%narrow ShowState : drop "master", drop "slave" ;
%narrow FlushTarget : drop "hosts" ;

// After a query, AS names its last column or table, and not the new row.
%ambiguous ResultColumn, SourceItem ; // insert a select 1 as b
