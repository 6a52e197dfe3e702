%layout Interval : space between ;
%layout OdbcEscape : tight after "{", tight before "}" ;
