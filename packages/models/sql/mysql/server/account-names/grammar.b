// The name of a user or a role, with its host.
%needs "../../lexical/tokens" ;

Account  : name=( Name | STRING ) [ host=USER_VARIABLE ] | name="current_user" [ "(" ")" ] ;
Accounts : Account ( "," Account )* ;
