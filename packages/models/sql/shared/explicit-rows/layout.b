%layout ExplicitRow : tight before "(" ;
