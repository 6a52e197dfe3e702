// PostgreSQL's SELECT DISTINCT ON (…).
%needs "../core" ;

Quantifier : "distinct" "on" "(" terms=Exprs ")" :: DistinctOn ;
