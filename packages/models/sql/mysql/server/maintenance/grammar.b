// Looking after tables, caches, plugins, resource groups and the server.
%needs "../../../shared/signed-numbers", "../../schema/alter-table", "../../session/settings", "../../session/show" ;

Command
  : "analyze" [ NoLogging ] targets=MaintainedTables
    [ histogram="update" "histogram" "on" columns=Names
      ( "using" "data" data=STRING | [ "with" buckets=NUMBER "buckets" ] [ refresh=HistogramRefresh ] )
    | histogram="drop" "histogram" "on" columns=Names ]                                          :: Analyze
  | "check" targets=MaintainedTables
    ( options=( "quick" | "fast" | "medium" | "extended" | "changed" ) | "for" options="upgrade" )* :: CheckTables
  | "checksum" targets=MaintainedTables [ option=( "quick" | "extended" ) ]                       :: ChecksumTables
  | "optimize" [ NoLogging ] targets=MaintainedTables                                             :: OptimizeTables
  | "repair" [ NoLogging ] targets=MaintainedTables ( options=( "quick" | "extended" | "use_frm" ) )* :: RepairTables
  | "flush" [ NoLogging ] ( targets=FlushTarget ( "," targets=FlushTarget )*
    | ( "table" | "tables" ) ( targets=QualifiedNames | !LOOKAHEAD("for") )
      [ mode="with" "read" "lock" | "for" mode="export" ] )                                      :: Flush
  | "cache" "index" !LOOKAHEAD(PartitionsInList) targets=CachedTable ( "," targets=CachedTable )*
    "in" cache=( Name | "default" )                                                              :: CacheIndex
  | "load" "index" "into" "cache" !LOOKAHEAD(PartitionsInList) targets=CachedTable [ "ignore" marks="leaves" ]
    ( marks="," targets=CachedTable [ "ignore" marks="leaves" ] )*                               :: LoadIndex
  | "kill" [ what=( "connection" | "query" ) ] !LOOKAHEAD(LoneDefault) id=Expr                   :: Kill
  | "reset" "persist" [ [ ifExists="if" "exists" ] ( name=QualifiedName | defaultName=DefaultCacheSetting ) ]
    :: ResetPersist
  | action=( "restart" | "shutdown" )                                                            :: StopServer
  | "install" "plugin" name=Name "soname" library=STRING                                         :: InstallPlugin
  | "uninstall" "plugin" name=Name                                                               :: UninstallPlugin
  | action=( "install" | "uninstall" ) "component" names=STRING ( "," names=STRING )*
    [ "set" LOOKAHEAD(ComponentSetting) settings=Setting ( "," LOOKAHEAD(ComponentSetting) settings=Setting )* ]
    :: ManageComponents
  | "clone" ( "local" "data" "directory" [ "=" ] folder=STRING
            | "instance" "from" account=Account ":" port=NUMBER "identified" "by" password=STRING
              [ "data" "directory" [ "=" ] folder=STRING ] [ "require" [ noSsl="no" ] "ssl" ] )  :: Clone
  | "alter" "instance"
    ( action="rotate" what=( "innodb" | "binlog" ) "master" "key" | action=( "enable" | "disable" ) what="innodb" "redo_log"
    | action="reload" ( what="keyring" | what="tls" [ "for" "channel" channel=Name ]
      [ noRollback="no" "rollback" "on" "error" ] ) )
    :: AlterInstance
  | action=( "create" | "alter" ) "resource" "group" name=Name [ "type" [ "=" ] kind=( "system" | "user" ) ]
    [ "vcpu" [ "=" ] processors=CpuRange ( [ "," ] processors=CpuRange )* ] [ "thread_priority" [ "=" ] !LOOKAHEAD("+")
    priority=SignedNumber ]
    [ state=( "enable" | "disable" ) ] [ force="force" ]                                         :: DefineResourceGroup
  | "drop" "resource" "group" name=Name [ force="force" ]                                        :: DropResourceGroup
  | "set" "resource" "group" name=Name [ "for" threads=NUMBER ( [ "," ] threads=NUMBER )* ]      :: SetResourceGroup ;

// No rule takes this: in CLONE, the port must follow its colon at once.
TOKEN : { <MALFORMED_PORT: ":" <SPACE> <DIGITS> <SPACE> "identified"> }

%narrow ManageComponents : drop "set" with "uninstall" ;
%narrow DefineResourceGroup : drop "create" without kind, drop kind with "alter", drop force with "create" ;

ComponentSetting : [ "global" | "persist" ] ( QualifiedName | DefaultCacheSetting ) ( "=" | ":=" ) ( Expr | "on" ) ;
HistogramRefresh : word=( "auto" | "manual" ) "update" ;
%soft "auto", "manual" as IDENTIFIER ;

MaintainedTables : ( "table" | "tables" ) names=QualifiedNames ;
FlushTarget : ( what=( "hosts" | "privileges" | "status" | "user_resources" | "optimizer_costs" )
              | [ kind=( "binary" | "engine" | "error" | "general" | "slow" ) ] what="logs"
              | kind="relay" what="logs" [ channel=Channel ] ) ;
CachedTable : table=QualifiedName [ "partition" "(" ( all="all" | partitions=Names ) ")" ]
              [ ( "index" | "key" ) "(" [ indexes=( Name | "primary" ) ( "," indexes=( Name | "primary" ) )* ] ")" ] ;
// Partitions can be named only if there is one table.
PartitionsInList : LOOKAHEAD(QualifiedName "partition") CachedTable [ "ignore" "leaves" ] ","
                 | ( CachedTable [ "ignore" "leaves" ] "," )+ QualifiedName "partition" ;
CpuRange    : from=NUMBER [ "-" to=NUMBER ] ;
