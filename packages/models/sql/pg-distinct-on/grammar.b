// PostgreSQL's SELECT DISTINCT ON (…).
require Quantifier, Exprs ;

Quantifier : "distinct" "on" "(" terms=Exprs ")" :: DistinctOn ;
