%layout ShowConditions : tight before "(" ;
