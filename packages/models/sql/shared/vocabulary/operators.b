// An operator with its operands.
%abstract Operator : Binary, Unary, Between ;

// An operator with two operands.
%abstract Binary : Connective, Relational, PatternMatch, Arithmetic, Concatenation, Bitwise, Extraction, Is, In ;

// An operator with one operand, before it or after it.
%abstract Unary : Not, Signed, Complement, Collate ;

// AND, OR and XOR.
%abstract Connective : And, Or ;

// =, <>, <, <=, > and >=.
%abstract Relational : Equality, Comparison ;

// LIKE and its kin.
%abstract PatternMatch : Like ;

// Sums, products and powers.
%abstract Arithmetic : Additive, Multiplicative ;
