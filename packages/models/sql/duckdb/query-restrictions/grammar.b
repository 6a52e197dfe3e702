// What DuckDB refuses in a query, and the layers that it shares with PostgreSQL take. Each guard names what may not come, so
// that a later layer's syntax still fits.
%needs "../../shared/booleans", "../../shared/collate", "../lexical", "../expressions/types", "../expressions/nested-values",
  "../expressions/predicates", "../expressions/stars", "../expressions/calls", "../queries/clauses", "../queries/sources",
  "../queries/pivot", "../queries/describe", "../queries/trailing-commas" ;
%needs "../../shared/dotted-names" ;

%remove SimilarSubstring ;
%remove ParameterizedType ;
%remove Expansion ;
%narrow KeywordCall : drop "overlay" ;
%narrow IntervalFields : drop precision ;
%narrow AllColumns : drop schema ;
%narrow Using : drop alias ;
%narrow GroupBy : drop quantifier ;
%narrow FetchLimit : drop withTies ;

// A name with a schema takes no sizes, and a nested type no SETOF or ARRAY.
%extend TypeName before setOf
  : !LOOKAHEAD([ "setof" ] FunctionWord "." | Name "." Name [ "." Name ] "("
              | "setof" ( ( "struct" | "row" | "union" | "map" ) "(" | Name "." )) ;
%extend NestedType after ")" : !LOOKAHEAD("array") ;
%extend MapType after ")" : !LOOKAHEAD("array") ;

// Only SET TIME ZONE takes an interval with a precision.
%extend IntervalLiteral after "interval" : !LOOKAHEAD("(" NUMBER ")" STRING !LOOKAHEAD(";" | EOF)) ;

// These words can name a type, and not a function.
%extend Call before schema : !LOOKAHEAD("anti" | "semi" | "by" | "unpack" | "try_cast" | "columns" "(") ;

// An arrow is no prefix, and takes no ANY. An operator with no level of its own is a postfix before NOT.
%extend PrefixOperation before operator : !LOOKAHEAD("->" | "->>") ;
%extend Quantified before OTHER_OPERATOR : !LOOKAHEAD("->" | "->>") ;
%extend OperatorSymbol before symbol : !LOOKAHEAD("->" | "->>") ;
%extend Operation before right : !LOOKAHEAD("not") ;
%extend Concatenation before right : !LOOKAHEAD("not") ;
%extend Bitwise before right : !LOOKAHEAD("not") ;

// These places take only part of an expression.
%extend Between before low : !LOOKAHEAD(LooseStart) ;
%extend Position before part : !LOOKAHEAD(LooseStart) ;
%extend Position before whole : !LOOKAHEAD(LooseStart) ;
%extend PivotColumn before key : !LOOKAHEAD(LooseStart) ;
%extend PivotChoice before key : !LOOKAHEAD(LooseStart | "+" | "-" | OTHER_OPERATOR) ;
%extend ValueSet before list : !LOOKAHEAD(LooseStart | "+" | "-" | OTHER_OPERATOR | NUMBER | STRING | BIT_STRING | NATIONAL_STRING
                                         | "null" | "true" | "false" | ( "row" | "exists" | "grouping" | "grouping_id" ) "(") ;
%extend ListComprehension before list : !LOOKAHEAD(LOOKAHEAD(LooseStart | "lambda") Expr "if") ;
%narrow PivotChoice : bind key above 120 ;
LooseStart : "default" | "not" | "*" | ( "columns" | "unpack" ) "(" | Name "." "*" ;

// No subscript or field follows these.
%extend NumberLiteral after NUMBER : !LOOKAHEAD("[" | ".") ;
%extend NullLiteral after "null" : !LOOKAHEAD("[" | ".") ;
%extend BooleanLiteral after value : !LOOKAHEAD("[" | ".") ;
%extend BitStringLiteral after BIT_STRING : !LOOKAHEAD("[" | ".") ;
%extend NationalString after NATIONAL_STRING : !LOOKAHEAD("[" | ".") ;
%extend TypedLiteral after STRING : !LOOKAHEAD("[" | ".") ;
%extend IntervalLiteral after fields : !LOOKAHEAD("[" | ".") ;
%extend IntervalValue after fields : !LOOKAHEAD("[" | ".") ;
%extend Star after rename : !LOOKAHEAD("[" | ".") ;
%extend Columns after ")" : !LOOKAHEAD("[" | ".") ;
%extend Unpack after ")" : !LOOKAHEAD("[" | ".") ;
%extend Exists after ")" : !LOOKAHEAD("[" | ".") ;
%extend Grouping after ")" : !LOOKAHEAD("[" | ".") ;
%extend TruthValue after word : !LOOKAHEAD("[" | ".") ;
%extend IsNull after "isnull" : !LOOKAHEAD("[" | ".") ;
%extend NotNull after "notnull" : !LOOKAHEAD("[" | ".") ;
%extend Collate after collation : !LOOKAHEAD("[" | ".") ;
%extend QuerySet after ")" : !LOOKAHEAD("[" | ".") ;
%extend ListSet after ")" : !LOOKAHEAD("[" | ".") ;
%extend QuantifiedQuery after ")" : !LOOKAHEAD("[" | ".") ;
%extend QuantifiedArray after ")" : !LOOKAHEAD("[" | ".") ;
%extend PgCast after typeName : !LOOKAHEAD(".") ;

// What has a name before it has no other.
%extend NamedSource before source
  : !LOOKAHEAD("lateral" | "values" "(" | ( Name | STRING ) ":"
              | ( [ "only" ] SourceTable [ "*" ] | ( Call | SpecialCall | RowsFrom ) [ "with" "ordinality" ]
                | "(" ( Query | Source ) ")" ) ( "as" | Identifier )) ;

// Where forms start alike, the commonest is tried first.
Operand     : super :: Parenthesized | super :: ExplicitRow ;
SpecialCall : super :: KeywordCall ;
