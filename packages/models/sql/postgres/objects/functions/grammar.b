// Functions, procedures and DO. A body in quotes stays a string.
%needs "../../../shared/name-lists", "../../schema/options", "../../session/settings", "../../session/call" ;

Command
  : "create" [ orReplace="or" "replace" ] kind=( "function" | "procedure" ) name=FunctionName
    "(" [ parameters=FunctionParameters ] ")" [ "returns" returns=( TypeName | ColumnType | ReturnedTable ) ]
    ( options=( FunctionOption | FunctionTrait ) )* [ body=RoutineBody ]                       :: CreateFunction
  | "alter" kind=RoutineKind function=FunctionSignature ( options=FunctionTrait )+ [ "restrict" ] :: AlterFunction
  | "drop" kind=RoutineKind [ ifExists="if" "exists" ] functions=FunctionSignatures [ behaviour=DropBehaviour ]
    :: DropFunction
  | "do" ( body=STRING [ "language" language=( Name | STRING ) ] | "language" language=( Name | STRING ) body=STRING )
    :: Do ;

RoutineKind        : word=( "function" | "procedure" | "routine" ) ;
// Without parentheses, a name means the only function that has it. With empty ones, it means the one with no parameters.
FunctionSignatures : FunctionSignature ( "," FunctionSignature )* ;
FunctionSignature  : name=FunctionName [ parenthesis="(" [ parameters=ParameterTypes ] ")" ] ;
ParameterTypes     : ParameterType ( "," ParameterType )* ;
FunctionParameters : FunctionParameter ( "," FunctionParameter )* ;
FunctionParameter  : parameter=ParameterType [ ( "default" | "=" ) value=Expr ] ;

ParameterType : ( [ mode=ParameterMode ] [ name=ParameterName ] | name=ParameterName mode=ParameterMode )
                typeName=( TypeName | ColumnType ) ;
ParameterName : !LOOKAHEAD(COLUMN_WORD) name=Name | name=FunctionWord ;
ParameterMode : words+=( "out" | "inout" | "variadic" ) | words="in" [ words="out" ] ;

ReturnedTable  : "table" "(" columns=ReturnedColumn ( "," columns=ReturnedColumn )* ")" ;
ReturnedColumn : name=ParameterName typeName=( TypeName | ColumnType ) ;

FunctionOption : "as" body=STRING [ "," symbol=STRING ] :: FunctionText
               | "language" name=( Name | STRING )      :: FunctionLanguage
               | "transform" "for" "type" types=TypeName ( "," "for" "type" types=TypeName )* :: FunctionTransforms
               | "window"                               :: WindowFunction ;

FunctionTrait : ( name=( "strict" | "immutable" | "stable" | "volatile" )
                | ( name="called" | name="returns" "null" ) "on" "null" "input"
                | [ "external" ] name="security" value=( "definer" | "invoker" )
                | [ not="not" ] name="leakproof"
                | name=( "cost" | "rows" ) value=SignedNumber
                | name=( "support" | "parallel" ) value=QualifiedName
                | name="set" value=Setting
                | name="reset" value=SettingName ) :: FunctionTrait ;

RoutineBody : Return | "begin" "atomic" ( [ !LOOKAHEAD("end") statements=( Statement | Return ) ] ";" )* "end"
              :: AtomicBody ;
Return      : "return" value=Expr ;

%narrow CreateFunction : drop returns with "procedure" ;
