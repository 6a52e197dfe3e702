%layout Star : space after "*" ;
%layout Columns, Unpack : tight before "(" ;
