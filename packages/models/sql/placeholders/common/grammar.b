// Where a placeholder fits. The other layers here say how one is written.
%needs "../parts/dialect-tokens", "../../shared/word-classes" ;
// In DuckDB, x IN ? has a meaning of its own.
%before "../../duckdb/expressions/predicates" ;

// A driver may fill these in before the engine sees the text, so they fit where the engine takes only a literal.
// A LITERAL_PLACEHOLDER is a string or a number. A NAME_PLACEHOLDER is a name or a value; as a string, it would be taken
// for a quoted alias, or with the name before it for a typed literal. ANY_PLACEHOLDER takes in the engine's parameters.
%token LITERAL_PLACEHOLDER, NAME_PLACEHOLDER, ANY_PLACEHOLDER ;
%soft LITERAL_PLACEHOLDER as STRING ;
%soft LITERAL_PLACEHOLDER, NAME_PLACEHOLDER as NUMBER ;
%soft LITERAL_PLACEHOLDER, NAME_PLACEHOLDER as PARAMETER ;
%soft PARAMETER, "?" as ANY_PLACEHOLDER ;

// A dialect may lack these, and what is added to them is then never reached.
%abstract InSet, Row, Assignment, OrderingTerm, BaseType, IntervalFields, LineCommand ;

Operand    : PARAMETER=( LITERAL_PLACEHOLDER | NAME_PLACEHOLDER ) ::+ Parameter
           | LOOKAHEAD(COLUMN_WORD) typeName=BaseType PARAMETER=ANY_PLACEHOLDER [ fields=IntervalFields ] :: TypedParameter ;
Identifier : PARAMETER=NAME_PLACEHOLDER :: PlaceholderName ;
InSet      : PARAMETER=ANY_PLACEHOLDER :: PlaceholderSet ;
Row        : LOOKAHEAD(ANY_PLACEHOLDER) elements=%single(Exprs) :: PlaceholderRow ;
Assignment : LOOKAHEAD(ANY_PLACEHOLDER !LOOKAHEAD("=" | ".")) value=Expr :: PlaceholderAssignment ;

// ORDER BY a ${direction}
OrderingTerm : expression=Expr direction=NAME_PLACEHOLDER ::+ OrderingTerm ;

// A template may give more columns, or whole clauses.
%extend SimpleSelect after columns : ( fragments=NAME_PLACEHOLDER )* ;
%extend From after source : ( fragments=NAME_PLACEHOLDER )* ;
%extend Where after condition : ( fragments=NAME_PLACEHOLDER )* ;

%label "a placeholder" LITERAL_PLACEHOLDER, NAME_PLACEHOLDER, ANY_PLACEHOLDER ;
%ambiguous ANY_PLACEHOLDER ;
