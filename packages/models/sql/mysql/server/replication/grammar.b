// Sources, replicas and binary logs.
%needs "../../session/show" ;

Command
  : "change" ( "master" | "replication" "source" ) "to" options=SourceOptions [ channel=Channel ]  :: ChangeSource
  | "change" "replication" "filter" filters=ReplicationFilter ( "," filters=ReplicationFilter )* [ channel=Channel ]
    :: ChangeFilter
  | "start" ( "slave" | "replica" ) [ threads=ReplicaThreads ] [ "until" until=( SourceOptions | "sql_after_mts_gaps" ) ]
    [ LOOKAHEAD("user") credentials+=Credential ] [ LOOKAHEAD("password") credentials=Credential ]
    [ LOOKAHEAD("default_auth") credentials=Credential ] [ LOOKAHEAD("plugin_dir") credentials=Credential ]
    [ channel=Channel ]                                                                            :: StartReplica
  | "stop" ( "slave" | "replica" ) [ threads=ReplicaThreads ] [ channel=Channel ]                  :: StopReplica
  | "start" "group_replication" !LOOKAHEAD(( Credential "," )* "plugin_dir")
    [ credentials=Credential ( "," credentials=Credential )* ]                                     :: StartGroupReplication
  | "stop" "group_replication"                                                                     :: StopGroupReplication
  | "reset" !LOOKAHEAD(MixedReset) targets=ResetTarget ( "," targets=ResetTarget )*                :: ResetReplication
  | "purge" ( "binary" | "master" ) "logs" ( "to" file=STRING | "before" time=Expr )               :: PurgeLogs
  | "binlog" events=STRING                                                                         :: Binlog ;

%narrow StartReplica : drop "slave" with credentials | "sql_after_mts_gaps" ;

SourceOptions     : SourceOption ( "," SourceOption )* ;
SourceOption      : LOOKAHEAD(SOURCE_OPTION | MASTER_OPTION)
                    name=Name "=" ( value=( STRING | NUMBER | Name | "null" | "on" ) [ host=USER_VARIABLE ]
                                  | "(" [ ids=NUMBER ( "," ids=NUMBER )* ] ")" ) ;
ReplicationFilter : LOOKAHEAD(REPLICATION_FILTER) name=Name "=" "(" [ values=Exprs ] ")" ;
ReplicaThreads    : names=( "io_thread" | "relay_thread" | "sql_thread" )
                    [ "," names=( "io_thread" | "relay_thread" | "sql_thread" ) ] ;
Credential        : name=( "user" | "password" | "default_auth" | "plugin_dir" ) "=" value=STRING ;
ResetTarget       : ( ( what="master" | what="binary" "logs" "and" "gtids" ) [ "to" index=NUMBER ]
                    | what=( "slave" | "replica" ) [ all="all" ] [ channel=Channel ] ) ;
// No server knows both the old words and the new.
MixedReset        : LOOKAHEAD("master" | "slave") ( ResetTarget "," )+ "binary"
                  | LOOKAHEAD("binary") ( ResetTarget "," )+ ( "master" | "slave" ) ;

%soft "relay_thread" as IDENTIFIER ;

%token SOURCE_OPTION, MASTER_OPTION, REPLICATION_FILTER ;
%reserved "assign_gtids_to_anonymous_transactions", "get_source_public_key", "gtid_only", "ignore_server_ids",
  "network_namespace", "privilege_checks_user", "relay_log_file", "relay_log_pos", "require_row_format",
  "require_table_primary_key_check", "source_auto_position", "source_bind", "source_compression_algorithms",
  "source_connect_retry", "source_connection_auto_failover", "source_delay", "source_heartbeat_period", "source_host",
  "source_log_file", "source_log_pos", "source_password", "source_port", "source_public_key_path",
  "source_retry_count", "source_ssl", "source_ssl_ca", "source_ssl_capath", "source_ssl_cert", "source_ssl_cipher",
  "source_ssl_crl", "source_ssl_crlpath", "source_ssl_key", "source_ssl_verify_server_cert",
  "source_tls_ciphersuites", "source_tls_version", "source_user", "source_zstd_compression_level", "sql_after_gtids",
  "sql_before_gtids" as SOURCE_OPTION ;
%reserved "do_domain_ids", "get_master_public_key", "ignore_domain_ids", "master_auto_position", "master_bind",
  "master_compression_algorithms", "master_connect_retry", "master_delay", "master_demote_to_replica", "master_demote_to_slave",
  "master_gtid_pos", "master_heartbeat_period", "master_host", "master_log_file", "master_log_pos", "master_password",
  "master_port", "master_public_key_path", "master_retry_count", "master_ssl", "master_ssl_ca", "master_ssl_capath",
  "master_ssl_cert", "master_ssl_cipher", "master_ssl_crl", "master_ssl_crlpath", "master_ssl_key",
  "master_ssl_verify_server_cert", "master_tls_ciphersuites", "master_tls_version", "master_use_gtid", "master_user",
  "master_zstd_compression_level" as MASTER_OPTION ;
%reserved "replicate_do_db", "replicate_do_table", "replicate_ignore_db", "replicate_ignore_table",
  "replicate_rewrite_db", "replicate_wild_do_table", "replicate_wild_ignore_table" as REPLICATION_FILTER ;
%soft SOURCE_OPTION, MASTER_OPTION, REPLICATION_FILTER as IDENTIFIER ;
