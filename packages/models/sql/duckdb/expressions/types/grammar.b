// STRUCT, UNION and MAP types, TRY_CAST, and more ways to write an interval.
%needs "../../../shared/calls", "../../../postgres/expressions/casts" ;

BaseType : kind=( "struct" | "row" | "union" ) "(" members=TypeMember ( "," members=TypeMember )* ")" :: NestedType
         | "map" "(" types=TypeNames ")"                                                                :: MapType
         | name=Name "(" !LOOKAHEAD(Exprs ")") parameters=( Argument | TypeName )
           ( "," parameters=( Argument | TypeName ) )* ")" :: ParameterizedType ;
BuiltInType : name=( "decimal" | "dec" | "numeric" ) "(" ")" ::+ NumericType ;
TypeMember : name=Name typeName=TypeName ;

SpecialCall : "try_cast" "(" operand=Expr "as" typeName=TypeName ")" :: TryCast ;

IntervalFields : from=( "years" | "months" | "days" | "hours" | "minutes" | "seconds" | "millisecond" | "milliseconds"
                      | "microsecond" | "microseconds" | "week" | "weeks" | "quarter" | "quarters" | "decade" | "decades"
                      | "century" | "centuries" | "millennium" | "millennia" ) ::+ IntervalFields ;

Operand : "interval" ( amount=NUMBER | "(" amount=Expr ")" ) [ fields=IntervalFields ] :: IntervalValue ;
