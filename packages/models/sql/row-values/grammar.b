// (a, b)
require Operand, Expr ;

Operand : "(" elements=Expr ( "," elements=Expr )+ ")" :: RowValue ;
