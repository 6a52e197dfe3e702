// ORDER BY … USING, LIMIT ALL, OFFSET before LIMIT or after FETCH, and more row locks.
%needs "../../../shared/fetch-first", "../../lexical/operators", "../../lexical/parameters" ;

%extend OrderingTerm before direction : [ "using" operator=( OperatorSymbol | QualifiedOperator ) ] ;
%narrow OrderingTerm : drop direction with operator ;

PlainCount : PARAMETER ::+ PlainCount ;

Limit : "limit" all="all" [ "offset" ( offset=Expr | LOOKAHEAD(CountOfRows) offset=Expr ( "row" | "rows" ) ) ] :: NoLimit
      | super :: CountLimit
      | "limit" count=Expr "offset" LOOKAHEAD(CountOfRows) offset=Expr ( "row" | "rows" ) ::+ CountLimit
      | "offset" ( offset=Expr | LOOKAHEAD(CountOfRows) offset=Expr ( "row" | "rows" ) ) "limit" ( count=Expr | "all" )
        ::+ OffsetLimit
      | "fetch" ( "first" | "next" ) [ LOOKAHEAD(CountOfRows) count=Operand ] ( "row" | "rows" )
        ( "only" | withTies="with" "ties" )
        "offset" ( offset=Expr | LOOKAHEAD(CountOfRows) offset=Expr ( "row" | "rows" ) ) ::+ FetchLimit ;
