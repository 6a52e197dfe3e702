// Databases, the options of views, servers, tablespaces and spatial reference systems.
%needs "../../../shared/views", "../tables", "../../server/accounts" ;

Definer : "definer" "=" account=Account ;
ViewOptions : [ "algorithm" "=" algorithm=( "undefined" | "merge" | "temptable" ) ] [ definer=Definer ]
              [ "sql" "security" security=( "definer" | "invoker" ) ] ;
%extend CreateView before "view" : options=ViewOptions ;

Command
  : "alter" options=ViewOptions "view" view=TargetTable [ "(" columns=Names ")" ] "as" query=Query
    [ "with" [ scope=( "cascaded" | "local" ) ] checked="check" "option" ]                               :: AlterView
  | "create" ( "database" | "schema" ) [ ifNotExists="if" "not" "exists" ] name=Name
    ( !LOOKAHEAD("read") options=DatabaseOption )*                                                       :: CreateDatabase
  | "alter" ( "database" | "schema" ) ( name=Name | !LOOKAHEAD("charset" | "encryption") )
    ( options=DatabaseOption )+                                                                          :: AlterDatabase
  | "drop" ( "database" | "schema" ) [ ifExists="if" "exists" ] name=Name                                :: DropDatabase
  | "use" name=Name                                                                                      :: Use
  | "create" "server" name=( Name | STRING ) "foreign" "data" "wrapper" wrapper=( Name | STRING ) options=ServerOptions
    :: CreateServer
  | "alter" "server" name=( Name | STRING ) options=ServerOptions                                        :: AlterServer
  | "drop" "server" [ ifExists="if" "exists" ] name=( Name | STRING )                                    :: DropServer
  | action="create" kind="tablespace" name=Name [ LOOKAHEAD("add" "datafile") options=StorageOption ]
    [ LOOKAHEAD("use") options=StorageOption ]
    !LOOKAHEAD(",") ( [ "," ] !LOOKAHEAD(StorageAction | "undo_buffer_size" | "redo_buffer_size") options=StorageOption )*
    :: ManageStorage
  | action="alter" kind="tablespace" name=Name
    ( LOOKAHEAD("rename") options=StorageOption
    | LOOKAHEAD(( "add" | "drop" ) "datafile" STRING !LOOKAHEAD(",") | TablespaceChange) options=StorageOption
      ( [ "," ] LOOKAHEAD(TablespaceChange) options=StorageOption )* )                                   ::+ ManageStorage
  | ( action="create" undo="undo" kind="tablespace" name=Name LOOKAHEAD("add" "datafile")
    | action="alter" undo="undo" kind="tablespace" name=Name LOOKAHEAD("set") ) options=StorageOption
    [ LOOKAHEAD("storage" | "engine") options=StorageOption ]                                            ::+ ManageStorage
  | action=( "create" | "alter" ) kind="logfile" "group" name=Name LOOKAHEAD("add" "undofile") options=StorageOption
    !LOOKAHEAD(",") ( [ "," ] LOOKAHEAD(LogfileSetting) options=StorageOption )*                                         ::+ ManageStorage
  | action="drop" ( [ undo="undo" ] kind="tablespace" | kind="logfile" "group" ) name=Name !LOOKAHEAD(",")
    ( [ "," ] LOOKAHEAD("storage" | "engine" | "wait" | "no_wait") options=StorageOption )*              ::+ ManageStorage
  | "create" [ orReplace="or" "replace" ] "spatial" "reference" "system" [ ifNotExists="if" "not" "exists" ] id=NUMBER
    ( attributes=SpatialAttribute )+ :: CreateSpatialSystem
  | "drop" "spatial" "reference" "system" [ ifExists="if" "exists" ] id=NUMBER :: DropSpatialSystem ;

// A view's query has no INTO.
%extend CreateView before query : !LOOKAHEAD(( ~( ";" ) )* "into") ;
%extend AlterView before query : !LOOKAHEAD(( ~( ";" ) )* "into") ;

// Only MariaDB takes DEFAULT for a database's character set, and only MySQL has its other settings.
%extend CreateDatabase before options : !LOOKAHEAD(MixedDatabaseOptions) ;
%extend AlterDatabase before options : !LOOKAHEAD(MixedDatabaseOptions) ;
MixedDatabaseOptions : LOOKAHEAD(( DatabaseOption )* [ "default" ] ( "encryption" | "read" ))
                       ( DatabaseOption )* [ "default" ] ( CharsetWords | "collate" ) [ "=" ] "default" ;

%narrow CreateSpatialSystem : drop ifNotExists with orReplace ;

DatabaseOption : CharsetOption
               | ( [ "default" ] name="encryption" [ "=" ] value=STRING
                 | name="read" "only" [ "=" ] value=( NUMBER | "default" ) ) :: DatabaseSetting ;

ServerOptions : "options" "(" options=ServerOption ( "," options=ServerOption )* ")" ;
ServerOption  : name=( "host" | "database" | "user" | "password" | "socket" | "owner" ) value=STRING | name="port"
                value=NUMBER ;

StorageOption
  : action=( "add" | "drop" ) name=( "datafile" | "undofile" ) value=STRING
  | "use" name="logfile" "group" value=Name
  | name=( "initial_size" | "autoextend_size" | "max_size" | "extent_size" | "file_block_size" | "undo_buffer_size"
         | "redo_buffer_size" | "nodegroup" ) [ "=" ] value=( NUMBER | Name )
  | name=( "comment" | "encryption" | "engine_attribute" ) [ "=" ] value=STRING
  | [ "storage" ] name="engine" [ "=" ] value=( Name | STRING )
  | name="rename" "to" value=Name | name="set" value=( "active" | "inactive" ) | name=( "wait" | "no_wait" ) ;

// The first words of those options: of the ones that say what is done, and of the settings that may follow.
StorageAction    : "add" | "drop" | "use" | "rename" | "set" ;
TablespaceChange : "initial_size" | "autoextend_size" | "max_size" | "encryption" | "engine_attribute" | "storage" | "engine"
                 | "wait" | "no_wait" ;
LogfileSetting   : "initial_size" | "undo_buffer_size" | "redo_buffer_size" | "nodegroup" | "comment" | "storage" | "engine"
                 | "wait" | "no_wait" ;

SpatialAttribute : name=( "name" | "definition" | "description" ) value=STRING
                 | name="organization" value=STRING "identified" "by" id=NUMBER ;
