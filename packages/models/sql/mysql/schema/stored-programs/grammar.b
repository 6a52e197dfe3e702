// Procedures, functions, triggers and events, with the compound statements of their bodies.
%needs "../../data/select-into", "../objects" ;

Command
  : "create" [ definer=Definer ] kind="procedure" [ ifNotExists="if" "not" "exists" ] name=QualifiedName
    "(" [ parameters=FunctionParameters ] ")" ( options=FunctionTrait )* body=RoutineBody :: CreateFunction
  | "create" [ definer=Definer ] kind="function" [ ifNotExists="if" "not" "exists" ] name=QualifiedName
    "(" [ parameters=FunctionParameters ] ")" "returns" returns=DeclaredType ( options=FunctionTrait )* body=RoutineBody
    ::+ CreateFunction
  | "create" [ aggregate="aggregate" ] "function" [ ifNotExists="if" "not" "exists" ] name=Name
    "returns" returns=( "string" | "int" | "integer" | "real" | "decimal" ) "soname" library=STRING :: CreateLoadableFunction
  | "alter" kind=( "procedure" | "function" ) name=QualifiedName
    ( !LOOKAHEAD([ "not" ] "deterministic") options=FunctionTrait )*                           :: AlterFunction
  | "create" [ definer=Definer ] "trigger" [ ifNotExists="if" "not" "exists" ] name=QualifiedName
    timing=( "before" | "after" ) event=( "insert" | "update" | "delete" ) "on" table=TargetTable "for" "each" "row"
    [ order=( "follows" | "precedes" ) neighbour=( Name | STRING ) ] body=ProgramStatement     :: CreateTrigger
  | "create" [ definer=Definer ] "event" [ ifNotExists="if" "not" "exists" ] name=QualifiedName schedule=Schedule
    [ completion=Completion ] state=EventState "do" body=ProgramStatement                      :: CreateEvent
  | "alter" [ definer=Definer ] "event" name=QualifiedName !LOOKAHEAD(";" | EOF) [ schedule=Schedule ] [ completion=Completion ]
    [ "rename" "to" to=QualifiedName ] state=EventState [ "do" body=ProgramStatement ]         :: AlterEvent
  | "drop" kind=( "procedure" | "function" | "trigger" | "event" ) [ ifExists="if" "exists" ] name=QualifiedName
    :: DropProgram
  | ( action="signal" condition=Condition | action="resignal" [ condition=Condition ] )
    [ "set" LOOKAHEAD(Name) items=Diagnostic ( "," LOOKAHEAD(Name) items=Diagnostic )* ]       :: Signal
  | "get" [ area=( "current" | "stacked" ) ] "diagnostics" [ "condition" number=( Literal | Variable | Name ) ]
    LOOKAHEAD(ItemRead) items=Diagnostic ( "," LOOKAHEAD(ItemRead) items=Diagnostic )*         :: GetDiagnostics ;

%narrow Block : drop endLabel without label ;
%narrow Loop : drop endLabel without label ;
%narrow While : drop endLabel without label ;
%narrow Repeat : drop endLabel without label ;

RoutineBody        : ProgramStatement ;
FunctionParameters : FunctionParameter ( "," FunctionParameter )* ;
FunctionParameter  : [ mode=( "in" | "out" | "inout" ) ] name=Name typeName=DeclaredType ;
DeclaredType       : typeName=TypeName [ "collate" collation=CharsetName ] ;
FunctionTrait      : name="comment" value=STRING | name=( "language" | "contains" | "no" ) "sql"
                   | [ not="not" ] name="deterministic" | name=( "reads" | "modifies" ) "sql" "data"
                   | "sql" name="security" value=( "definer" | "invoker" ) ;

Schedule   : "on" "schedule" ( "at" time=Expr | "every" amount=Expr unit=TimeUnit [ "starts" from=Expr ]
             [ "ends" to=Expr ] ) ;
Completion : "on" "completion" [ not="not" ] "preserve" ;
EventState : [ word="enable" | word="disable" [ "on" onReplica=( "slave" | "replica" ) ] ] [ "comment" comment=STRING ] ;
Condition  : "sqlstate" [ "value" ] state=STRING | name=Name ;
Diagnostic : name=( Name | UserVariableName ) "=" value=( Literal | Variable | Name | LOOKAHEAD(Name ".") Column ) ;
ItemRead   : ~() "=" IDENTIFIER !LOOKAHEAD(".") ;

ProgramStatement
  : [ label=Name ":" ] "begin" ( declarations=Declaration ";" )* [ body=ProgramStatements ] "end" [ endLabel=Name ] :: Block
  | [ label=Name ":" ] "loop" body=ProgramStatements "end" "loop" [ endLabel=Name ]                      :: Loop
  | [ label=Name ":" ] "while" condition=Expr "do" body=ProgramStatements "end" "while" [ endLabel=Name ] :: While
  | [ label=Name ":" ] "repeat" body=ProgramStatements "until" condition=Expr "end" "repeat" [ endLabel=Name ] :: Repeat
  | "if" branches=ProgramBranch ( "elseif" branches=ProgramBranch )* [ "else" otherwise=ProgramStatements ] "end" "if" :: If
  | "case" [ subject=Expr ] ( "when" branches=ProgramBranch )+ [ "else" otherwise=ProgramStatements ] "end" "case"
    :: CaseStatement
  | action=( "leave" | "iterate" ) label=Name                            :: Jump
  | "return" value=Expr                                                  :: Return
  | action=( "open" | "close" ) cursor=Name                              :: UseCursor
  | "fetch" [ [ "next" ] "from" ] cursor=Name "into" variables=Names     :: Fetch
  | !LOOKAHEAD("begin") statement=Statement                              :: PlainStatement ;

ProgramStatements : ( statements=ProgramStatement ";" )+ ;
ProgramBranch     : condition=Expr "then" body=ProgramStatements ;

Declaration : "declare" names=Names typeName=DeclaredType [ "default" value=Expr ]       :: DeclareVariables
            | "declare" name=Name "condition" "for" condition=( Condition | NUMBER )     :: DeclareCondition
            | "declare" name=Name "cursor" "for" query=Query                             :: DeclareCursor
            | "declare" action=( "continue" | "exit" ) "handler" "for" conditions=Handled ( "," conditions=Handled )*
              body=ProgramStatement                                                      :: DeclareHandler ;
Handled     : condition=( Condition | NUMBER | "sqlwarning" | "sqlexception" ) | condition="not" "found" ;
