// As in queries, a form that only MariaDB takes does not come with one that only MySQL takes.
%needs "../statements", "../unmixed-queries", "../../data/writes", "../../schema/external-routines" ;

// MariaDB has one lock for a query, and no FOR SHARE.
%extend Locking before locks
  : !LOOKAHEAD("for" "share" "wait" | ( RowLock )+ MariadbLock | LOOKAHEAD(MariadbLock) RowLock RowLock) ;
MariadbLock : "for" ~() "wait" | "lock" "in" "share" "mode" ( "nowait" | "skip" | "wait" ) ;

// It has no key parts that are expressions, no options after DROP INDEX, and no way to hide a key or a check.
%extend CreateIndex before ifNotExists : !LOOKAHEAD("if" ( ~( "(" ) )+ "(" ( IndexColumn "," )* "(") ;
%extend DropIndex before ifExists : !LOOKAHEAD("if" "exists" Name "on" TargetTable OnlineOption) ;
%extend AlterTable before ifExists
  : !LOOKAHEAD("if" ( ~( ";" ) )+ "alter" ( "check" | "constraint" | "index" Name ( "visible" | "invisible" ) )) ;

// Only it has sequences, options that an engine defines and partitions by time.
%extend CreateSequence after name : !LOOKAHEAD(( ~( ";" ) )* "start" "transaction") ;
%extend EngineOption after value : !LOOKAHEAD(MysqlFormAhead) ;
%extend Partitioning before scheme : !LOOKAHEAD("system_time" MysqlFormAhead) ;

// Its DELETE has no alias, and its functions have no other language.
%narrow Delete : drop alias with returning ;
%extend CreateFunction after "function"
  : !LOOKAHEAD(( ~( "returns" | ";" ) )+ ( "in" | "out" | "inout" ) ( ~( "returns" | ";" ) )+ "returns" DeclaredType
               ( FunctionTrait )* "language" Name) ;

// Only it has limits in GRANT, and a password that is given as a hash.
%extend Grant before options : !LOOKAHEAD("with" ( GrantOption )* ResourceLimit ( GrantOption | ResourceLimit )* "as") ;
%extend Identification after "identified" : !LOOKAHEAD("by" "password" STRING ( "replace" | "retain" | "and" )) ;
