// MariaDB's additions to queries that its users often meet: FETCH FIRST, and a sequence's next value.
%needs "../../../shared/fetch-first", "../../queries/select" ;

PlainCount : "?" ::+ PlainCount ;

// As after LIMIT, each number is a plain one, and here the word ROWS must follow it.
%extend OffsetLimit before "offset" : LOOKAHEAD("offset" LimitValue ( "row" | "rows" )) ;
%extend FetchLimit before "offset" : LOOKAHEAD("fetch" | "offset" LimitValue ( "row" | "rows" )) ;
%extend FetchLimit before count : LOOKAHEAD([ LimitValue ] ( "row" | "rows" )) ;

Operand : kind=( "next" | "previous" ) "value" "for" sequence=QualifiedName :: SequenceValue ;
