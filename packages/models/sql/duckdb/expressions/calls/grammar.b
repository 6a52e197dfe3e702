// IGNORE NULLS, FILTER without WHERE, EXPORT_STATE and GROUPING_ID.
%needs "../../../shared/window-calls", "../../../postgres/expressions/call-options",
  "../../../postgres/expressions/special-calls" ;

%extend Call after args : [ innerOrder=OrderBy ] [ nulls=( "ignore" | "respect" ) "nulls" ] ;
%narrow Call : drop innerOrder with args, drop nulls without args | star | innerOrder, drop condition with filter ;
%extend Call after filter : [ "filter" "(" condition=Expr ")" ] [ exportState="export_state" ] ;

Operand : "grouping_id" "(" args=Exprs ")" ::+ Grouping ;
