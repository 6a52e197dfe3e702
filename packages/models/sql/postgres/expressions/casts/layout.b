%layout TypedLiteral : tight before "(", space before STRING ;
%layout IntervalLiteral : space between ;
