// The vocabulary of DuckDB's queries. List it after duckdb-select.equation.
%needs "../../../postgres/vocabulary/common-queries" ;

%abstract AnyName : StringLabel ;
%abstract FunctionCall : Columns, Unpack ;
%abstract NamedCall : MethodCall ;
%abstract TypeCast : TryCast ;
%abstract Binary : Arrow ;
%abstract Unary : IsNotNull, Factorial ;
%abstract StringConstant : BitStringLiteral ;
%abstract Wildcard : Star ;
%abstract ShowStatement : DescribeStatement ;
