%layout Account : tight before host | "(" ;
