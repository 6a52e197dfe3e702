// Calls of plain and aggregate functions.
%needs "../order-by" ;
// So that CAST ( is tried as a cast before it is tried as a call.
%before "../cast" ;

Operand : name=Word "(" ( star="*" | [ quantifier=( "distinct" | "all" ) ] [ args=Exprs ] [ orderBy=OrderBy ] ) ")"
          :: Call ;
