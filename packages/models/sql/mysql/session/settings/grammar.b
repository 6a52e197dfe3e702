// SET
%needs "../../../shared/transactions", "../../expressions/types" ;

Command : "set" settings=Setting ( "," settings=Setting )*                              :: Set
        | "set" [ scope=( "global" | "session" | "local" | "persist" | "persist_only" ) ] "transaction" !LOOKAHEAD("with")
          modes=TransactionModes
          :: SetTransaction ;

Scope   : word=( "global" | "session" | "local" | "persist" | "persist_only" ) ;
Setting : ( [ scope=Scope ] ( name=QualifiedName | defaultName=DefaultCacheSetting ) | variable=Variable ) ( "=" | ":=" )
          value=( Expr | "on" | "all" | "binary" | "row" | "system" )                   :: NamedSetting
        | "names" ( charset=CharsetName [ "collate" collation=( CharsetName | "default" ) ] | "default" ) :: EncodingSetting
        | CharsetWords charset=( CharsetName | "default" )                              :: CharsetSetting ;

// A setting of the default key cache.
DefaultCacheSetting : "default" "." name=Name ;
