%layout SpecialCall : tight before "(" ;
