%layout CallProcedure : tight before "(" ;
