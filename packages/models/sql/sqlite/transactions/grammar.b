// Transactions and savepoints.
%needs "../core" ;

%soft "begin", "deferred", "immediate", "exclusive", "end", "rollback", "savepoint", "release" as IDENTIFIER ;

Command : "begin" [ mode=( "deferred" | "immediate" | "exclusive" ) ] [ "transaction" [ name=Name ] ] :: Begin
        | ( "commit" | "end" ) [ "transaction" [ name=Name ] ]                                 :: Commit
        | "rollback" [ "transaction" [ name=Name ] ] [ "to" [ "savepoint" ] savepoint=Name ]   :: Rollback
        | "savepoint" name=Name                                                                :: Savepoint
        | "release" [ "savepoint" ] savepoint=Name                                             :: Release ;
