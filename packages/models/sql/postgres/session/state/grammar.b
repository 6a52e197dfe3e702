// The other statements about a session: its role, cursors, locks, notifications and two-phase commits.
%needs "../../../shared/name-lists", "../../../shared/savepoints", "../../queries/sources", "../settings",
  "../../queries/show", "../transactions" ;

Setting : kind="catalog" value=STRING ::+ SchemaSetting
        | "names" [ encoding=( STRING | "default" ) ]                          :: EncodingSetting
        | "role" role=( Name | FunctionWord | STRING )                         :: RoleSetting
        | "session" "authorization" role=( Name | FunctionWord | STRING | "default" ) :: AuthorizationSetting
        | "xml" "option" kind=( "document" | "content" )                       :: XmlSetting
        | "transaction" ( modes=TransactionModes | "snapshot" snapshot=STRING ) :: TransactionSetting
        | "session" "characteristics" "as" "transaction" modes=TransactionModes :: SessionSetting ;

Command
  : "release" savepoint=Name ::+ Release
  | "set" "constraints" ( all="all" | names=QualifiedNames ) mode=( "deferred" | "immediate" ) :: SetConstraints
  | "discard" what=( "all" | "temp" | "temporary" | "plans" | "sequences" )                    :: Discard
  | ( action="prepare" "transaction" | action=( "commit" | "rollback" ) "prepared" ) id=STRING :: TwoPhase
  | "lock" [ "table" ] targets=Relations [ "in" mode=LockMode "mode" ] [ nowait="nowait" ]      :: Lock
  | "listen" channel=Name                                                                      :: Listen
  | "unlisten" channel=( Name | "*" )                                                          :: Unlisten
  | "notify" channel=Name [ "," payload=STRING ]                                               :: Notify
  | "load" file=STRING                                                                         :: Load
  | "declare" name=Name ( options=CursorOption )* "cursor" [ hold=( "with" | "without" ) "hold" ]
    "for" query=Query                                                                          :: DeclareCursor
  | action=( "fetch" | "move" ) [ direction=CursorDirection ] [ "from" | "in" ] cursor=Name    :: Fetch
  | "close" cursor=( Name | "all" )                                                            :: Close ;

TransactionMode : [ not="not" ] "deferrable" :: DeferrableMode ;

Relations : Relation ( "," Relation )* ;
Relation  : [ only=Only ] table=QualifiedName [ "*" ] ;
%narrow Relation : drop "*" with only ;
LockMode  : ( words=( "access" | "row" ) words=( "share" | "exclusive" ) | words="exclusive"
            | words="share" [ words=( "update" | "row" ) words="exclusive" ] ) :: LockMode ;

CursorOption    : word=( "binary" | "asensitive" | "insensitive" ) | [ no="no" ] word="scroll" ;
CursorDirection : word=( "next" | "prior" | "first" | "last" | "all" )
                | [ word=( "absolute" | "relative" ) ] count=SignedNumber
                | word=( "forward" | "backward" ) [ count=( SignedNumber | "all" ) ] ;
