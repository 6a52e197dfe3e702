%layout BaseType, IntervalFields : tight before "(" ;
%layout Dimension : tight before ;
%layout TypeName : tight before "[" ;
