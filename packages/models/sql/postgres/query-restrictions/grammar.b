// What PostgreSQL refuses in a query, and the shared layers take. Each guard names what may not come, so that a later layer's
// syntax still fits.
%needs "../../shared/explicit-rows", "../expressions/predicates", "../expressions/special-calls", "../queries/xml" ;

// These places take only part of an expression.
%extend Between before low : !LOOKAHEAD("default" | "not") ;
%extend Position before part : !LOOKAHEAD("default" | "not") ;
%extend Position before whole : !LOOKAHEAD("default" | "not") ;
%extend XmlExists before path : !LOOKAHEAD("default" | "not" | "+" | "-" | OTHER_OPERATOR) ;
%extend XmlTable before path : !LOOKAHEAD("default" | "not" | "+" | "-" | OTHER_OPERATOR) ;
%extend XmlPassing before document : !LOOKAHEAD("default" | "not" | "+" | "-" | OTHER_OPERATOR) ;
%narrow XmlExists : bind path above 120 ;
%narrow XmlTable : bind path above 120 ;
%narrow XmlPassing : bind document above 120 ;

// A row is commoner alone than before OVERLAPS, so that is tried first.
Operand : super :: ExplicitRow ;
