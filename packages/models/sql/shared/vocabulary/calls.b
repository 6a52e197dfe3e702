// The classes that all four dialects have in common. A dialect's own vocabulary needs this layer, and adds to them.
%needs "../table-usage" ;
require TypeName, OrderBy, Window ;

// A call of a function, in whatever syntax.
%abstract FunctionCall : NamedCall, TypeCast ;

// A call by a name that the statement gives, and not by a keyword of the grammar.
%abstract NamedCall : Call ;

// A conversion to a type. It is a call of "cast".
%abstract TypeCast : Cast ;
