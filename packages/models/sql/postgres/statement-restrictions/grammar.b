// Which changes suit which objects, and what else PostgreSQL refuses in the statements that it shares with DuckDB.
%needs "../schema/partitions", "../schema/table-settings", "../schema/materialized-views", "../objects/any-object",
  "../objects/foreign-data", "../objects/statistics", "../server/databases" ;

// A new name, a new schema, a partition and a dependency are each a statement's only change.
Alterations : Alteration
              ( "," !LOOKAHEAD("rename" | "set" "schema" | "attach" | "detach" | [ "no" ] "depends") Alteration )* ;
%extend RenameTable after to : !LOOKAHEAD(",") ;
%extend RenameColumn after to : !LOOKAHEAD(",") ;
%extend RenameConstraint after to : !LOOKAHEAD(",") ;
%extend SetSchema after schema : !LOOKAHEAD(",") ;
%extend AttachPartition after bound : !LOOKAHEAD(",") ;
%extend DetachPartition after mode : !LOOKAHEAD(",") ;
%extend DependOnExtension after extension : !LOOKAHEAD(",") ;

%extend AlterTable before changes
  : !LOOKAHEAD([ "no" ] "depends" | "attach" "partition" QualifiedName !LOOKAHEAD("." | PartitionBound)) ;
%extend AlterView before changes : !LOOKAHEAD("rename" "constraint" | "attach" | "detach") ;
%extend AlterRelation before changes
  : !LOOKAHEAD("rename" !LOOKAHEAD("to") | "detach" | "attach" "partition" QualifiedName PartitionBound) ;

// A schema is in no other.
%narrow CreateSchema : drop catalog ;
%extend DropObjects before kind : !LOOKAHEAD("schema" [ "if" "exists" ] Names ".") ;

%extend SecurityLabel before object
  : !LOOKAHEAD("constraint" | "policy" | "rule" | "trigger" | "operator" | "cast" | "transform") ;
%extend AlterExtension after name : !LOOKAHEAD(( "add" | "drop" ) "large") ;
%extend SwitchTrigger before kind : !LOOKAHEAD("rule" ( "all" | "user" )) ;
%extend Reindex after options : !LOOKAHEAD("schema" [ "concurrently" ] Name ".") ;
%extend AlterSystem after "system" : !LOOKAHEAD("reset" ( "time" "zone" | "transaction" "isolation" | "session" "authorization" )) ;
%extend ColumnDefault before value : !LOOKAHEAD("default" | "not") ;
