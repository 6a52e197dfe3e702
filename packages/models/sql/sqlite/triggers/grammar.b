// CREATE TRIGGER, DROP TRIGGER and RAISE.
%needs "../ctes" ;

%soft "temp", "temporary", "trigger", "if", "before", "after", "instead", "of", "for", "each", "row", "begin", "end",
      "raise", "ignore", "rollback", "abort", "fail" as IDENTIFIER ;

Command : "create" [ temporary=( "temp" | "temporary" ) ] "trigger" [ ifNotExists="if" "not" "exists" ]
          name=QualifiedName [ timing=( "before" | "after" ) | timing="instead" "of" ]
          ( event=( "delete" | "insert" ) | event="update" [ "of" columns=Names ] )
          "on" table=TargetTable [ "for" "each" "row" ] [ "when" condition=Expr ]
          "begin" steps=TriggerSteps "end"                               :: CreateTrigger
        | "drop" "trigger" [ ifExists="if" "exists" ] name=QualifiedName :: DropTrigger ;

TriggerSteps : ( TriggerStep )+ ;
TriggerStep  : statement=( DataStatement | WithQuery ) ";" :: TriggerStep ;

Operand : "raise" "(" ( action="ignore" | action=( "rollback" | "abort" | "fail" ) "," message=Expr ) ")" :: Raise ;
