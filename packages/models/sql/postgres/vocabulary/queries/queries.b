// The vocabulary of PostgreSQL's queries. List it after postgres-select.equation.
%needs "../common-queries" ;

%abstract FunctionCall : JsonTable, XmlTable ;
%abstract Unary : IsNormalized, IsJson, IsDocument, AtLocal ;
%abstract BitsConstant : BitStringLiteral ;
%abstract Wildcard : WholeRow ;
