%layout Call : tight after name ;
