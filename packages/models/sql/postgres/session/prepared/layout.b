%layout Prepare : line before command ;
%layout Execute : tight before "(" ;
