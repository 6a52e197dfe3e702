// What the queries of PostgreSQL, DuckDB and MySQL have, and those of SQLite lack.
%needs ".." ;

%abstract AnyName : FunctionWord, Keyword ;
%abstract FunctionCall : SpecialCall ;
%abstract Binary : Quantified ;
%abstract Constant : BooleanLiteral, TruthValue ;
%abstract StringConstant : NationalString ;
%abstract TypedConstant : TypedLiteral ;
%abstract ExplainStatement : Explain ;
