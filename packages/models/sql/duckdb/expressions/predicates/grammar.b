// GLOB, NOT NULL, and IN with a list value.
%needs "../../../postgres/expressions/predicates" ;

Operand : operand=Operand operator="glob" pattern=Operand ::+ Like %nonassoc 50 ;

// Not an Operand, which a column's DEFAULT is: there NOT NULL is a constraint.
Expr : operand=Expr "not" "null" :: IsNotNull %left 30 ;

InSet : !LOOKAHEAD("(") list=Operand :: ValueSet ;
// The list has no operator but its selectors, so a IN l IS NULL tests the IN.
%narrow ValueSet : bind list above 120 ;
