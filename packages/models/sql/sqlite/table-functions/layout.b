%layout TableFunction : tight before "(" ;
