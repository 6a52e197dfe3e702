// A query's limit comes before its row locks or after them, and not in both places.
%needs "../locking", "../paging" ;

LocksAndLimit : ( ( RowLock )+ | "for" "read" "only" ) ( "limit" | "offset" | "fetch" ) ;

%extend NoLimit after "row" : !LOOKAHEAD(LocksAndLimit) ;
%extend CountLimit after "row", offset : !LOOKAHEAD(LocksAndLimit) ;
%extend OffsetLimit after count, "row" : !LOOKAHEAD(LocksAndLimit) ;
%extend FetchLimit after withTies : !LOOKAHEAD(LocksAndLimit) ;
%extend FetchLimit after "offset" : !LOOKAHEAD(LocksAndLimit) ;
