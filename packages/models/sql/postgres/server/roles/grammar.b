// Roles, and policies for row security.
%needs "../../../shared/name-lists", "../../schema/options", "../../session/settings" ;

Command
  : "create" kind=( "role" | "user" | "group" ) name=Role [ "with" ] ( options=( RoleOption | Membership ) )* :: CreateRole
  | "alter" kind=( "role" | "user" ) name=Role [ "with" ] ( options=RoleOption )*                           :: AlterRole
  | "alter" kind=( "role" | "user" ) name=( Role | "all" ) [ "in" "database" database=Name ] change=SettingChange
    :: AlterRoleSetting
  | "alter" "group" name=Role action=( "add" | "drop" ) "user" members=Roles           :: AlterGroup
  | "drop" kind=( "role" | "user" | "group" ) [ ifExists="if" "exists" ] names=Roles   :: DropRole
  | "drop" "owned" "by" owners=Roles [ behaviour=DropBehaviour ]                       :: DropOwned
  | "reassign" "owned" "by" owners=Roles "to" to=Role                                  :: ReassignOwned
  | "create" "policy" name=Name "on" table=TargetTable [ "as" kind=( "permissive" | "restrictive" ) ]
    [ "for" event=( "all" | "select" | "insert" | "update" | "delete" ) ] terms=PolicyTerms :: CreatePolicy
  | "alter" "policy" name=Name "on" table=TargetTable terms=PolicyTerms                :: AlterPolicy ;

RoleOption : name=( "superuser" | "nosuperuser" | "createdb" | "nocreatedb" | "createrole" | "nocreaterole" | "inherit"
                  | "noinherit" | "login" | "nologin" | "replication" | "noreplication" | "bypassrls" | "nobypassrls" )
           | [ "encrypted" !LOOKAHEAD("password" "null") ] name="password" value=( STRING | "null" )
           | name="connection" "limit" value=SignedNumber
           | name="valid" "until" value=STRING
           | name="user" roles=Roles ;
Membership : ( name=( "admin" | "role" ) | name="in" ( "role" | "group" ) ) roles=Roles | name="sysid" value=NUMBER ;

SettingChange : "set" setting=Setting | "reset" name=SettingName ;
PolicyTerms   : [ "to" roles=Roles ] [ "using" "(" using=Expr ")" ] [ "with" "check" "(" check=Expr ")" ] ;
