// Where a placeholder fits. The other layers here say how one is written.
%needs "../parts/dialect-tokens", "../../shared/word-classes" ;
// In DuckDB, x IN ? has a meaning of its own.
%before "../../duckdb/expressions/predicates" ;

// A LITERAL_PLACEHOLDER may be filled in before the engine sees the text, so it fits wherever a string or a number does.
// A NAME_PLACEHOLDER may be a name too. ANY_PLACEHOLDER takes in the engine's own parameters.
%token LITERAL_PLACEHOLDER, NAME_PLACEHOLDER, ANY_PLACEHOLDER ;
%soft LITERAL_PLACEHOLDER as STRING ;
%soft LITERAL_PLACEHOLDER as NUMBER ;
%soft LITERAL_PLACEHOLDER as PARAMETER ;
%soft PARAMETER, "?", NAME_PLACEHOLDER as ANY_PLACEHOLDER ;

// A dialect may lack these, and what is added to them is then never reached.
%abstract InSet, Row, Assignment, OrderingTerm, BaseType, IntervalFields, LineCommand ;

Operand    : PARAMETER=( LITERAL_PLACEHOLDER | NAME_PLACEHOLDER ) ::+ Parameter
           | LOOKAHEAD(COLUMN_WORD) typeName=BaseType PARAMETER=ANY_PLACEHOLDER [ fields=IntervalFields ] :: TypedParameter ;
Identifier : PARAMETER=NAME_PLACEHOLDER :: PlaceholderName ;
InSet      : PARAMETER=ANY_PLACEHOLDER :: PlaceholderSet ;
Row        : LOOKAHEAD(ANY_PLACEHOLDER) elements=%single(Exprs) :: PlaceholderRow ;
Assignment : PARAMETER=ANY_PLACEHOLDER :: PlaceholderAssignment ;

// ORDER BY a ${direction}. With a column first, the two are not taken for a type and its string.
OrderingTerm : expression=Column direction=NAME_PLACEHOLDER ::+ OrderingTerm
             | expression=Expr direction=NAME_PLACEHOLDER   ::+ OrderingTerm ;

// A template may give more columns, or whole clauses.
%extend SimpleSelect after columns : ( fragments=NAME_PLACEHOLDER )* ;
%extend SimpleSelect after where : ( fragments=NAME_PLACEHOLDER )* ;

%label "a placeholder" LITERAL_PLACEHOLDER, NAME_PLACEHOLDER, ANY_PLACEHOLDER ;
