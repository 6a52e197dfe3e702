// QUALIFY, USING SAMPLE, GROUP BY ALL, ORDER BY ALL, LIMIT with a percentage, UNION BY NAME and USING KEY.
%needs "../../../shared/subqueries", "../../../shared/group-by", "../../../shared/ctes", "../../../shared/windows",
  "../../../shared/set-operations", "../../../postgres/queries/sources", "../../../postgres/queries/paging",
  "../../../shared/derived-columns", "../from-first" ;

SelectCore : super [ qualify=Qualify ] [ "using" "sample" sample=Sample ] :: SimpleSelect ;
Qualify    : "qualify" condition=Expr ;

Sample      : ( method=Name "(" size=SampleSize ")" [ "repeatable" "(" seed=NUMBER ")" ]
              | size=SampleSize [ "(" method=Name [ "," seed=NUMBER ] ")" ]
              | "(" size=SampleSize ")" [ "repeatable" "(" seed=NUMBER ")" ] ) :: Sample ;
SampleSize  : amount=( NUMBER | PARAMETER ) [ unit=( "%" | "percent" | "rows" ) ] ;
TableSample : "tablesample" sample=Sample ;

GroupBy : "group" "by" all="all" ::+ GroupBy ;
OrderBy : "order" "by" all="all" [ direction=( "asc" | "desc" ) ] [ "nulls" nulls=( "first" | "last" ) ] ::+ OrderBy ;
// The word PERCENT follows only a number. A plain count is tried first.
Limit : LOOKAHEAD("limit" ~( IDENTIFIER | QUOTED_NAME | STRING | PARAMETER | "null" | "true" | "false" | "default" ) "percent")
        "limit" percentage=Expr "percent" [ "offset" offset=Expr ] :: PercentLimit
      | super                                                      :: CountLimit
      | "limit" percentage=Operand "%" [ "offset" offset=Expr ]    ::+ PercentLimit
      | "offset" offset=Expr "limit"
        LOOKAHEAD(~( IDENTIFIER | QUOTED_NAME | STRING | PARAMETER | "null" | "true" | "false" | "default" ) "percent")
        percentage=Expr "percent"                                  ::+ PercentLimit
      | "offset" offset=Expr "limit" percentage=Operand "%"        ::+ PercentLimit ;

%extend Compound before right : [ byName="by" "name" ] ;
%narrow Compound : drop byName without "union" ;
%extend CommonTable before "as" : [ "using" "key" "(" keys=KeyTerms [ "," ] ")" ] ;
KeyTerms : LOOKAHEAD(Name ( "," Name )* [ "," ] ")") terms=ResultColumns ;
%extend QuerySource after columns : [ sample=TableSample ] ;
%extend FunctionSource after alias : [ sample=TableSample ] ;
