// Takes away the forms of queries that MySQL 8.4 refuses, and reserves the words that it reserves.
%needs "../../keywords", "../../mariadb/queries", "../../queries/explain", "../../queries/sources" ;
%needs "../../../shared/ctes" ;

%remove FetchLimit ;
%remove OffsetLimit ;
%remove OrderedGrouping ;
%remove SequenceValue ;
%narrow SelectOption : drop "sql_cache" ;
%narrow Explain : drop detail ;

// A test of a truth value ends a comparison, and IN ends a test.
%extend Is before right : !LOOKAHEAD(( "true" | "false" | "unknown" ) ( "is" | "=" | "<=>" | "<>" | "!=" | "<" | "<=" | ">" | ">=" )) ;
%extend In after set : !LOOKAHEAD(TestOperator) ;

// Rows without the word ROW are no query. They are only the rows of an INSERT.
%extend SelectStatement before select : !LOOKAHEAD("values" "(") ;
%extend WithQuery before select : !LOOKAHEAD("values" "(") ;
%extend Compound before right : !LOOKAHEAD("values" "(") ;
%extend Values before rows : !LOOKAHEAD(LOOKAHEAD("(") Rows ~( "," | ";" | "as" | "on" )) ;

// The keywords layer lets these be names, and a later layer cannot take that back, so each name is checked for them.
// Any word is a name before a dot, and a function's is one before its parenthesis.
%token RESERVED_IN_MYSQL, RESERVED_FUNCTION ;
%reserved "empty", "function", "generated", "get", "groups", "io_after_gtids", "io_before_gtids", "json_table", "lateral",
  "manual", "of", "optimizer_costs", "option", "parallel", "qualify", "row", "stored", "system", "tablesample", "virtual",
  "window" as RESERVED_IN_MYSQL ;
%reserved "cube", "cume_dist", "dense_rank", "first_value", "grouping", "lag", "last_value", "lead", "nth_value", "ntile",
  "percent_rank", "rank" as RESERVED_FUNCTION ;
%soft RESERVED_IN_MYSQL, RESERVED_FUNCTION as IDENTIFIER ;

%extend PlainName before IDENTIFIER
  : !LOOKAHEAD(RESERVED_IN_MYSQL ( ~( "." ) | EOF ) | RESERVED_FUNCTION ( ~( "." | "(" ) | EOF )) ;
%extend BareTarget before name : !LOOKAHEAD(RESERVED_FUNCTION) ;
%extend CommonTable before name : !LOOKAHEAD(RESERVED_FUNCTION) ;
