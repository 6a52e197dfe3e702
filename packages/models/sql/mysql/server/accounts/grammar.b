// Users, roles and privileges.
%needs "../../lexical/tokens", "../account-names" ;

Command
  : "create" "user" [ ifNotExists="if" "not" "exists" ] !LOOKAHEAD(UserChange) users=UserSpecs
    [ "default" "role" !LOOKAHEAD(NoRole) roles=Accounts ] settings=AccountSettings              :: CreateUser
  | "alter" "user" [ ifExists="if" "exists" ] !LOOKAHEAD(BadUserChange) users=UserSpecs
    settings=AccountSettings                                                                     :: AlterUser
  | "alter" "user" [ ifExists="if" "exists" ] ( user=Account | "user" "(" ")" ) factor=NUMBER "factor"
    ( action="initiate" "registration" | action="unregister"
    | action="finish" "registration" "set" "challenge_response" "as" response=( STRING | BIT_STRING ) ) :: RegisterFactor
  | "alter" "user" [ ifExists="if" "exists" ] user=Account "default" "role"
    !LOOKAHEAD("default" | "all" "except") roles=RoleChoice                                      :: AlterDefaultRole
  | "create" "role" [ ifNotExists="if" "not" "exists" ] !LOOKAHEAD(NoRole) names=Accounts        :: CreateRole
  | "drop" !LOOKAHEAD("role" [ "if" "exists" ] NoRole) kind=( "user" | "role" ) [ ifExists="if" "exists" ]
    names=Accounts                                                                               :: DropRole
  | "rename" "user" renamings=UserRenaming ( "," renamings=UserRenaming )*                       :: RenameUser
  | "grant" privileges=Privileges "on" objects=GrantedObjects "to" !LOOKAHEAD(UserChange | FurtherFactor)
    grantees=UserSpecs [ require=Require ]
    [ "with" ( options=( GrantOption | ResourceLimit ) )+ ] [ "as" grantor=Account [ "with" "role" roles=RoleChoice ] ]
      :: Grant
  | "grant" "proxy" "on" user=Account "to" grantees=Accounts [ "with" options=GrantOption ]      :: GrantProxy
  | "grant" !LOOKAHEAD(NoRole) roles=Accounts "to" members=Accounts [ admin="with" "admin" "option" ]
    :: GrantRole
  | "revoke" [ ifExists="if" "exists" ]
    ( privileges=Privileges "on" objects=GrantedObjects | all="all" [ "privileges" ] "," GrantOption | "proxy" "on"
      user=Account
    | !LOOKAHEAD(NoRole) roles=Accounts ) "from" grantees=Accounts [ ignoreUnknown="ignore" "unknown" "user" ]      :: Revoke
  | "set" "role" roles=RoleChoice                                                                :: SetRole
  | "set" "default" "role" !LOOKAHEAD("default" | "all" "except") roles=RoleChoice
    "to" !LOOKAHEAD(NoRole) users=Accounts                                                       :: SetDefaultRole
  | "set" "password" [ "for" user=Account ]
    ( "=" ( password=STRING | hashed="password" "(" password=STRING ")" ) | "to" "random" )
    [ "replace" current=STRING ] [ retain="retain" "current" "password" ]                        :: SetPassword ;

%narrow Grant : drop grantor with require ;
%narrow SetPassword : drop hashed with current | retain ;

UserRenaming : from=Account "to" to=Account ;
RoleChoice   : word=( "none" | "default" ) | word="all" [ "except" !LOOKAHEAD(NoRole) roles=Accounts ]
             | !LOOKAHEAD(NoRole) roles=Accounts ;
NoRole       : ( Account "," )* "current_user" ;

UserSpecs : UserSpec ( "," UserSpec )* ;
UserSpec  : ( account=Account | "user" "(" ")" )
            [ factors=Identification "and" factors=Identification [ "and" factors=Identification ]
            | LOOKAHEAD("identified" "with" ~() "initial") factors=Identification "initial" "authentication"
              LOOKAHEAD("identified" ( "by" Password | "with" ~() "as" )) initial=Identification
            | !LOOKAHEAD("identified" "with" ~() ( [ "as" ~() | "by" "random" "password" ] "replace" | "retain" ))
              factors=Identification [ "replace" current=STRING ] [ retain="retain" "current" "password" ]
            | discard="discard" "old" "password" | factorChanges=FactorChange [ factorChanges=FactorChange ] ] ;
FactorChange   : action=( "add" | "modify" ) factor=NUMBER "factor" identification=Identification
               | action="drop" factor=NUMBER "factor" ;
Identification : "identified" ( "with" plugin=( Name | STRING )
                 [ "as" hash=( STRING | BIT_STRING ) | "by" password=Password ]
                              | "by" password=Password | "by" "password" hash=STRING ) ;
Password       : body=STRING | "random" "password" ;

// Users that only ALTER USER takes, and those that it does not. USER() can change only its own password.
UserChange    : ( UserSpec "," )*
                ( "user" "(" | Account ( Identification ( "replace" | "retain" ) | "discard" | FactorChange ) ) ;
FurtherFactor : ( UserSpec "," )* Account Identification ( "and" | "initial" ) ;
BadUserChange : FurtherFactor | ( UserSpec "," )+ "user" "("
              | "user" "(" ")" !LOOKAHEAD(OwnPassword ( ";" | EOF )) ;
OwnPassword   : "identified" "by" Password [ "replace" STRING ] [ "retain" "current" "password" ]
              | "discard" "old" "password" ;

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
                | name="failed_login_attempts" value=NUMBER | name="password_lock_time" value=( NUMBER | "unbounded" )
                | name=( "comment" | "attribute" ) value=STRING !LOOKAHEAD(AccountOption) ;

GrantOption : "grant" "option" ;
Privileges  : all="all" [ "privileges" ] | privileges=Privilege ( "," privileges=Privilege )* ;
Privilege   : words+=( "select" | "insert" | "update" | "references" ) [ "(" columns=Names ")" ]
            | words+=( "delete" | "usage" | "index" | "trigger" )
            | words+=( Name | STRING ) [ "(" columns=Names ")" ]
            | words="alter" [ words="routine" ] | words="drop" [ words="role" ]
            | words="create" [ words=( "routine" | "view" | "user" | "role" | "tablespace" ) | words="temporary"
              words="tables" ]
            | words="show" words=( "databases" | "view" ) | words="replication" words=( "client" | "slave" )
            | words="lock" words="tables" | words="grant" words="option" ;
GrantedObjects : [ kind=( "table" | "function" | "procedure" ) ] [ schema=Name "." | schema="*" "." LOOKAHEAD("*") ]
                 name=( Name | "*" ) ;

%soft "authentication", "challenge_response", "factor", "finish", "initial", "initiate", "registration", "unregister"
  as IDENTIFIER ;
