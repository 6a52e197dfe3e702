// What the queries of PostgreSQL and DuckDB both have.
%needs "../../../shared/vocabulary/standard" ;

%abstract FunctionCall : Grouping ;
%abstract TypeCast : PgCast, Treat ;
%abstract Binary : Operation, AtTimeZone, Overlaps ;
%abstract Unary : PrefixOperation, IsNull, NotNull ;
%abstract PatternMatch : ILike, SimilarTo ;
%abstract Arithmetic : Power ;
%abstract TypedConstant : IntervalLiteral ;
