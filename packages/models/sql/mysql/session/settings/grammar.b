// SET
%needs "../../../shared/transactions", "../../expressions/types" ;

Command : "set" settings=Setting ( "," settings=Setting )*                              :: Set
        | "set" [ scope=( "global" | "session" | "local" | "persist" | "persist_only" ) ] "transaction"
          !LOOKAHEAD(BadTransactionModes) modes=TransactionModes
          :: SetTransaction ;

Scope   : word=( "global" | "session" | "local" | "persist" | "persist_only" ) ;
Setting : !LOOKAHEAD(USER_VARIABLE ( "=" | ":=" ) ( LoneDefault | "on" | "all" | ( "binary" | "row" ) ( "," | ";" | EOF ) ))
          ( [ scope=Scope ] ( name=QualifiedName | defaultName=DefaultCacheSetting ) | variable=Variable ) ( "=" | ":=" )
          value=( Expr | "on" | "all" | "binary" | "row" | "system" )                   :: NamedSetting
        | "names" ( charset=CharsetName [ "collate" collation=( CharsetName | "default" ) ] | "default" ) :: EncodingSetting
        | CharsetWords charset=( CharsetName | "default" )                              :: CharsetSetting ;

// SET TRANSACTION takes a level, an access mode, or both with a comma between.
BadTransactionModes : ( TransactionMode "," )* ( "with" | TransactionMode TransactionMode ) | "read" ~() "," "read"
                    | LOOKAHEAD("isolation") TransactionMode "," "isolation" ;

// A setting of the default key cache.
DefaultCacheSetting : "default" "." name=Name ;
