%layout InitialRows : line before query ;
%layout Now : tight before "(" ;
