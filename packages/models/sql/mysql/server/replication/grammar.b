// Sources, replicas and binary logs.
%needs "../../session/show" ;

Command
  : "change" ( "master" | "replication" "source" ) "to" options=SourceOptions [ channel=Channel ]  :: ChangeSource
  | "change" "replication" "filter" filters=ReplicationFilter ( "," filters=ReplicationFilter )* [ channel=Channel ]
    :: ChangeFilter
  | "start" ( "slave" | "replica" ) [ threads=ReplicaThreads ] [ "until" until=( SourceOptions | "sql_after_mts_gaps" ) ]
    ( credentials=Credential )* [ channel=Channel ]                                                :: StartReplica
  | "stop" ( "slave" | "replica" ) [ threads=ReplicaThreads ] [ channel=Channel ]                  :: StopReplica
  | "start" "group_replication" [ credentials=Credential ( "," credentials=Credential )* ]         :: StartGroupReplication
  | "stop" "group_replication"                                                                     :: StopGroupReplication
  | "reset" targets=ResetTarget ( "," targets=ResetTarget )*                                       :: ResetReplication
  | "purge" ( "binary" | "master" ) "logs" ( "to" file=STRING | "before" time=Expr )               :: PurgeLogs
  | "binlog" events=STRING                                                                         :: Binlog ;

SourceOptions     : SourceOption ( "," SourceOption )* ;
SourceOption      : name=Name "=" ( value=( STRING | NUMBER | Name | "null" | "on" ) [ host=USER_VARIABLE ]
                                  | "(" [ ids=NUMBER ( "," ids=NUMBER )* ] ")" ) ;
ReplicationFilter : name=Name "=" "(" [ values=Exprs ] ")" ;
ReplicaThreads    : names=( "io_thread" | "relay_thread" | "sql_thread" )
                    [ "," names=( "io_thread" | "relay_thread" | "sql_thread" ) ] ;
Credential        : name=( "user" | "password" | "default_auth" | "plugin_dir" ) "=" value=STRING ;
ResetTarget       : ( what="master" | what="binary" "logs" "and" "gtids" ) [ "to" index=NUMBER ]
                  | what=( "slave" | "replica" ) [ all="all" ] [ channel=Channel ] ;

%soft "relay_thread" as IDENTIFIER ;
