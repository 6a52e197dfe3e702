// Triggers, event triggers and rules.
%needs "../../schema/constraints", "../../schema/schemas", "../../session/call" ;

Command
  : CreateTrigger
  | "create" "event" "trigger" name=Name "on" event=( Name | Keyword )
    [ "when" filters=EventFilter ( "and" filters=EventFilter )* ]
    "execute" ( "function" | "procedure" ) function=FunctionName "(" ")" :: CreateEventTrigger
  | "alter" "event" "trigger" name=Name ( action="enable" [ when=( "replica" | "always" ) ] | action="disable" )
    :: AlterEventTrigger
  | "create" [ orReplace="or" "replace" ] "rule" name=Name "as" "on" event=( "select" | "insert" | "update" | "delete" )
    "to" table=TargetTable [ where=Where ] "do" [ mode=( "also" | "instead" ) ]
    ( "nothing" | actions+=RuleAction | "(" [ actions=RuleAction ] ( ";" [ actions=RuleAction ] )* ")" ) :: CreateRule
  | "drop" kind=( "trigger" | "rule" | "policy" ) [ ifExists="if" "exists" ] name=Name "on" table=QualifiedName
    [ behaviour=DropBehaviour ] :: DropFromTable ;

CreateTrigger
  : "create" [ orReplace="or" "replace" ] [ constraint="constraint" ] "trigger" name=Name
    ( timing=( "before" | "after" ) | timing="instead" "of" ) events=TriggerEvent ( "or" events=TriggerEvent )*
    "on" table=TargetTable [ "from" referenced=QualifiedName ] ( deferrals=Deferral )*
    [ "referencing" ( transitions=Transition )+ ] [ "for" [ "each" ] level=( "row" | "statement" ) ]
    [ "when" "(" condition=Expr ")" ] action=TriggerAction ;
%narrow CreateTrigger : drop constraint without "after", drop constraint without "each", drop constraint without "row",
                        drop constraint with "referencing", drop referenced without constraint ;
%extend CreateTrigger before constraint : !LOOKAHEAD("trigger" Name ( ~( "on" | ";" ) )+ "on" TargetTable Deferral) ;

TriggerEvent  : word=( "insert" | "delete" | "truncate" ) | word="update" [ "of" columns=Names ] ;
Transition    : age=( "old" | "new" ) kind=( "table" | "row" ) [ "as" ] name=Name ;
TriggerAction : "execute" ( "function" | "procedure" ) function=FunctionName
                "(" [ args=( NUMBER | STRING | Name | Keyword ) ( "," args=( NUMBER | STRING | Name | Keyword ) )* ] ")" ;
EventFilter   : name=Name "in" "(" values=STRING ( "," values=STRING )* ")" ;
RuleAction    : LOOKAHEAD("select" | "values" | "table" | "with" | "insert" | "update" | "delete" | "notify" | "(")
                command=Command ;

SchemaElement : command=CreateTrigger ;
