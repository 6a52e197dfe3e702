// The options of SELECT, WITH ROLLUP, FROM DUAL, VALUES ROW (…), and an alias in quotes.
%needs "../../../shared/values", "../../../shared/order-by", "../../../shared/comma-limit",
  "../../../shared/set-operations", "../../../shared/grouping", "../../expressions/operators" ;

%extend SimpleSelect before quantifier : [ ( options=SelectOption )+ LOOKAHEAD(Quantifier) ] ;
%extend SimpleSelect after quantifier : ( options=SelectOption )* ;
Quantifier   : "distinctrow" ::+ Distinct ;
SelectOption : word=( "high_priority" | "straight_join" | "sql_small_result" | "sql_big_result" | "sql_buffer_result"
                    | "sql_cache" | "sql_no_cache" | "sql_calc_found_rows" ) ;

ResultColumn : expression=Expr alias=Label ::+ ExprColumn ;
Label        : [ "as" ] name=STRING :: Label ;

From         : "from" dual="dual" ::+ From ;
GroupingTerm : expression=Expr direction=( "asc" | "desc" ) :: OrderedGrouping ;
%extend GroupBy after terms : [ rollup="with" "rollup" ] ;
%extend OrderBy after terms : [ rollup="with" "rollup" ] ;
%extend Compound before right : [ "distinctrow" ] ;
%narrow Compound : drop "distinctrow" with all | "distinct" ;
%extend OrderingTerm before expression : !LOOKAHEAD(LoneDefault) ;
%extend GroupBy before terms : !LOOKAHEAD(LoneDefault) ;
%extend Having before condition : !LOOKAHEAD(LoneDefault) ;

// No server takes the rollup that the manual shows after ORDER BY. Its field stays.
%narrow OrderBy : drop rollup ;

// Either all rows have the word ROW, or none.
Row : "row" "(" [ elements=Exprs ] ")" !LOOKAHEAD("," "(") :: Row
    | "(" elements=Exprs ")" !LOOKAHEAD("," "row")         ::+ Row ;

// A bare star comes first, and DEFAULT is no column.
%extend SimpleSelect before columns : !LOOKAHEAD(LoneDefault) ;
%extend ExprColumn after alias : !LOOKAHEAD("," ( "*" | LoneDefault )) ;
%extend AllColumns after "*" : !LOOKAHEAD("," ( "*" | LoneDefault )) ;

// A limit is a number or a parameter, or in a stored program a name.
%extend CountLimit before count : LOOKAHEAD(LimitValue) !LOOKAHEAD(LongLimitValue) ;
%extend CountLimit after count : !LOOKAHEAD("offset" ( !LOOKAHEAD(LimitValue) | LongLimitValue )) ;
%extend CommaLimit before offset : LOOKAHEAD(LimitValue "," LimitValue) !LOOKAHEAD(LimitValue "," LongLimitValue) ;
LimitValue     : value=( NUMBER | "?" | Name ) ;
LongLimitValue : LimitValue ( ValueOperator | TestOperator | LooseOperator | "(" | "." | "->" | "->>" | STRING | "value" ) ;
%label "an alias" Label ;
