%layout ArrayValue : tight before elements ;
