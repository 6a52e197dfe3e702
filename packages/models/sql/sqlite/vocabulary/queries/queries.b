// The vocabulary of SQLite's queries. List it after select.equation.
%needs "../../../shared/vocabulary" ;

%abstract FunctionCall : CurrentTime ;
%abstract NamedCall : TableFunction ;
%abstract Unary : IsNull, NotNull ;
%abstract BitsConstant : BlobLiteral ;
