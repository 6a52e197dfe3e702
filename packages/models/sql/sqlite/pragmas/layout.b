%layout Pragma : tight before "(" ;
