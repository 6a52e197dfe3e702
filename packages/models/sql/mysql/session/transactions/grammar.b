// BEGIN, XA, locks and prepared statements.
%needs "../../../shared/savepoints", "../../lexical/tokens" ;

Command
  : "begin" [ TransactionWord ]                                                         ::+ Begin
  | "lock" ( "table" | "tables" ) locks=TableLock ( "," locks=TableLock )*              :: Lock
  | "lock" "instance" "for" "backup"                                                    :: LockInstance
  | "unlock" what=( "table" | "tables" | "instance" )                                   :: Unlock
  | "xa" ( action=( "start" | "begin" ) id=XaId [ option=( "join" | "resume" ) ]
         | action="end" id=XaId [ option="suspend" [ "for" migrate="migrate" ] ]
         | action=( "prepare" | "rollback" ) id=XaId
         | action="commit" id=XaId [ option="one" "phase" ]
         | action="recover" [ option="convert" "xid" ] )                                :: Xa
  | "prepare" name=Name "from" body=( STRING | USER_VARIABLE )                          :: Prepare
  | "execute" name=Name [ "using" args=USER_VARIABLE ( "," args=USER_VARIABLE )* ]      :: Execute
  | ( "deallocate" | "drop" ) "prepare" name=Name                                       :: Deallocate ;

%extend Commit after chain : [ [ noRelease="no" ] release="release" ] ;
%extend Rollback after chain : [ [ noRelease="no" ] release="release" ] ;
%extend Commit before chain : !LOOKAHEAD("and" "chain" "release") ;
%extend Rollback before chain : !LOOKAHEAD("and" "chain" "release") ;
%extend Begin before modes : !LOOKAHEAD(( TransactionMode "," )* ( "isolation" | TransactionMode TransactionMode )) ;
TransactionMode : "with" "consistent" "snapshot" :: SnapshotMode ;

TableLock : table=QualifiedName [ alias=Alias ] ( mode="read" [ local="local" ] | [ priority="low_priority" ] mode="write" ) ;
XaId      : global=( STRING | BIT_STRING ) [ "," branch=( STRING | BIT_STRING ) [ "," format=( NUMBER | BIT_STRING ) ] ] ;
