// Calls of plain and aggregate functions.
require Operand, Word, Exprs, OrderBy ;

Operand : name=Word "(" ( star="*" | [ quantifier=( "distinct" | "all" ) ] [ args=Exprs ] [ orderBy=OrderBy ] ) ")"
          :: Call ;
