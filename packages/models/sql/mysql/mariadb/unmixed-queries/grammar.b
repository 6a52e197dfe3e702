// A statement is for one server, so it cannot have both a form that only MySQL takes and one that only MariaDB does.
// Only forms that are rare look ahead for the other server's words, so other statements are read no slower.
%needs "../../../shared/set-operations", "../../../shared/table-queries", "../../queries/qualify", "../queries" ;

%extend TableQuery after table : !LOOKAHEAD(MariadbFormAhead) ;
%extend WindowFilter after condition : !LOOKAHEAD(MariadbFormAhead) ;

%extend FetchLimit after "fetch" : !LOOKAHEAD(MysqlFormAhead) ;
%extend OrderedGrouping after direction : !LOOKAHEAD(MysqlFormAhead) ;
%extend SelectOption before word : !LOOKAHEAD("sql_cache" MysqlFormAhead) ;
%extend SelectStatement before select : !LOOKAHEAD("values" "(" MysqlFormAhead) ;
%extend Compound before right : !LOOKAHEAD("values" "(" MysqlFormAhead) ;
%extend SequenceValue after sequence : !LOOKAHEAD(MysqlFormAhead) ;

// In a stored program, another statement starts after THEN or DO.
MariadbFormAhead
  : ( ~( ";" | "then" | "do" ) )*
    ( "fetch" ( "first" | "next" ) ~( "from" ) | "offset" LimitValue ( "row" | "rows" )
    | ( "next" | "previous" ) "value" "for" ~( "update" | "share" )
    | ( SetOperator | ")" ) "values" "(" | "wait" NUMBER | "share" "mode" ( "nowait" | "skip" )
    | "sql_cache" ( Quantifier | SelectOption | "*" ( "from" | "," | "where" | ";" | EOF ) ) ) ;
MysqlFormAhead
  : ( ~( ";" | "then" | "do" ) )*
    ( ( SetOperator | "(" | ")" | "as" | "ignore" | "replace" ) "table" | "for" "share" | "values" "row" ) ;
SetOperator : ( "union" | "except" | "intersect" ) [ "all" | "distinct" | "distinctrow" ] ;
