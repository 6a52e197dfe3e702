// IGNORE NULLS, FILTER without WHERE, EXPORT_STATE and GROUPING_ID.
%needs "../../../shared/window-calls", "../../../postgres/expressions/call-options",
  "../../../postgres/expressions/special-calls" ;

%extend Call after args : [ nulls=( "ignore" | "respect" ) "nulls" ] ;
%narrow Call : drop nulls without args | star ;
%extend Call after args : [ innerOrder=OrderBy ] ;
%extend Call after filter : [ "filter" "(" condition=Expr ")" ] [ exportState="export_state" ] ;

Call    : catalog=Name "." schema=Name "." name=Name "(" [ args=Arguments ] ")" ::+ Call ;
Operand : "grouping_id" "(" args=Exprs [ "," ] ")" ::+ Grouping ;
