// Users, roles and privileges.
%needs "../../lexical/tokens" ;

Command
  : "create" "user" [ ifNotExists="if" "not" "exists" ] users=UserSpecs [ "default" "role" roles=Accounts ]
    settings=AccountSettings                                                                     :: CreateUser
  | "alter" "user" [ ifExists="if" "exists" ] users=UserSpecs settings=AccountSettings           :: AlterUser
  | "alter" "user" [ ifExists="if" "exists" ] ( user=Account | "user" "(" ")" ) factor=NUMBER "factor"
    ( action="initiate" "registration" | action="unregister"
    | action="finish" "registration" "set" "challenge_response" "as" response=( STRING | BIT_STRING ) ) :: RegisterFactor
  | "alter" "user" [ ifExists="if" "exists" ] user=Account "default" "role" roles=RoleChoice     :: AlterDefaultRole
  | "create" "role" [ ifNotExists="if" "not" "exists" ] names=Accounts                           :: CreateRole
  | "drop" kind=( "user" | "role" ) [ ifExists="if" "exists" ] names=Accounts                    :: DropRole
  | "rename" "user" renamings=UserRenaming ( "," renamings=UserRenaming )*                       :: RenameUser
  | "grant" privileges=Privileges "on" objects=GrantedObjects "to" grantees=UserSpecs [ require=Require ]
    [ "with" ( options=( GrantOption | ResourceLimit ) )+ ] [ "as" grantor=Account [ "with" "role" roles=RoleChoice ] ]
      :: Grant
  | "grant" "proxy" "on" user=Account "to" grantees=Accounts [ "with" options=GrantOption ]      :: GrantProxy
  | "grant" roles=Accounts "to" members=Accounts [ admin="with" "admin" "option" ]               :: GrantRole
  | "revoke" [ ifExists="if" "exists" ]
    ( privileges=Privileges "on" objects=GrantedObjects | all="all" [ "privileges" ] "," GrantOption | "proxy" "on"
      user=Account
    | roles=Accounts ) "from" grantees=Accounts [ ignoreUnknown="ignore" "unknown" "user" ]      :: Revoke
  | "set" "role" roles=RoleChoice                                                                :: SetRole
  | "set" "default" "role" roles=RoleChoice "to" users=Accounts                                  :: SetDefaultRole
  | "set" "password" [ "for" user=Account ] ( "=" ( password=STRING | "password" "(" password=STRING ")" ) | "to" "random" )
    [ "replace" current=STRING ] [ retain="retain" "current" "password" ]                        :: SetPassword ;

Account      : name=( Name | STRING ) [ host=USER_VARIABLE ] | name="current_user" [ "(" ")" ] ;
Accounts     : Account ( "," Account )* ;
UserRenaming : from=Account "to" to=Account ;
RoleChoice   : word=( "none" | "default" ) | word="all" [ "except" roles=Accounts ] | roles=Accounts ;

UserSpecs : UserSpec ( "," UserSpec )* ;
UserSpec  : ( account=Account | "user" "(" ")" )
            [ factors=Identification ( "and" factors=Identification )* [ "replace" current=STRING ]
              [ retain="retain" "current" "password" ]
            | factors=Identification "initial" "authentication" initial=Identification
            | discard="discard" "old" "password" | factorChanges=FactorChange [ factorChanges=FactorChange ] ] ;
FactorChange   : action=( "add" | "modify" ) factor=NUMBER "factor" identification=Identification
               | action="drop" factor=NUMBER "factor" ;
Identification : "identified" ( "with" plugin=( Name | STRING )
                 [ "as" hash=( STRING | BIT_STRING ) | "by" password=Password ]
                              | "by" password=Password | "by" "password" hash=STRING ) ;
Password       : body=STRING | "random" "password" ;

AccountSettings : [ require=Require ] [ "with" ( limits=ResourceLimit )+ ] ( options=AccountOption )* ;
Require         : "require" ( word=( "none" | "ssl" | "x509" ) | demands=TlsDemand ( [ "and" ] demands=TlsDemand )* ) ;
TlsDemand       : name=( "cipher" | "issuer" | "subject" ) value=STRING ;
ResourceLimit   : name=( "max_queries_per_hour" | "max_updates_per_hour" | "max_connections_per_hour"
                       | "max_user_connections" ) value=NUMBER ;
AccountOption   : name="account" value=( "lock" | "unlock" )
                | "password" ( name="expire" [ value=( "default" | "never" ) | "interval" value=NUMBER "day" ]
                             | name="history" value=( NUMBER | "default" )
                             | name="reuse" "interval" ( value=NUMBER "day" | value="default" )
                             | name="require" "current" [ value=( "default" | "optional" ) ] )
                | name=( "failed_login_attempts" | "password_lock_time" ) value=( NUMBER | "unbounded" )
                | name=( "comment" | "attribute" ) value=STRING ;

GrantOption : "grant" "option" ;
Privileges  : all="all" [ "privileges" ] | privileges=Privilege ( "," privileges=Privilege )* ;
Privilege   : words+=( "select" | "insert" | "update" | "references" ) [ "(" columns=Names ")" ]
            | words+=( "delete" | "usage" | "index" | "trigger" )
            | words+=( Name | STRING ) [ "(" columns=Names ")" ]
            | words=( "alter" | "drop" ) [ words=( "routine" | "role" ) ]
            | words="create" [ words=( "routine" | "view" | "user" | "role" | "tablespace" ) | words="temporary"
              words="tables" ]
            | words="show" words=( "databases" | "view" ) | words="replication" words=( "client" | "slave" )
            | words="lock" words="tables" | words="grant" words="option" ;
GrantedObjects : [ kind=( "table" | "function" | "procedure" ) ] [ schema=( Name | "*" ) "." ] name=( Name | "*" ) ;

%soft "authentication", "challenge_response", "factor", "finish", "initial", "initiate", "registration", "unregister"
  as IDENTIFIER ;
