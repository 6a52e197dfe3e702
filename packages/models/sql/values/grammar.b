// VALUES (1, 2), (3, 4)
require SelectCore, Exprs ;

SelectCore : "values" rows=Rows :: Values ;
Rows       : Row ( "," Row )* ;
Row        : "(" elements=Exprs ")" :: Row ;
