%layout SpecialCall, Grouping : tight before "(" ;
%layout CollationFor : space before "(" ;
