// SHOW and HELP. They write nothing, so they suit a read-only dialect too.
%needs "../../../shared/limit", "../../expressions/types", "../../server/account-names" ;

Command : "show" subject=Shown :: Show
        | "help" topic=( Name | STRING ) :: Help ;

Shown
  : ( what=( "databases" | "schemas" | "collation" ) | what=CharsetWords
    | [ scope=( "global" | "session" | "local" ) ] what=( "status" | "variables" )
    | what=( "procedure" | "function" ) "status" ) [ filter=ShowFilter ]                         :: ShowList
  | ( [ extended="extended" ] [ full="full" ] what="tables" | [ full="full" ] what="triggers" | what="events"
    | what="table" "status" | what="open" "tables" ) [ ( "from" | "in" ) schema=Name ] [ filter=ShowFilter ]
    :: ShowInSchema
  | [ extended="extended" ] [ full="full" ] what=( "columns" | "fields" )
    ( "from" | "in" ) table=QualifiedName [ ( "from" | "in" ) schema=Name ] [ filter=ShowFilter ] :: ShowInTable
  | [ extended="extended" ] what=( "index" | "indexes" | "keys" ) ( "from" | "in" ) table=QualifiedName
    [ ( "from" | "in" ) schema=Name ] [ LOOKAHEAD("where") filter=ShowFilter ]                   ::+ ShowInTable
  | "create" ( what=( "table" | "view" | "trigger" | "event" | "procedure" | "function" ) name=QualifiedName
             | what=( "database" | "schema" ) [ ifNotExists="if" "not" "exists" ] !LOOKAHEAD(Name ".")
               name=QualifiedName
             | what="user" [ account=Account ] )                                                 :: ShowCreate
  | "grants" [ "for" account=Account [ "using" roles=Accounts ] ]                                :: ShowGrants
  | what=( "procedure" | "function" ) "code" name=QualifiedName                                  :: ShowCode
  | "engine" engine=( Name | STRING | "all" ) what=( "status" | "mutex" | "logs" )               :: ShowEngine
  | ( what=( "warnings" | "errors" ) [ limit=Limit ] | count="count" "(" "*" ")" what=( "warnings" | "errors" ) )
    :: ShowConditions
  | what=( "binlog" | "relaylog" ) "events" [ "in" file=STRING ] [ "from" position=NUMBER ] [ limit=Limit ]
    [ channel=Channel ]                                                                          :: ShowLogEvents
  | "profile" [ parts=ProfilePart ( "," parts=ProfilePart )* ] [ "for" "query" query=NUMBER ] [ limit=Limit ] :: ShowProfile
  | ( what=( "plugins" | "privileges" | "profiles" | "replicas" ) | [ "storage" ] what="engines"
    | [ full="full" ] what="processlist" | ( "binary" | "master" ) what="logs" | what="master" "status"
    | what="binary" "log" "status" | what="slave" hosts="hosts"
    | what=( "slave" | "replica" ) "status" [ channel=Channel ] )                                :: ShowState ;

%narrow ShowLogEvents : drop channel with "binlog" ;

ShowFilter  : "like" pattern=STRING | where=Where ;
Channel     : "for" "channel" name=STRING ;
ProfilePart : word=( "all" | "cpu" | "ipc" | "memory" | "source" | "swaps" ) | word="block" "io" | word="context" "switches"
            | word="page" "faults" ;
