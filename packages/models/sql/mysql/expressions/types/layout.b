%layout DataType, CastType : tight before "(" ;
