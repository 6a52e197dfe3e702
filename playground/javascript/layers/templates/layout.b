%layout Template : tight between ;
%layout Tagged : tight before template ;
