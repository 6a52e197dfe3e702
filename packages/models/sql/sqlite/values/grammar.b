// VALUES (1, 2), (3, 4)
%needs "../core", "../../shared/values" ;

// SQLite has no ORDER BY or LIMIT after a query that ends with VALUES.
%extend Values after rows : !LOOKAHEAD("order" | "limit") ;
