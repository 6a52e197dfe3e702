// A value that is written out.
%abstract Constant : NumberLiteral, NullLiteral, StringConstant, BitsConstant, TypedConstant ;

// A string, in whatever quotes.
%abstract StringConstant : StringLiteral ;

// Bits or bytes, such as x'00ff'.
%abstract BitsConstant : ;

// A string with a type or a character set, such as DATE '2024-01-31'.
%abstract TypedConstant : ;
