// Publications and subscriptions.
%needs "../../schema/options", "../../session/state" ;

Command
  : "create" "publication" name=Name [ "for" ( allTables="all" "tables" | objects=PublishedObjects ) ]
    [ "with" options=Definition ] :: CreatePublication
  | "alter" "publication" name=Name ( action=( "add" | "set" | "drop" ) objects=PublishedObjects | action="set"
    options=Definition )
    :: AlterPublication
  | "create" "subscription" name=Name "connection" connection=STRING "publication" publications=Names
    [ "with" options=Definition ] :: CreateSubscription
  | "alter" "subscription" name=Name
    ( action=( "set" | "skip" ) options=Definition | action="connection" connection=STRING | action=( "enable" | "disable" )
    | ( action="refresh" "publication" | action=( "add" | "set" | "drop" ) "publication" publications=Names )
      [ "with" options=Definition ] ) :: AlterSubscription
  | "drop" "subscription" [ ifExists="if" "exists" ] name=Name [ behaviour=DropBehaviour ] :: DropSubscription ;

// One without TABLE or TABLES IN SCHEMA is of the kind before it.
PublishedObjects : LOOKAHEAD("table" | "tables") objects=PublishedObject ( "," objects=PublishedObject )* ;
PublishedObject  : [ tableWord="table" ] table=Relation [ "(" columns=Names ")" ] [ "where" "(" condition=Expr ")" ]
                   :: PublishedTable
                 | ( "tables" "in" "schema" schema=( Name | "current_schema" ) | schema="current_schema" )
                   :: PublishedSchema ;
